import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { JSDOM } from "jsdom";
import { BASE_URL, DIST, ROOT } from "../../scripts/build/places";
import { EXAMPLES } from "../../src/core/examples";
import { OFFICE_CDN } from "../host/office-js";
import { setUpPanes, until } from "./support";
import { loadOf } from "./support/load";
import { serveFolder } from "./support/server";

const open = setUpPanes();
const text = (name) => readFileSync(join(DIST, name), "utf8");
const files = readdirSync(DIST, { recursive: true })
  .filter((name) => statSync(join(DIST, name)).isFile())
  .map((name) => name.replaceAll(sep, "/"));
const pages = new Map(
  files
    .filter((name) => name.endsWith(".html"))
    .map((name) => [name, new JSDOM(text(name), { url: BASE_URL + name }).window.document]),
);

/** Whether an address names a file of the build, and its fragment a part of that page. */
function resolves(address) {
  const [name, fragment] = decodeURI(address.replace(BASE_URL, "")).split("#");
  return files.includes(name) && (!fragment || Boolean(pages.get(name)?.getElementById(fragment)));
}

describe("the files", () => {
  test("entries keep their names, other code is content-hashed, and there are no source maps", () => {
    expect(files).toEqual(expect.arrayContaining(["taskpane.html", "taskpane.js", "functions.json", "manifest.xml"]));
    const code = files.filter((name) => /\.(js|wasm|map)$/.test(name) && name !== "taskpane.js");
    expect(code.length).toBeGreaterThan(0);
    expect(code.filter((name) => !/^chunks\/[\w-]+\.[0-9a-f]{10}\.(js|wasm)$/.test(name))).toEqual([]);
  });

  test("only the manifest and the formulas' help links hold the address", () => {
    const addressed = files.filter((name) => !name.startsWith("help/") && text(name).includes(BASE_URL));
    expect(addressed.sort()).toEqual(["functions.json", "manifest.xml"]);
  });

  test("every address in the manifest is a file of the build", () => {
    const addresses = [...text("manifest.xml").matchAll(/DefaultValue="(https:.*?)"/g)].map((match) => match[1]);
    expect(addresses).toContain(`${BASE_URL}help/index.html`);
    expect(addresses.filter((address) => !resolves(address))).toEqual([]);
  });

  test("every formula takes error cells, and has help for itself and for each argument", () => {
    const { functions, allowErrorForDataTypeAny } = JSON.parse(text("functions.json"));
    expect(allowErrorForDataTypeAny).toBe(true);
    expect(functions.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["COST", "ALLOCATION", "SHIPMENTS", "GAP"]),
    );
    expect(
      functions.map(({ helpUrl }) => helpUrl).filter((url) => !url.startsWith(BASE_URL) || !resolves(url)),
    ).toEqual([]);
    const described = functions.flatMap((formula) => [formula, ...formula.parameters]);
    expect(described.filter(({ description }) => !description)).toEqual([]);
  });

  test("every document has a help page, whose links lead somewhere and whose parts are all local", () => {
    const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
    expect(docs.filter((name) => !existsSync(join(DIST, "help", name.replace(/md$/, "html"))))).toEqual([]);
    const broken = [...pages].flatMap(([name, page]) => {
      const links = [...page.querySelectorAll("a")].map((a) => a.href).filter((href) => href.startsWith(BASE_URL));
      const parts = [...page.querySelectorAll("[src], link")].map((part) => part.src ?? part.href);
      return [...links, ...parts].filter((url) => !resolves(url)).map((url) => `${name}: ${url}`);
    });
    expect(broken).toEqual([`taskpane.html: ${OFFICE_CDN}office.js`]);
  });
});

test("the pane's first load, with its worker, is under 270 KB gzipped", async () => {
  const { costs, supply, demand } = EXAMPLES[0];
  const table = [...costs.map((line, i) => [...line, supply[i]]), [...demand, null]];
  const pane = await open({ sheets: { Sheet1: table } });
  await pane.page.getByText("4 sources, 5 destinations").waitFor();
  const { names, bytes } = loadOf(pane, DIST);
  expect(names).toEqual(expect.arrayContaining(["taskpane.js", expect.stringContaining("worker")]));
  expect(bytes).toBeLessThan(270_000);
});

describe("the content security policy", () => {
  const blocked = (pane) => pane.problems().filter((problem) => problem.startsWith("Blocked by"));

  test.each([
    ["Web", "16.00"],
    ["Mac", "16.00"],
  ])("lets Office.js load its code for Excel on %s", async (platform, version) => {
    const pane = await open({ outside: "no-excel" });
    await pane.page.goto(`${pane.page.url()}?_host_Info=Excel$${platform}$${version}$en-US`);
    await until(async () => expect(await pane.page.evaluate("typeof Excel.run")).toBe("function"));
    expect(pane.requests).toContain(`${OFFICE_CDN}excel-${platform.toLowerCase()}-${version}.js`);
    expect(blocked(pane)).toEqual([]);
  });

  test("allows WebAssembly, and stops inline scripts and requests to another site", async () => {
    const [pane, other] = await Promise.all([open(), serveFolder(DIST)]);
    const outcome = await pane.page
      .evaluate(async (url) => {
        const script = Object.assign(document.createElement("script"), { text: "window.ran = true" });
        document.head.append(script);
        const module = await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
        const sent = await fetch(url, { mode: "no-cors" }).then(Boolean, () => false);
        return { compiled: module instanceof WebAssembly.Module, ran: "ran" in window, sent };
      }, other.url)
      .finally(other.close);
    expect(outcome).toEqual({ compiled: true, ran: false, sent: false });
    const reports = [];
    await until(() => {
      reports.push(...blocked(pane));
      expect(reports).toEqual(["Blocked by script-src-elem: inline", `Blocked by connect-src: ${other.url}`]);
    });
  });
});
