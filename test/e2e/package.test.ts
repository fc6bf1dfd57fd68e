/** The package as a user gets it: only the packed files, beside only the dependencies that it declares. */
import { execSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json";
import { scratch } from "../cli/support";

const ROOT = join(__dirname, "../..");
const path = scratch();
const installed = (file: string) => path("node_modules/ldvam", file);
const PROBLEM = "{ costs: [[1, 2], [3, 1]], supply: [10, 10], demand: [5, 15] }";
let files: string[];

function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: path(), encoding: "utf8" });
  return { status, stdout, stderr };
}
const ldvam = (...args: string[]) => node(installed(manifest.bin.ldvam), ...args);

beforeAll(() => {
  const [packed] = JSON.parse(
    execSync("npm pack --dry-run --json --ignore-scripts --offline", { cwd: ROOT, encoding: "utf8" }),
  );
  files = packed.files.map((file: { path: string }) => file.path);
  for (const file of files) cpSync(join(ROOT, file), installed(file));
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(installed(`node_modules/${name}`)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), installed(`node_modules/${name}`), "junction");
  }
});

test("holds the library, the command and the add-in, and nothing of the tests, the preview or Office.js", () => {
  const wanted = [
    "lib/index.d.ts",
    "dist/taskpane.html",
    "dist/functions.json",
    "dist/manifest.xml",
    "dist/examples.xlsx",
  ];
  expect(files).toEqual(expect.arrayContaining(wanted));
  expect(
    files.filter(
      (file) => !/^(dist\/|lib\/(index|cli|core|formula|recipes)\b|package\.json$|README\.md$|LICEN[CS]E)/.test(file),
    ),
  ).toEqual([]);
  expect(files.filter((file) => /\.test\.|univer|office(\.debug)?\.js|\.map$/i.test(file))).toEqual([]);
});

test.each([
  ["module", 'import { solve, ProblemError } from "ldvam";'],
  ["commonjs", 'const { solve, ProblemError } = require("ldvam");'],
])("the library loads as %s", (type, load) => {
  const script = `${load} console.log(solve(${PROBLEM}, { method: "optimal" }).total, ProblemError.name);`;
  expect(node(`--input-type=${type}`, "-e", script)).toEqual({ status: 0, stdout: "25 ProblemError\n", stderr: "" });
});

test("the library's types stand alone, and catch a mistake", () => {
  const source = `import { solve, type Problem } from "ldvam";
    const problem: Problem = ${PROBLEM};
    export const total: number = solve(problem).total;
    // @ts-expect-error A total is not text.
    export const wrong: string = solve(problem).total;`;
  for (const name of ["use.mts", "use.cts"]) writeFileSync(path(name), source);
  const flags = ["--noEmit", "--strict", "--module", "node16", "--lib", "es2022"];
  expect(node(require.resolve("typescript/bin/tsc"), ...flags, "use.mts", "use.cts")).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("the command solves the example workbook and writes a report", () => {
  const run = ldvam("solve", installed("dist/examples.xlsx"), "--sheet", "Example 2", "--json", "--out", "plan.xlsx");
  expect(run).toMatchObject({ status: 0, stderr: "Wrote plan.xlsx\n" });
  expect(JSON.parse(run.stdout)).toMatchObject({ method: "ldvam", total: 415 });
});

test("the command chooses sites with the HiGHS that it was installed with", () => {
  const run = ldvam("solve", join(ROOT, "test/support/fixed-cost-column.csv"), "--json");
  expect(JSON.parse(run.stdout)).toMatchObject({ total: 1800, status: "optimal" });
});

test("the command fails with a message and an exit code", () => {
  const stderr = "error: Cannot read none.csv: there is no such file or folder.\n";
  expect(ldvam("solve", "none.csv")).toEqual({ status: 1, stdout: "", stderr });
});

test("the command finds its own version and add-in", () => {
  expect(ldvam("--version").stdout).toBe(`${manifest.version}\n`);
  const { stdout } = ldvam("manifest", "--url", "https://example.com/ldvam/");
  expect(stdout).toContain('"https://example.com/ldvam/taskpane.html"');
  expect(stdout).not.toContain("localhost");
});
