/**
 * A stand-in for Excel under the real Office.js. It is as strict as Excel is documented or reported to be, and
 * refuses whatever it does not know. docs/excel-api.md says what that does and does not prove.
 */
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/cells/sheet/area";
import { method, oneOf } from "./api/shapes";
import { workbook } from "./api/workbook";
import type { Book, BookListener } from "./book";
import { type HostInfo, type Line, openLine, type Port, type Reply } from "./external";
import { type CustomFunctions, customFunctions, type FunctionsMetadata } from "./functions";
import { isHousekeeping, type Request, runBatch, type Session } from "./protocol";
import { type Conditions, EVENT, localAddress, LOCALES, movedBox, type State } from "./state";
import { UndoHistory } from "./undo";

export interface HostOptions {
  readonly theme?: keyof typeof THEMES;
  readonly locale?: keyof typeof LOCALES;
  /** The highest version of ExcelApi to declare. The default is 1.9, which the manifest asks for. */
  readonly excelApi?: string;
  /** Starts the page with its pane closed, as a formula does. */
  readonly paneHidden?: boolean;
  /** The contents of functions.json. */
  readonly functions?: FunctionsMetadata;
}

export interface Failure {
  /** Office's error code. The default is GeneralException. */
  readonly code?: string;
  /** How much of the batch is carried out first, from 0 (the default) to 1. */
  readonly done?: number;
  /** How many syncs in a row fail. The default is 1. */
  readonly times?: number;
}

export interface Statistics {
  /** Syncs of the add-in's, without those that Office.js makes for itself. */
  syncs: number;
  /** The time that the host took to answer them. */
  milliseconds: number;
  /** The size in bytes of the largest request or reply that went through. */
  largestPayload: number;
}

const theme = (background: number, foreground: number) => ({
  bodyBackgroundColor: background,
  bodyForegroundColor: foreground,
  controlBackgroundColor: background,
  controlForegroundColor: foreground,
});
const THEMES = { light: theme(0xffffff, 0x000000), dark: theme(0x262626, 0xffffff) };

const PAYLOAD_LIMIT = 5_000_000;
const STATUS = { editing: 5004, requestTooLarge: 5103, replyTooLarge: 5104 };
const CHANNEL = { selection: 2, message: 33, command: 39 };
const CATEGORY = { customFunction: 1, action: 2, event: 65536 };

const DISPATCH_ACTION = 1000;
const VISIBLE = "Visible";

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const byteLength = (text: string): number => new TextEncoder().encode(text).length;

export class Host implements Port {
  readonly info: HostInfo;
  readonly state: State;
  readonly session: Session;
  readonly functions: CustomFunctions;
  readonly statistics: Statistics = { syncs: 0, milliseconds: 0, largestPayload: 0 };
  /** The status with which the page completed each menu command. Success is 0. */
  readonly completedCommands: number[] = [];
  readonly undo = new UndoHistory();
  private readonly failures = new Map<number, Failure>();
  private readonly actions = new Map<number, () => unknown>();
  private raise: Line["raise"] = () => undefined;

  constructor(book: Book, options: HostOptions) {
    const { locale = "en-US", excelApi = "1.9", paneHidden = false } = options;
    // Office.js's custom functions runtime needs the last two sets in order to start.
    const sets = { ExcelApi: excelApi, SharedRuntime: "1.1", CustomFunctions: "1.7", CustomFunctionsRuntime: "1.1" };
    this.info = { locale, sets, paneHidden, theme: THEMES[options.theme ?? "light"] };
    const conditions: Conditions = {
      editing: false,
      protected: false,
      manualCalculation: false,
      eventsEnabled: true,
      chartSelected: false,
      chartSheetActive: false,
      sheetsGrouped: false,
      otherWorkbookInFront: false,
      undoGroupsFail: false,
      blankArgument: null,
      latency: 0,
    };
    this.state = {
      book,
      conditions,
      locale: LOCALES[locale],
      settings: new Map(),
      bindings: new Map(),
      names: [],
      tables: [],
      hiddenSheets: new Set(),
      protectedSheets: new Set(),
      moreSelected: [],
      drawn: [],
      filters: new Map(),
      events: new Set(),
      afterBatch: [],
      sheetDeleted: (worksheetId) => this.sheetEvent(EVENT.deleted, { worksheetId }),
    };
    this.functions = customFunctions(options.functions ?? { functions: [] }, this.state, (type, message) =>
      this.post(CATEGORY.customFunction, type, "", message),
    );
    const addIn = { type: "AddinInternalService", methods: { NotifyActionHandlerReady: method([], () => undefined) } };
    this.session = {
      root: workbook(this.state, Number(excelApi.split(".")[1]) >= 11),
      services: {
        "Microsoft.InternalService.AddinInternalService": addIn,
        "Microsoft.AppRuntime.AppRuntimeService": {
          type: "AppRuntimeService",
          methods: { SetAppRuntimeState: method([oneOf(VISIBLE)], () => this.showPane(true)) },
        },
        "Microsoft.ExcelServices.CustomFunctions": this.functions.service,
      },
      references: new Map(),
      violations: [],
      calls: new Map(),
    };
    book.listen(this.listener());
  }

