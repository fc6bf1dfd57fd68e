/** Empty lists for a supply chain, one on each sheet, after a sheet that explains every column. */
import { GUIDE_TITLE } from "../../input/template-guide";
import { box, SheetBuilder } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";
import { STYLES } from "../sheet/theme";

interface TemplateList {
  readonly name: string;
  readonly purpose: string;
  /** The headings, each with what to enter under it. */
  readonly columns: Readonly<Record<string, string>>;
}

const FIXED_COST = "Paid once if it is open. With a fixed cost the plan may shut it; without one it stays open.";
const POSITION = {
  Latitude: "In degrees, north of the equator positive. With a longitude, it puts the place on the map.",
  Longitude: "In degrees, east of Greenwich positive.",
};

const LISTS: readonly TemplateList[] = [
  {
    name: "Plants",
    purpose: "Where goods come from. A plant may have several rows, for its products or periods.",
    columns: {
      Plant: "Needed. Its name or id, as on Lanes.",
      Product: "Blank for all products together. Once a row names one, the plant makes only those that are named.",
      Period: "Blank for each period.",
      Supply: "Needed. The most that it can make in a period.",
      "Production cost": "For each unit that it makes.",
      "Fixed cost": FIXED_COST,
      ...POSITION,
    },
  },
  {
    name: "Warehouses",
    purpose: "Places that goods pass through or wait at. Leave it empty if plants ship straight to customers.",
    columns: {
      Warehouse: "Needed. Its name or id, as on Lanes.",
      Throughput: "The most that it can send in a period. Blank is no limit.",
      "Handling cost": "For each unit that it sends.",
      Storage: "The most that it can hold at the end of a period. Blank is no limit.",
      "Holding cost": "For each unit that it holds at the end of a period.",
      "Fixed cost": FIXED_COST,
      ...POSITION,
    },
  },
  {
    name: "Demand",
    purpose: "What customers need: a row for each customer, product and period.",
    columns: {
      Customer: "Needed. Its name or id, as on Lanes.",
      Product: "Blank if there is only one product.",
      Period: "A month, a week, a date or a number. Blank if there is only one period.",
      Demand: "Needed. The quantity that is wanted.",
      "Shortage cost": "For each unit that is not delivered. Blank if all of it must be.",
      ...POSITION,
    },
  },
  {
    name: "Lanes",
    purpose: "Where goods may travel, in one direction. A pair that is not listed is closed.",
    columns: {
      From: "Needed. A plant or a warehouse.",
      To: "Needed. A warehouse or a customer.",
      Product: "Blank if the row holds for every product.",
      "Unit cost": "Needed. The freight for one unit. Enter 0 where only trips are paid for.",
      Capacity: "The most that it can carry in a period. Blank is no limit.",
      Minimum: "The least that it must carry in a period.",
      "Lead time": "How many whole periods the goods are on the way. Blank if they arrive in the same one.",
      "Trip cost": "Paid for each truck that starts, however full it is.",
      "Trip size": "How much one truck carries.",
    },
  },
  {
    name: "Stock",
    purpose: "Stock at plants and warehouses, for a plan of several periods. It may be left empty.",
    columns: {
      Place: "Needed. A plant or a warehouse.",
      Product: "Blank if there is only one product.",
      "Opening stock": "What is there before the first period.",
      "Safety stock": "The least that must be there at the end of each period.",
    },
  },
  {
    name: "Products",
    purpose: "Only for products that take up different amounts of room. It may be left empty.",
    columns: {
      Product: "Needed. Its name or id, as on Demand.",
      Size: "What one unit counts as against a limit or a truck that products share. Blank is 1.",
    },
  },
];

const NOTE =
  "Fill in the next sheets under their headings, click any cell of one, and click Solve. Use one unit and one currency " +
  "throughout. A column that is not marked as needed may stay empty or be deleted.";
/** So many empty rows are ruled. A list may go on below them. */
const RULED_ROWS = 20;
const ROOM_FOR_A_NAME = "A long name of a place";

function guideSheet(): Sheet {
  const layout = new SheetBuilder("Guide");
  layout.title(GUIDE_TITLE, NOTE);
  for (const { name, purpose, columns } of LISTS) {
    layout.heading(name);
    layout.paragraph(purpose, STYLES.note);
    layout.table([{ title: "Column" }, { title: "What to enter" }], Object.entries(columns));
  }
  return layout.finish();
}

function listSheet({ name, columns }: TemplateList): Sheet {
  const layout = new SheetBuilder(name);
  const { columns: width } = layout.put(0, 0, [Object.keys(columns)], STYLES.header);
  layout.style(box(1, 0, RULED_ROWS, width), STYLES.body);
  layout.fit(0, ROOM_FOR_A_NAME);
  return layout.finish();
}

export const chainTemplateSheets = (): Sheet[] => [guideSheet(), ...LISTS.map(listSheet)];
