/** Lanes from coordinates, and the map, in the pane. */
import { click, field, inspect, result, rowOf, sees } from "./drive";
import { setUpPanes, until } from "./support";
import type { Pane } from "./support/pane";

const open = setUpPanes();

const mapOf = (pane: Pane) => pane.page.getByRole("application", { name: /Map of the plan/ });
const totalIn = (text: string) => Number(/Total cost ([\d,.]+)/.exec(text)![1].replaceAll(",", ""));

async function solved(pane: Pane) {
  await click(pane, "Solve");
  const text = await result(pane);
  await mapOf(pane).waitFor();
  return text;
}

async function type(pane: Pane, label: string, text: string) {
  await field(pane, label).fill(text);
  await field(pane, label).press("Enter");
}

test("the example is solved onto a map, which can be pointed at and zoomed, and its lanes changed", async () => {
  const pane = await open({ sheets: { Sheet1: [] } });
  await pane.page.getByRole("combobox", { name: "Example" }).selectOption({ label: "Depots on a map" });
  await click(pane, "Insert an example");
  await sees(pane, "147 lanes, from 2 plants to 7 warehouses and from 7 warehouses to 19 customers");
  await inspect(pane, "lanes-read");
  expect(pane.requests.filter((address) => /world-/.test(address))).toEqual([]);
  const first = totalIn(await solved(pane));
  const map = mapOf(pane);
  await map.scrollIntoViewIfNeeded();
  await inspect(pane, "map-light");

  // The arrow keys go from place to place, and a ring marks the one that is read out.
  await map.press("ArrowRight");
  await sees(pane, /^Orléans: sends [\d,]+$/);
  const ring = (await map.locator("circle[r='9']").boundingBox())!;
  await map.press("ArrowRight");
  await sees(pane, /^Plzeň: sends/);
  await pane.page.mouse.move(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await sees(pane, /^Orléans: sends/);

  const scale = async () =>
    Number(/scale\((.*)\)/.exec((await map.locator("> g").first().getAttribute("transform"))!)![1]);
  const whole = await scale();
  await map.press("+");
  await until(async () => expect(await scale()).toBeCloseTo(2 * whole));
  await click(pane, "Zoom in");
  await until(async () => expect(await scale()).toBeCloseTo(4 * whole));
  await inspect(pane, "map-zoomed");
  await map.press("0");
  await until(async () => expect(await scale()).toBeCloseTo(whole));

  const sheets = pane.excel.sheetNames();
  const sheet = sheets.at(-1)!;
  const pictures = () => pane.excel.sheet(sheet).pictures;
  expect(pictures()).toMatchObject([{ description: expect.stringMatching(/^A map of the plan, with 28 places/) }]);
  const { png } = pictures()[0];
  expect(Buffer.from(png, "base64").subarray(1, 4).toString()).toBe("PNG");

  // A limit that strands a customer leaves its field in reach, and a sound change updates the sheet and its picture.
  await type(pane, "Longest lane", "100");
  await sees(pane, /is out of reach: the nearest site/);
  await type(pane, "Longest lane", "");
  await type(pane, "Road factor", "2");
  await sees(pane, "147 lanes");
  await pane.page.getByRole("checkbox", { name: "Update the earlier sheet in place" }).check();
  expect(totalIn(await solved(pane))).toBeGreaterThan(first);
  expect(pane.excel.sheetNames()).toEqual(sheets);
  expect(rowOf(pane, sheet, "Road factor")).toEqual(["2"]);
  expect(pictures()).toHaveLength(1);
  expect(pictures()[0].png).not.toBe(png);

  await click(pane, "Write the lanes to a sheet");
  await until(() => expect(rowOf(pane, "Lanes", "From")).toEqual(["To", "Distance (km)", "Cost per unit"]));
  const own = new URL(pane.page.url()).origin;
  expect(pane.requests.filter((address) => /world-50m/.test(address))).not.toEqual([]);
  expect(pane.requests.filter((address) => !address.includes(own) && !/^data:|appsforoffice/.test(address))).toEqual(
    [],
  );
});

test("a product's filter changes the map, in the dark theme, and trucks can become part loads", async () => {
  const pane = await open({
    theme: "dark",
    sheets: {
      Plants: [
        ["Plant", "Latitude", "Longitude", "Capacity"],
        ["Auckland", "36°51'S", "174°46'E", 100],
      ],
      Customers: [
        ["Customer", "Latitude", "Longitude"],
        ["Suva", -18.1, 178.4],
        ["Apia", -13.8, -171.8],
      ],
      Demand: [
        ["Customer", "Product", "Demand"],
        ["Suva", "Milk", 12],
        ["Suva", "Butter", 5],
        ["Apia", "Milk", 9],
      ],
      Rates: [
        ["Leg", "Cost per truck", "Pallets per truck"],
        ["Plant to customer", 100, 10],
      ],
    },
  });
  await sees(pane, "2 lanes");
  expect(totalIn(await solved(pane))).toBe(300);
  await mapOf(pane).press("ArrowRight");
  await sees(pane, "Auckland: sends 26");
  await pane.page.getByRole("combobox", { name: "Product", exact: true }).selectOption({ label: "Butter" });
  await mapOf(pane).press("ArrowRight");
  await sees(pane, "Auckland: sends 5");
  await inspect(pane, "map-dark");

  await pane.page.getByRole("checkbox", { name: /Part loads/ }).check();
  expect(totalIn(await solved(pane))).toBe(260);
});
