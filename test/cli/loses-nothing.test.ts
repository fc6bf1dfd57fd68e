/** The command as a process of its own, which is interrupted or cannot write. */
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { readXlsx } from "hucre/xlsx";
import { buildCommand } from "../../scripts/build/command";
import { seeded } from "../support/random";
import { ldvam } from "./command";
import { scratch } from "./support";

const path = scratch();
const TABLE = path("table.csv");
const MAIN = path("lib/cli/main.js");
const onUnix = process.platform === "win32" ? describe.skip : describe;

/** Customers to be packed into tight sites, each from one supplier. It has few routes, so HiGHS searches, and for long. */
function hardSites(): string {
  const { between } = seeded(7);
  const demands = Array.from({ length: 36 }, () => between(100_000, 999_999));
  const share = Math.ceil(demands.reduce((sum, demand) => sum + demand) / 4);
  const rows = [0, 1, 2].map((site) => [`Site ${site}`, ...demands.map(() => 1), share, 10]);
  const spare = ["Spare", ...demands.map(() => 2), 4 * share, 10];
  const lines = [
    ["", ...demands.map((_, at) => `Shop ${at}`), "Supply", "Fixed cost"],
    ...rows,
    spare,
    ["Demand", ...demands],
  ];
  writeFileSync(path("sites.csv"), lines.map((line) => line.join(",")).join("\n"));
  return path("sites.csv");
}

beforeAll(() => writeFileSync(TABLE, ",A,B,Supply\nX,1,4,10\nY,2,3,10\nDemand,10,10"));

onUnix("as a process", () => {
  beforeAll(async () => {
    for (const name of ["package.json", "node_modules"]) symlinkSync(join(__dirname, "../..", name), path(name));
    // Tells the test when the search has a plan, and can then hold the thread for good, as a long step of HiGHS would.
    const hook = `const fs = require("fs"), load = Atomics.load; let looks = 0;
      Atomics.load = (...args) => {
        if (load(...args) && process.env.STUCK) for (;;);
        if (++looks === 30) fs.writeSync(3, "searching");
        return load(...args);
      };`;
    writeFileSync(path("hook.js"), hook);
    await buildCommand(MAIN);
  });

  const children: ChildProcess[] = [];
  afterAll(() => children.forEach((child) => child.kill("SIGKILL")));

  async function interrupted(out: string, env = {}) {
    const args = [
      "-r",
      path("hook.js"),
      MAIN,
      "solve",
      hardSites(),
      "--single-source",
      "--seconds",
      "100",
      "--out",
      out,
    ];
    const child = spawn(process.execPath, args, {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      env: { ...process.env, ...env },
    });
    children.push(child);
    const seen = { out: "" };
    child.stdout!.on("data", (text) => (seen.out += text));
    const closed = once(child, "close");
    await once(child.stdio[3]!, "data");
    await delay(700);
    child.kill("SIGINT");
    expect(String(await once(child.stderr!, "data"))).toContain("Press Ctrl+C again");
    return { child, seen, closed };
  }

  test("Ctrl+C while HiGHS runs prints and writes the best plan so far", async () => {
    const { seen, closed } = await interrupted(path("stopped.xlsx"));
    expect(await closed).toEqual([0, null]);
    expect(seen.out).toMatch(/Total cost: [\d,]+ \(Best plan found\)[^]*not proven optimal/);
    expect((await readXlsx(readFileSync(path("stopped.xlsx")))).sheets[0].name).toBe("Site plan (stopped)");
  }, 60_000);

  test("a second Ctrl+C quits a search that does not come back", async () => {
    const { child, closed } = await interrupted(path("never.xlsx"), { STUCK: "1" });
    child.kill("SIGINT");
    expect(await closed).toEqual([null, "SIGINT"]);
    expect(existsSync(path("never.xlsx"))).toBe(false);
  }, 60_000);

  test("a write that fails halfway leaves the old file, and nothing else", () => {
    mkdirSync(path("full"));
    writeFileSync(path("full/old.xlsx"), "mine");
    for (const name of ["old.xlsx", "new.xlsx"]) {
      const command = [process.execPath, MAIN, "solve", TABLE, "--force", "--out", path("full", name)];
      const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 2; exec "$@"', "sh", ...command]);
      expect([status, String(stderr)]).toEqual([1, expect.stringContaining("Cannot write")]);
    }
    expect([readdirSync(path("full")), readFileSync(path("full/old.xlsx"), "utf8")]).toEqual([["old.xlsx"], "mine"]);
  });
});

onUnix("--force", () => {
  test("follows a link, and keeps the file's permissions", async () => {
    writeFileSync(path("real.xlsx"), "old");
    chmodSync(path("real.xlsx"), 0o660);
    symlinkSync("real.xlsx", path("link.xlsx"));
    expect((await ldvam("solve", TABLE, "--out", path("link.xlsx"), "--force")).code).toBe(0);
    expect([lstatSync(path("link.xlsx")).isSymbolicLink(), statSync(path("real.xlsx")).mode & 0o777]).toEqual([
      true,
      0o660,
    ]);
    expect((await readXlsx(readFileSync(path("real.xlsx")))).sheets[0].name).toBe("LD-VAM plan");
  });

  test("follows a link to a file that is not there yet", async () => {
    symlinkSync("later.xlsx", path("early.xlsx"));
    expect((await ldvam("solve", TABLE, "--out", path("early.xlsx"))).err).toContain("already exists");
    await ldvam("solve", TABLE, "--out", path("early.xlsx"), "--force");
    expect(lstatSync(path("later.xlsx")).isFile()).toBe(true);
  });
});

test("a missing folder is reported before the input is even read", async () => {
  const { code, err } = await ldvam("solve", path("absent.csv"), "--out", path("nowhere/plan.xlsx"));
  expect([code, err]).toEqual([1, expect.stringMatching(/Cannot write .*nowhere.*no such file or folder/)]);
});

test("a name that is longer than a cell holds is cut short", async () => {
  writeFileSync(path("long.csv"), `,A,B,Supply\n${"x".repeat(40_000)},1,4,10\nY,2,3,10\nDemand,10,10`);
  await ldvam(
    "solve",
    path("long.csv"),
    "--costs",
    "B2:C3",
    "--supply",
    "D2:D3",
    "--demand",
    "B4:C4",
    "--out",
    path("long.xlsx"),
  );
  const cells = (await readXlsx(readFileSync(path("long.xlsx")))).sheets[0].rows.flat();
  expect(Math.max(...cells.map((cell) => String(cell).length))).toBe(32_766);
});
