import { attempt } from "../../scripts/attempt";
import { describeShared, sharedList, sharedPath } from "../support/shared";

async function attempts(folder: string, index: string) {
  const results = [];
  for (const entry of sharedList(index)) results.push(await attempt(sharedPath(folder), entry));
  return results;
}

const named = (results, outcome: string) => results.filter((own) => own.outcome === outcome).map(({ name }) => name);

describeShared("other people's files", () => {
  test.each([
    ["misreads", 38],
    ["columns", 25],
    ["huge", 5],
  ])("each file in %s that was once misread is solved, or its cause is named", async (folder, count) => {
    const results = await attempts(`data/${folder}`, `data/${folder}/index.json`);
    expect(results.length).toBeGreaterThanOrEqual(count);
    expect(results.filter(({ fails }) => fails)).toEqual([]);
  });

  test.each([
    ["values", 26, ["waste-transshipment", "zero-means-closed"]],
    ["saved", 35, ["bus-sectors-a", "rail-or-ship", "three-products-two-stage", "waste-transshipment"]],
  ])("of the workbooks in %s, %i are right unaided and only the known ones are wrong", async (folder, least, known) => {
    const results = await attempts(`data/workbooks/${folder}`, "data/workbooks/index.json");
    const wrong = results.filter(({ outcome }) => outcome.startsWith("wrong"));
    expect(wrong.filter(({ name, err }) => !err || !known.includes(name.replace(".xlsx", "")))).toEqual([]);
    expect(results.filter(({ err }) => err.includes("crashed"))).toEqual([]);
    expect(named(results, "right").length).toBeGreaterThanOrEqual(least);
  });
});
