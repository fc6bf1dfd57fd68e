/** Starts a headless browser: one that is installed if there is one, or else the Chromium that came from npm. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type LaunchOptions } from "playwright-core";

/** Set LDVAM_BROWSER to a browser's path, or to `bundled` for the one from npm. */
export async function launchBrowser(): Promise<Browser> {
  const browser = await launch();
  // Under Jest, environment.js keeps this list in order to photograph the pages of a test that fails.
  (globalThis as { launchedBrowsers?: Browser[] }).launchedBrowsers?.push(browser);
  return browser;
}

async function launch(): Promise<Browser> {
  const wanted = process.env.LDVAM_BROWSER;
  if (wanted) return chromium.launch(wanted === "bundled" ? bundled() : { executablePath: wanted });
  for (const options of installed()) {
    const browser = await chromium.launch(options).catch(() => null);
    if (browser) return browser;
  }
  if (process.platform !== "linux")
    throw new Error("Install Chrome or Edge, or set LDVAM_BROWSER to a browser's path.");
  return chromium.launch(bundled());
}

function installed(): LaunchOptions[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = folders.flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")]);
  const chromiums = paths.filter((path) => existsSync(path)).map((executablePath) => ({ executablePath }));
  return [{ channel: "chrome" }, { channel: "msedge" }, ...chromiums];
}

/**
 * The package unpacks its system libraries only where it believes itself to be on AWS Lambda. A machine with no
 * browser is likely to lack them too, so it is told so, in a process of its own whose environment the browser gets.
 */
function bundled(): LaunchOptions {
  const script = `import("@sparticuz/chromium").then(async ({ default: chromium }) =>
    console.log(JSON.stringify({ executablePath: await chromium.executablePath(), env: process.env })))`;
  const env = { ...process.env, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" };
  return JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: __dirname, env, encoding: "utf8" }));
}
