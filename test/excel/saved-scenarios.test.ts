import { updateScenarios } from "../../src/excel/saved/scenarios";
import { openExcel } from "./open";

const KEY = "ldvam.scenarios";

/** As workbooks hold it. Never change this: every later version of the add-in must go on reading it. */
const VERSION_1 =
  '{"version":1,"scenarios":[{"name":"Winter","edits":[{"action":"close","subject":"place","place":"Hull"},' +
  '{"action":"close","subject":"route","to":"York"},{"action":"scale","subject":"demand","value":1.1},' +
  '{"action":"set","subject":"cost","from":"Leeds","to":"Bath","value":7}]}]}';

test("reads version 1, and writes it back the same", async () => {
  const excel = await openExcel({ settings: { [KEY]: VERSION_1 } });
  expect(await updateScenarios((all) => all)).toEqual({ state: "ok", scenarios: JSON.parse(VERSION_1).scenarios });
  expect(excel.host.state.settings.get(KEY)).toBe(VERSION_1);
});

test("a product or a period moves version 1 on to version 2, which keeps the earlier scenarios", async () => {
  const excel = await openExcel({ settings: { [KEY]: VERSION_1 } });
  const down = { name: "Down", edits: [{ action: "close", subject: "place", place: "Hull", period: "Feb" }] } as const;
  await updateScenarios((all) => [...all, down]);
  expect(JSON.parse(excel.host.state.settings.get(KEY) as string).version).toBe(2);
  await openExcel(excel);
  expect(await updateScenarios()).toEqual({ state: "ok", scenarios: [...JSON.parse(VERSION_1).scenarios, down] });
});

test("reading changes nothing, and a saved scenario is there when the workbook is opened again", async () => {
  const excel = await openExcel();
  expect([await updateScenarios(), excel.host.state.settings.size]).toEqual([{ state: "ok", scenarios: [] }, 0]);
  const { scenarios } = JSON.parse(VERSION_1);
  await updateScenarios(() => scenarios);
  await openExcel(excel);
  expect(await updateScenarios()).toEqual({ state: "ok", scenarios });
});

test.each([
  ["newer", '{"version":3}'],
  ["damaged", VERSION_1.slice(0, 40)],
  ["damaged", VERSION_1.replace('"demand"', '"rent"')],
  ["damaged", VERSION_1.replace('"to":"York"', '"via":"York"')],
])("leaves %s scenarios alone (%#)", async (state, text) => {
  const excel = await openExcel({ settings: { [KEY]: text } });
  expect(await updateScenarios(() => [])).toEqual({ state, scenarios: [] });
  expect(excel.host.state.settings.get(KEY)).toBe(text);
});
