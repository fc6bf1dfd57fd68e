/** From a company's raw export to the page for the board, in the pane. */
import { click, field, inspect, result, sees, sheetText } from "./drive";
import { setUpPanes } from "./support";

const open = setUpPanes();

const sheets = {
  Routes: [
    ["From", "To", "Cost"],
    ["Leeds", "Derby", 1],
    ["Leeds", "Luton", 2],
    ["Derby", "York", 2],
    ["Derby", "Bath", 9],
    ["Luton", "York", 8],
    ["Luton", "Bath", 3],
  ],
  Places: [
    ["Place", "Supply", "Demand", "Latitude", "Longitude"],
    ["Leeds", 500, null, 53.8, -1.55],
    ["Derby", null, null, 52.92, -1.48],
    ["Luton", null, null, 51.88, -0.42],
    ["York", null, 100, 53.96, -1.08],
    ["Bath", null, 200, 51.38, -2.36],
  ],
  Export: [
    ["Shipment", "Date", "From", "To", "Quantity", "Freight paid"],
    [800001, "2026-11-02", "Leeds", "Derby", 250, 260],
    [800002, "2026-11-03", "Derby", "York", 100, 190],
    [800003, "2026-11-09", "Derby", "Bath", 150, 1400],
  ],
};

test("past shipments are offered, and one click gives the saving and the page for the board", async () => {
  const pane = await open({ sheets, height: 1100 });
  await click(pane, /^What would we save/);
  await sees(pane, "Shipments in Export");
  expect(await field(pane, "Baseline").inputValue()).toBe("Export");
  await click(pane, "Make the summary");
  await sees(pane, "Written to");
  expect(await result(pane)).toMatch(/Saving on the same demand 750 .*Serve Bath from Luton instead of Derby 750/s);
  expect(sheetText(pane, "Summary")).toContain("The freight that was paid is 1,850");
  expect(pane.excel.sheet("Summary").charts).toHaveLength(1);
  await sees(pane, "Point at a place or a flow");
  await inspect(pane, "savings");
});
