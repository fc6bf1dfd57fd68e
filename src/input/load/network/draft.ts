/** A problem while its lists are being loaded. */

import { type GridView, subview } from "../../../cells/sheet/grid-view";
import type { CellReader } from "../../../cells/values/cells";
import { diagnosticOn } from "../../../cells/values/diagnostics";
import type { PlaceAttribute, RouteAttribute } from "../../../core/model/attributes";
import type { MappedColumn, MappedList, Mapping } from "../../mapping/mapping";
import { Directory } from "./directory";
import { type Slot, slotOf, type Values } from "./values";

/** A cost of NaN closes the route to that product or in that period. */
export type RouteDraft = { from: string; to: string; cost: Values } & { [Id in RouteAttribute]?: Values };

/** A capacity is a supply, a throughput or a demand, which is only known once all the lists are read. */
export type PlaceDraft = { [Id in PlaceAttribute | "capacity"]?: Values };

/** Where a number of a place was read. */
export interface Origin {
  readonly field: keyof PlaceDraft;
  readonly slot: Slot;
  readonly list: MappedList;
  readonly column: MappedColumn;
  readonly row: number;
  readonly across: number;
}

export class Draft {
  readonly directory: Directory;
  readonly products: Directory;
  readonly periods = new Directory();
  /** By the product's number. */
  readonly sizes: number[] = [];
  /** By the place's number. A place that no list of places names has none. */
  readonly places: (PlaceDraft | undefined)[] = [];
  /** By the place's number. */
  readonly origins: Origin[][] = [];
  readonly routes: RouteDraft[] = [];
  /** For each list that makes routes, the route of each of its records, row by row. A closed one leaves a hole. */
  readonly routesOfRecords = new Map<MappedList, RouteDraft[]>();
  /** One for each route. */
  readonly carriers: string[] = [];
  /** The numbers of the places that some open route leaves, and of those that one reaches. */
  readonly senders = new Set<number>();
  readonly receivers = new Set<number>();
  /** The priced routes from a place to itself. They count only once the place proves to be two. */
  readonly ownRoutes: {
    readonly place: number;
    readonly route: RouteDraft;
    readonly cell: GridView;
    readonly isMatrix: boolean;
  }[] = [];
  /** For each place that is the demand of another, that other's number. */
  readonly splitFrom = new Map<number, number>();
  /** For each place, the first blank among its amounts. */
  readonly blanks = new Map<number, GridView>();
  private readonly said = { notice: new Set<MappedColumn>(), question: new Set<MappedColumn>() };

  /** `rate` is what distances are multiplied by, if anything. */
  constructor(
    readonly reader: CellReader,
    readonly rate: number | undefined,
    labels?: Mapping["labels"],
  ) {
    this.directory = new Directory(labels?.places);
    this.products = new Directory(labels?.products);
  }

  newRoute(from: number, to: number, cost: Values): RouteDraft {
    const { names } = this.directory;
    return { from: names[from], to: names[to], cost };
  }

  addRoute(from: number, to: number, route: RouteDraft, carrier = ""): RouteDraft {
    this.routes.push(route);
    this.carriers.push(carrier);
    this.senders.add(from);
    this.receivers.add(to);
    return route;
  }

  /** The slot of each product in each period. */
  readonly slots = (): Slot[] => {
    const numbers = ({ names }: Directory): number[] => (names.length > 0 ? [...names.keys()] : [-1]);
    return numbers(this.products).flatMap((product) => numbers(this.periods).map((period) => slotOf(product, period)));
  };

  faultAt({ cells }: MappedColumn, row: number, across: number, predicate: string): void {
    this.reader.fault(() => diagnosticOn(subview(cells, row, across, 1, 1), predicate));
  }

  /** Remarks on a column at the first of its rows that calls for it. */
  noteOnce(column: MappedColumn, row: number, predicate: string, how: "notice" | "question" = "notice"): void {
    const said = this.said[how];
    if (!said.has(column)) this.reader[how](subview(column.cells, row, 0, 1, 1), predicate);
    said.add(column);
  }

  askOnce(column: MappedColumn, row: number, predicate: string): void {
    this.noteOnce(column, row, predicate, "question");
  }
}
