/** One small company, and the pieces from which tests lay it out in different ways. */
import { seeded } from "../../support/random";

const { between } = seeded(7);
const table = (rows: string[], columns: string[], low: number, high: number) =>
  rows.map(() => columns.map(() => between(low, high)));

export const P = ["Lyon", "Gdansk", "Porto"];
export const W = ["Kassel", "Metz", "Brno", "Parma"];
export const C = ["Aalst", "Bern", "Caen", "Delft", "Essen", "Faro"];
export const K = ["Cola", "Tonic"];
export const T = ["2026-12", "2027-01", "2027-02"];

export const supply = [310, 260, 400];
export const room = [300, 220, 410, 180];
export const rent = [900, 1400, 700, 1100];
export const demand = C.map(() => between(60, 190));
export const byProduct = table(C, K, 30, 90);
export const byPeriod = table(C, T, 60, 150);
export const direct = table(P, C, 3, 19);
export const inbound = table(P, W, 2, 9);
export const outbound = table(W, C, 1, 12);
export const km = table(P, C, 80, 900);

/** Something for each pair from two lists. */
export const pairs = (as, bs, make) => as.flatMap((a, i) => bs.map((b, j) => make(a, b, i, j)));

/** A list with its headings, which are apart by bars. */
export const list = (headings: string, rows) => [headings.split("|").map((text) => text || null), ...rows];
export const each = (headings: string, names, cells) =>
  list(
    headings,
    names.map((name, at) => [name, ...cells(at)]),
  );
export const lanes = (headings: string, cells, from = P, to = C) =>
  list(
    headings,
    pairs(from, to, (a, b, i, j) => [a, b, ...cells(i, j)]),
  );
export const matrix = (corner: string, cell) => each([corner, ...C].join("|"), P, (i) => C.map((_, j) => cell(i, j)));

export const places = (names, fields) => names.map((name, at) => ({ name, ...fields(at) }));
export const routes = (fields, from = P, to = C) =>
  pairs(from, to, (a, b, i, j) => ({ from: a, to: b, ...fields(i, j) }));
export const keyed = (key: "product" | "period", value) =>
  (key === "product" ? K : T).map((name, at) => ({ [key]: name, value: value(at) }));
