/**
 * Sends all the queries that are made at the same moment in one sync, since on the web each sync is a network request.
 * Callers need not know of one another: `Promise.all([query(a), query(b)])` is one round trip.
 */
import { ExcelError, hasCode, officeCode } from "../errors";
import { type Batch, runExcel } from "../run";

/**
 * Queues calls on the context, and returns a function that reads their results after the sync. A query may be sent
 * more than once, so it must be harmless to repeat.
 */
export type Query<T> = (context: Excel.RequestContext) => () => T;

interface Pending {
  readonly query: Query<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

const pending: Pending[] = [];

export function query<T>(query: Query<T>): Promise<T> {
  if (pending.length === 0) setTimeout(() => void send(pending.splice(0)));
  return new Promise((resolve, reject) => pending.push({ query, resolve, reject }));
}

/** One call that fails takes its whole batch with it, so a failed batch is halved until the failure stands alone. */
async function send(batch: readonly Pending[]): Promise<void> {
  try {
    const readers = await runExcel(async (context) => batch.map(({ query }) => query(context)));
    batch.forEach(({ resolve, reject }, index) => void Promise.resolve().then(readers[index]).then(resolve, reject));
  } catch (error) {
    const affectsAll = hasCode(error, "editing") || hasCode(error, "timeout");
    if (affectsAll || batch.length === 1) return batch.forEach(({ reject }) => reject(error));
    const middle = batch.length >> 1;
    await Promise.all([send(batch.slice(0, middle)), send(batch.slice(middle))]);
  }
}

export interface SheetTab {
  /** The id stays the same when the sheet is renamed. */
  readonly id: string;
  readonly name: string;
}

export function listSheets(): Promise<SheetTab[]> {
  return query((context) => {
    const sheets = context.workbook.worksheets.load("items/id,items/name");
    return () => sheets.items.map(({ id, name }) => ({ id, name }));
  });
}

type OnSheets = readonly { readonly sheet: string }[];

/** As `query`, for calls that look up sheets by name. If one of the sheets is gone, the error says which. */
export function queryOnSheets<T>(places: OnSheets, calls: Query<T>): Promise<T> {
  return query(calls).catch((error) => nameMissingSheet(places, error));
}

/** As `runExcel`, for calls that look up sheets by name. If one of the sheets is gone, the error says which. */
export function runOnSheets<T>(places: OnSheets, batch: Batch<T>): Promise<T> {
  return runExcel(batch).catch((error) => nameMissingSheet(places, error));
}

async function nameMissingSheet(places: OnSheets, error: unknown): Promise<never> {
  if (officeCode(error) !== "ItemNotFound") throw error;
  const present = (await listSheets()).map(({ name }) => name.toLowerCase());
  const missing = places.find(({ sheet }) => !present.includes(sheet.toLowerCase()));
  if (!missing) throw error;
  const message = `There is no sheet called "${missing.sheet}". If it was renamed or deleted, select the table again.`;
  throw new ExcelError("sheet-missing", message, error);
}
