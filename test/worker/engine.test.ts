import { createEngine } from "../../src/worker/engine";
import { TaskError } from "../../src/tasks/failure";
import type { Reply } from "../../src/worker/perform";
import { startRunner, type Job, type Runner } from "../../src/worker/runner";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { example } from "../support/tables";

const book = memoryWorkbook([{ name: "Data", rows: example(2) }]);

/** Runners whose jobs end only when the test says so. */
function manualRunners() {
  const jobs: { job: Job; finish(reply: Reply): void }[] = [];
  const runners: Runner[] = [];
  async function start() {
    let [alive, fail] = [true, () => {}];
    const runner: Runner = {
      inWorker: true,
      alive: () => alive,
      perform: (job) =>
        new Promise((finish, reject) => {
          jobs.push({ job, finish });
          fail = () => reject(new Error("stopped"));
        }),
      stop() {
        alive = false;
        fail();
      },
    };
    runners.push(runner);
    return runner;
  }
  return { engine: createEngine(book, start), jobs, runners };
}

describe("cancelling", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());
  const pass = (milliseconds = 0) => jest.advanceTimersByTimeAsync(milliseconds);

  test("a running task ends its worker, and the task behind it runs on a new one", async () => {
    const { engine, jobs, runners } = manualRunners();
    const controller = new AbortController();
    const first = engine.run("example", 0, { signal: controller.signal });
    const second = engine.run("example", 1);
    await pass();
    controller.abort();
    await expect(first).rejects.toBe(controller.signal.reason);
    await pass(1000);
    jobs[1].finish({ value: "second" });
    expect(await second).toBe("second");
    expect(runners.map((runner) => runner.alive())).toEqual([false, true]);
  });

  test("a task that finishes just afterwards spares its worker, and reports no more progress", async () => {
    const { engine, jobs, runners } = manualRunners();
    const [controller, onProgress] = [new AbortController(), jest.fn()];
    const run = engine.run("example", 0, { signal: controller.signal, onProgress });
    await pass();
    jobs[0].job.context.report({ stage: "before" });
    controller.abort();
    await expect(run).rejects.toBe(controller.signal.reason);
    jobs[0].job.context.report({ stage: "after" });
    jobs[0].finish({ value: 1 });
    await pass(1000);
    expect(runners[0].alive()).toBe(true);
    expect(onProgress.mock.calls).toEqual([[{ stage: "before" }]]);
  });

  test("a waiting task never runs, and leaves the running one alone", async () => {
    const { engine, jobs } = manualRunners();
    const controller = new AbortController();
    const first = engine.run("example", 0);
    const second = engine.run("example", 1, { signal: controller.signal });
    controller.abort();
    await expect(second).rejects.toBe(controller.signal.reason);
    await pass(1000);
    jobs[0].finish({ value: "first" });
    expect(await first).toBe("first");
    await pass();
    expect(jobs).toHaveLength(1);
  });
});

describe("where no worker starts", () => {
  const engine = createEngine(book, () =>
    startRunner(() => {
      throw new Error("No workers here.");
    }),
  );
  const table = {
    fields: { costs: "B2:E5", supply: "F2:F5", demand: "B6:E6" },
    sheet: "Data",
    options: { objective: "min" },
  } as const;

  test("the same tasks run in the page", async () => {
    const { total, solved, sheets } = await engine.run("solve", { table, optimumSheet: true, live: false });
    expect([total, solved?.optimum, sheets.length]).toEqual([415, 410, 2]);
    expect(await engine.inWorker()).toBe(false);
  });

  test("each later task tries a worker again", async () => {
    const spawn = jest.fn(() => {
      throw new Error("The worker's script did not load.");
    });
    const retrying = createEngine(book, () => startRunner(spawn));
    for (const index of [0, 1, 2]) await retrying.run("example", index);
    expect(spawn).toHaveBeenCalledTimes(3);
  });

  test("a task's error arrives with its cells", async () => {
    const error = await engine
      .run("inspect", { ...table, fields: { ...table.fields, supply: "Gone!F2:F5" } })
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TaskError);
    expect(error.failure).toMatchObject({ kind: "input", message: expect.stringContaining('"Gone"') });
  });
});
