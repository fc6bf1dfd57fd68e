import { parseBox } from "../src/cells/sheet/area";
import { launchBrowser } from "../test/e2e/support/browser";
import type { Entry, Place } from "../test/host/book";
import { servePreview } from "./site";

interface PreviewOptions {
  readonly width?: number;
  readonly height?: number;
  /** Device pixels to a CSS pixel. */
  readonly scale?: number;
  readonly theme?: "light" | "dark";
}

export type Preview = Awaited<ReturnType<typeof openPreview>>;

/**
 * Opens the preview of the last build in a headless browser, and waits until the pane has read the example.
 * Addresses such as `B2:F5` are on the active sheet.
 */
export async function openPreview({ width = 1360, height = 820, scale = 1, theme = "light" }: PreviewOptions = {}) {
  const [server, browser] = await Promise.all([servePreview(), launchBrowser()]);
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: scale, colorScheme: theme });
  page.setDefaultTimeout(60_000);
  const close = () => browser.close().finally(server.close);

  /** Uncaught errors, messages that the console shows as errors, and requests that tried to leave the machine. */
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? String(error)));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.route(
    (url) => url.origin !== new URL(server.url).origin,
    (route) => (faults.push(`Outside request: ${route.request().url()}`), route.abort()),
  );

  const pane = page.frameLocator("#pane");
  try {
    await page.goto(server.url);
    await pane.getByText(/\d sources, \d destinations/).waitFor();
  } catch (cause) {
    await close();
    throw new Error(`The preview did not open.\n${faults.join("\n")}`, { cause });
  }

  async function placeOf(address: string): Promise<Place> {
    const box = parseBox(address);
    if (!box) throw new Error(`${address} is not an address.`);
    return { sheetId: await page.evaluate(() => window.preview.book.selection().sheetId), ...box };
  }

  /** Clicks a cell, or drags over a range, with the mouse. */
  async function select(address: string) {
    const place = await placeOf(address);
    const last = { ...place, row: place.row + place.rows - 1, column: place.column + place.columns - 1 };
    const [from, to] = await page.evaluate((ends) => ends.map(window.preview.centreOf), [place, last]);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  }

  return {
    page,
    pane,
    faults,
    close,
    select,
    /** Clicks Solve, and waits until a new sheet is shown. */
    async solve() {
      const before = await page.evaluate(() => window.preview.book.sheets().map((sheet) => sheet.id));
      await pane.getByRole("button", { name: "Solve", exact: true }).click();
      await page.waitForFunction((ids) => !ids.includes(window.preview.book.selection().sheetId), before);
    },
    /** Saves a picture of the window, once it has stopped changing. */
    async photograph(path: string) {
      await page.mouse.move(0, 0);
      let [before, now] = [Buffer.alloc(0) as Buffer, await page.screenshot({ path })];
      for (let tries = 0; tries < 10 && !now.equals(before); tries++) {
        await page.waitForTimeout(400);
        [before, now] = [now, await page.screenshot({ path })];
      }
    },
    /** Types into a cell with the keyboard, and presses Enter. */
    async type(address: string, text: string) {
      await select(address);
      await page.keyboard.type(text, { delay: 10 });
      await page.keyboard.press("Enter");
    },
    read: async (address: string) => page.evaluate((place) => window.preview.book.read(place), await placeOf(address)),
    write: async (address: string, entries: Entry[][]) =>
      page.evaluate(([place, cells]) => window.preview.book.write(place, cells), [
        await placeOf(address),
        entries,
      ] as const),
    sheetNames: () => page.evaluate(() => window.preview.book.sheets().map((sheet) => sheet.name)),
    /** Clicks a sheet's tab. */
    activate: (name: string) => page.locator("#grid").getByRole("tab", { name, exact: true }).click(),
  };
}
