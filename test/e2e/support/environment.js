/** Jest's environment for browser tests. A test that fails leaves a picture and the text of each page that is open. */
const { mkdirSync, writeFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const PlainEnvironment = require("../../support/environment");

const FAILURES = join(__dirname, "../../../.cache/failures");
/** The page may be the very thing that hangs. */
const PATIENCE = { timeout: 10_000 };

async function textOf(page) {
  const frames = page.frames().map(async (frame) => {
    const text = await frame.locator("body").ariaSnapshot(PATIENCE).catch(String);
    return `# ${frame.url()}\n${text}\n`;
  });
  return (await Promise.all(frames)).join("\n");
}

module.exports = class BrowserEnvironment extends PlainEnvironment {
  constructor(config, context) {
    super(config, context);
    this.file = basename(context.testPath, ".test.ts");
    // `launchBrowser` adds to it.
    this.global.launchedBrowsers = [];
  }

  /** These events come before `afterEach` closes the pages. */
  async handleTestEvent({ name, test }) {
    if (name !== "test_fn_failure" && name !== "hook_failure") return;
    const title = `${this.file} ${test?.name ?? "setup"}`.replace(/\W+/g, "-").slice(0, 100);
    const pages = this.global.launchedBrowsers.flatMap((browser) => browser.contexts()).flatMap((one) => one.pages());
    for (const [index, page] of pages.entries()) {
      const path = join(FAILURES, `${title}-${index + 1}`);
      const text = await textOf(page);
      mkdirSync(FAILURES, { recursive: true });
      writeFileSync(`${path}.txt`, text);
      await page.screenshot({ path: `${path}.png`, ...PATIENCE }).catch(() => undefined);
      // The text goes to the log too, since that may be all that is kept of a run elsewhere.
      process.stderr.write(`\nThe page of the failed test is kept in ${path}.png and .txt:\n${text.slice(-3000)}\n`);
    }
  }
};
