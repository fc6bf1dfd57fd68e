/** Places names on the map greedily: the most important first, each on the first side where it covers nothing. */
import { textWidth } from "../sheet/text-width";
import type { View } from "./marks";
import type { Point } from "./plan-map";

type Rectangle = readonly [left: number, top: number, right: number, bottom: number];

export interface Wanted {
  readonly text: string;
  readonly at: Point;
  /** The radius of the symbol that it stands beside. With 0 it is centred on the point. */
  readonly clearance: number;
  readonly fontSize: number;
  /** Whether it may cover an obstacle that yields, sooner than be left out. */
  readonly insists?: boolean;
}

const LONGEST = 24;
/** The width of a digit, as a share of the font's size, with room for bold type. */
const DIGIT = 0.6;
const SIDES: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [0.8, -0.8],
  [0.8, 0.8],
  [-0.8, -0.8],
  [-0.8, 0.8],
];

export function shortened(name: string, longest = LONGEST): string {
  const letters = [...name];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : name;
}

const overlap = (a: Rectangle, b: Rectangle): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** The box of a name on each side of its symbol. */
function boxesOf({ text, at, clearance, fontSize }: Wanted): Rectangle[] {
  const across = (DIGIT * fontSize * textWidth(text)) / 2;
  const down = 0.55 * fontSize;
  return (clearance > 0 ? SIDES : [[0, 0]]).map(([right, below]) => {
    const x = at[0] + Math.sign(right) * across + right * (clearance + 1.5);
    const y = at[1] + Math.sign(below) * down + below * (clearance + 1.5);
    return [x - across, y - down, x + across, y + down];
  });
}

/** Gives each name that fits, with the centre of its text. No name covers another. */
export function placeLabels<Label extends Wanted>(
  wanted: readonly Label[],
  obstacles: readonly (Pick<Wanted, "at" | "clearance"> & { readonly yields: boolean })[],
  { width, height }: View,
): (Label & { readonly centre: Point })[] {
  const around = ({ at: [x, y], clearance: r }: (typeof obstacles)[number]): Rectangle => [x - r, y - r, x + r, y + r];
  const taken = obstacles.filter(({ yields }) => !yields).map(around);
  const yielding = obstacles.filter(({ yields }) => yields).map(around);
  return wanted.flatMap((label) => {
    const free = boxesOf(label).filter(
      (box) =>
        box[0] >= 0 &&
        box[1] >= 0 &&
        box[2] <= width &&
        box[3] <= height &&
        !taken.some((other) => overlap(box, other)),
    );
    const box =
      free.find((own) => !yielding.some((other) => overlap(own, other))) ?? (label.insists ? free[0] : undefined);
    if (!box) return [];
    taken.push(box);
    return { ...label, centre: [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2] as const };
  });
}
