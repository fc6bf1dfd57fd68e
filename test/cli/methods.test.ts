import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { buildCommand } from "../../scripts/build/command";
import { CLAIMED, FREE } from "../../src/cli/pivot-helper";
import { comparisons } from "../../src/core/compare/compare";
import { benchmark } from "../../src";
import { EXAMPLES } from "../../src/core/examples";
import { example, randomTable } from "../support/tables";
import { ldvam, ldvamJson } from "./command";
import { scratch } from "./support";

const path = scratch();
const MINE = "name=Mine; ties=score, -shipment";
const second = path("set", "p2.csv");

beforeAll(() => {
  mkdirSync(path("set"));
  const save = (name, rows) => writeFileSync(path("set", name), rows.map((row) => row.join()).join("\n"));
  [1, 2, 3].forEach((number) => save(number === 3 ? "p10.csv" : `p${number}.csv`, example(number)));
  save("broken.csv", [["Only"], ["words"]]);
  writeFileSync(path("jhm.csv"), "Problem,JHM\np1,2070\np2,430\np10,2170\n");
});

test("a recipe solves, and a slip in one is named", async () => {
  expect((await ldvam("solve", second, "--method", MINE)).out).toContain("Total cost: 415 (Mine)");
  const { code, err } = await ldvam("solve", second, "--method", "ties=scor");
  expect([code, err]).toEqual([1, expect.stringContaining('the unknown name "scor". The names here are score, cost')]);
});

test("--steps prints the method's steps and MODI's, before the plan", async () => {
  expect((await ldvam("solve", second, "--steps")).out).toMatch(
    /Step 1 .*penalty[^]*Pivot 1[^]*Optimum +410[^]*Total cost: 415/,
  );
  const { total, steps } = await ldvamJson("solve", second, "--steps", "--method", "vam");
  expect([total, steps[0].title, steps.at(-1).total]).toEqual([470, "Step 1", 410]);
});

test("compare gives thirteen methods unless it is asked for others", async () => {
  const rowsOf = async (...flags) => (await ldvamJson("compare", second, ...flags)).rows;
  expect(await rowsOf()).toHaveLength(13);
  expect(await rowsOf("--methods", "all", "--recipe", MINE, "--recipe", "lines=rows")).toHaveLength(19);
  const rows = await rowsOf("--methods", "vam, SSM", "--no-pivots");
  expect(rows.map(({ method, pivots }) => [method, pivots]).sort()).toEqual([
    ["ssm", undefined],
    ["vam", undefined],
  ]);
});

test("a second thread counts the same pivots from its share of the starts", async () => {
  await buildCommand(path("lib", "main.js"));
  const problem = randomTable(30, 30);
  let job;
  const [{ comparison }] = [...comparisons(problem, {}, (given) => ((job = given), () => undefined))].slice(-1);
  const counts = new Int32Array(new SharedArrayBuffer(4 * job.starts.length)).fill(FREE).fill(CLAIMED, 0, 2);
  await once(new Worker(path("lib", "pivot-thread.js"), { workerData: { job, counts } }), "exit");
  expect([counts[1], counts.at(-1)]).toEqual([CLAIMED, comparison.rows.at(-1)!.pivots]);
  const helped = [...comparisons(problem, {}, () => (start) => (start < 2 ? undefined : counts[start]))].at(-1)!;
  const pivotsIn = ({ rows }) => rows.map(({ method, pivots }) => [method, pivots]);
  expect(pivotsIn(helped.comparison)).toEqual(pivotsIn(comparison));
});

test("--all gives the library's benchmark of a folder, and names the file that it could not read", async () => {
  const { out, err, code } = await ldvam("compare", path("set"), "--all", "--methods", "ldvam,lcm", "--json");
  const problems = ["p1", "p2", "p10"].map((name, at) => ({ name, ...EXAMPLES[at] }));
  const { methods, ...rest } = benchmark(problems, { methods: ["ldvam", "lcm"] });
  expect(JSON.parse(out)).toEqual({
    ...rest,
    methods: methods.map((each) => ({ ...each, milliseconds: expect.any(Number) })),
  });
  expect([code, err]).toEqual([0, expect.stringMatching(/^note: .*broken\.csv was not run\. [^\n]*\n$/)]);
});

test("--all prints a paper's tables, with the recipe as the proposed method", async () => {
  const flags = ["--all", "--methods", "vam", "--recipe", MINE, "--published", path("jhm.csv")];
  const { out } = await ldvam("compare", path("set"), ...flags, "--format", "markdown", "--out", path("paper.xlsx"));
  expect(out).toContain("| p10 | 6 × 6 | 2,310 | 2,220 | 2,170\\* | 2,170 |");
  expect(out).toContain("**Mine against each rival.**");
  expect(readFileSync(path("paper.xlsx")).toString("latin1", 0, 2)).toBe("PK");
});

test.each([
  [[second, second], "add --all"],
  [[second, "--random"], "--random is for a benchmark. Add --all."],
  [[second, "--all", "--costs", "B2:E5"], "--costs is for one table"],
  [[second, "--recipe", "vam"], "has no field"],
  [[second, "--methods", "vam,nope"], 'There is no method "nope"'],
  [[path("set"), "--all", "--out", second, "--force"], "never overwritten"],
  [[path("set", "broken.csv"), path("none.csv"), "--all"], "No table could be run"],
])("compare refuses %j", async (args, words) => {
  expect(await ldvam("compare", ...args)).toMatchObject({ code: 1, out: "", err: expect.stringContaining(words) });
});
