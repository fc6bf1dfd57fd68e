/** The parts of the views that need no browser. */
import type { Edit, Scenario } from "../../src/core/scenarios/scenario";
import { shortNames } from "../../src/taskpane/views/short-names";
import { editOf, formOf, NO_CHANGE } from "../../src/taskpane/views/what-if/change-form";
import { draftOf, savedWith, scenarioOf, withChangeOpen, withoutChange } from "../../src/taskpane/views/what-if/draft";

test("long names get short labels that differ", () => {
  const names = ["Hull", "Amsterdam North", "Amsterdam South", "Amsterdam Nord", "Amstelveen", "Amst", "Warehouse 12"];
  expect([...shortNames(names).values()]).toEqual(["Hull", "AmN·1", "AmS", "AmN·2", "Amst·1", "Amst", "Wa12"]);
});

const EDITS: Edit[] = [
  { action: "set", subject: "supply", place: "Leeds", value: 40 },
  { action: "close", subject: "route", from: "Leeds" },
  { action: "close", subject: "place", place: "Hull" },
  { action: "scale", subject: "cost", to: "York", value: 1.07 },
];
const WINTER: Scenario = { name: "Winter", edits: EDITS };
const SUMMER: Scenario = { name: "Summer", edits: EDITS.slice(0, 1) };

test.each(EDITS)("the fields of a saved change state it again: %j", (edit) =>
  expect(editOf(formOf(edit))).toEqual(edit),
);

test("a saved number can be changed, and its change keeps its place in the order", () => {
  const open = withoutChange(withChangeOpen(draftOf(WINTER), EDITS[1]), 0);
  const draft = withChangeOpen(open, open.edits[1]);
  expect(draft.change.value).toBe("7");
  const { edits } = scenarioOf({ ...draft, change: { ...draft.change, value: "20" } })!;
  expect(edits).toEqual([EDITS[1], EDITS[2], { ...EDITS[3], value: 1.2 }]);
});

test("a renamed scenario leaves no copy, and takes no other's place", () => {
  const saved = [WINTER, SUMMER];
  expect(savedWith(saved, { ...WINTER, name: "Frost" }, "Winter").map(({ name }) => name)).toEqual(["Summer", "Frost"]);
  expect(() => savedWith(saved, { ...WINTER, name: "Summer" }, "Winter")).toThrow(
    'Another scenario is called "Summer"',
  );
  expect(savedWith(saved, WINTER)).toEqual([SUMMER, WINTER]);
});

test("a change of -150% is refused as it is stated", () => {
  expect(() => editOf({ ...NO_CHANGE, subject: "demand", value: "-150" })).toThrow("cannot fall by more than 100%");
});