  /** The `window.external` for a page that is about to load. What is saved in the workbook stays from page to page. */
  connect(): object {
    const line = openLine(this.info, this);
    this.attach(line.raise);
    return line.external;
  }

  /** As `connect`, for a page in another process that opens its own line. */
  attach(raise: Line["raise"]): void {
    this.raise = raise;
    this.state.events.clear();
    this.session.references.clear();
    this.functions.disconnect();
  }

  /** Opens or closes the pane. The page goes on running. */
  showPane(shown: boolean): void {
    this.post(CATEGORY.event, EVENT.paneVisibility, "", { visibility: shown ? VISIBLE : "Hidden" });
  }

  /** Chooses a menu item whose action is the function of this name. */
  chooseMenuItem(functionName: string): void {
    this.signal(CHANNEL.command, ["1", functionName, "{}"]);
  }

  /** Presses the keyboard shortcut of an action. */
  pressShortcut(action: string): void {
    this.post(CATEGORY.action, DISPATCH_ACTION, "", [action]);
  }

  /** Makes a coming sync fail. The next one is 1. */
  failSync(nth: number, failure: Failure = {}): void {
    for (let i = 0; i < (failure.times ?? 1); i++) this.failures.set(this.statistics.syncs + nth + i, failure);
  }

  /** Does something just before a coming sync is answered. The next one is 1. */
  beforeSync(nth: number, action: () => unknown): void {
    this.actions.set(this.statistics.syncs + nth, action);
  }

  /** Leaves a coming sync unanswered. The next one is 1. Returns a function that lets Excel carry it out after all. */
  withholdSync(nth: number): () => void {
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    this.beforeSync(nth, () => released);
    return release;
  }

  reject(what: string): void {
    this.session.violations.push(`${what} is not known to the host.`);
  }

  async execute(text: string): Promise<Reply> {
    const { conditions } = this.state;
    await pause(conditions.latency);
    const request = this.timed((): Request | { CommandStatus: number } => JSON.parse(text));
    if ("CommandStatus" in request) {
      this.completedCommands.push(request.CommandStatus);
      return { status: 0 };
    }
    if (isHousekeeping(request)) return this.timed(() => this.answer(text, request));
    const sync = ++this.statistics.syncs;
    await this.actions.get(sync)?.();
    if (conditions.editing) return { status: STATUS.editing };
    const refusal = this.undo.record(request, conditions.undoGroupsFail);
    return this.timed(() => this.answer(text, request, refusal ? { code: refusal } : this.failures.get(sync)));
  }

  private answer(text: string, request: Request, failure?: Failure): Reply {
    if (!this.admits(text)) return { status: STATUS.requestTooLarge };
    const after = Math.floor(request.Actions.length * (failure?.done ?? 0));
    const reply = runBatch(this.session, request, failure && { after, code: failure.code ?? "GeneralException" });
    for (const finish of this.state.afterBatch.splice(0)) finish();
    const body = JSON.stringify(reply);
    return this.admits(body) ? { status: 0, body } : { status: STATUS.replyTooLarge };
  }

  private admits(payload: string): boolean {
    const bytes = payload.length > PAYLOAD_LIMIT ? Infinity : byteLength(payload);
    if (bytes > PAYLOAD_LIMIT) return false;
    this.statistics.largestPayload = Math.max(this.statistics.largestPayload, bytes);
    return true;
  }

  private timed<T>(work: () => T): T {
    const start = performance.now();
    const result = work();
    this.statistics.milliseconds += performance.now() - start;
    return result;
  }

  /** Events arrive after the batch that caused them. */
  private signal(channel: number, entries: unknown[]): void {
    const { raise } = this;
    setTimeout(() => raise(channel, entries));
  }

  private post(category: number, type: number, target: string, message: unknown): void {
    this.signal(CHANNEL.message, [[category, type, target, JSON.stringify(message)]]);
  }

  private sheetEvent(type: number, details: object): void {
    if (this.state.conditions.eventsEnabled && this.state.events.has(type))
      this.post(CATEGORY.event, type, "Workbook", { source: "Local", ...details });
  }

  private listener(): BookListener {
    const { state } = this;
    return {
      callFunction: this.functions.call,
      selectionChanged: () => {
        state.moreSelected.length = 0;
        state.conditions.chartSelected = state.conditions.chartSheetActive = false;
        this.signal(CHANNEL.selection, []);
      },
      cellsChanged: (place) => {
        const details = { worksheetId: place.sheetId, changeType: "RangeEdited", address: localAddress(place) };
        this.sheetEvent(EVENT.changed, details);
      },
      linesMoved: (worksheetId, axis, at, count) => {
        for (const anchor of [...state.bindings.values(), ...state.names, ...state.tables]) {
          if (anchor.place?.sheetId === worksheetId) anchor.place = movedBox(anchor.place, axis, at, count);
        }
        const sheet = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
        const address = localAddress({ ...sheet, [axis]: at, [`${axis}s`]: Math.abs(count) });
        const changeType = (axis === "row" ? "Row" : "Column") + (count > 0 ? "Inserted" : "Deleted");
        this.sheetEvent(EVENT.changed, { worksheetId, changeType, address });
      },
    };
  }
}

export function createHost(book: Book, options: HostOptions = {}): Host {
  return new Host(book, options);
}
