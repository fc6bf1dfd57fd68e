import { updateMethods } from "../../src/excel/saved/methods";
import { openExcel } from "./open";

const KEY = "ldvam.methods";

/** As workbooks hold it. Never change this: every later version of the add-in must go on reading it. */
const VERSION_1 = '{"version":1,"methods":[{"name":"Mine","recipe":"name=Mine; ties=-score"}]}';

test("reading changes nothing, and a saved method is there in version 1 when the workbook is opened again", async () => {
  const excel = await openExcel();
  expect([await updateMethods(), excel.host.state.settings.size]).toEqual([{ state: "ok", methods: [] }, 0]);
  const { methods } = JSON.parse(VERSION_1);
  await updateMethods(() => methods);
  expect(excel.host.state.settings.get(KEY)).toBe(VERSION_1);
  await openExcel(excel);
  expect(await updateMethods()).toEqual({ state: "ok", methods });
});

test.each([
  ["newer", '{"version":2}'],
  ["damaged", VERSION_1.slice(0, 40)],
  ["damaged", VERSION_1.replace("name=Mine; ties=-score", "vam")],
])("leaves %s methods alone (%#)", async (state, text) => {
  const excel = await openExcel({ settings: { [KEY]: text } });
  expect(await updateMethods(() => [])).toEqual({ state, methods: [] });
  expect(excel.host.state.settings.get(KEY)).toBe(text);
});
