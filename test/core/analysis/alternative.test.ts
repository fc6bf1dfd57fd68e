import { alternativePlan, furtherPlan, hasUniqueOptimum } from "../../../src/core/analysis/alternative";
import { sensitivity } from "../../../src/core/analysis/sensitivity";
import { assertOptimal } from "../../support/certificate";
import { written, writtenTable } from "../../support/problems";
import { allOptima, distanceBetween, feasibleProblems, optimumOf, shipmentsOf, tinyProblems } from "./support";

test("uniqueness agrees with trying every plan", () => {
  const problems = tinyProblems(900);
  const truths = problems.map((problem) => allOptima(problem).length === 1);
  expect(truths.filter((unique) => !unique).length).toBeGreaterThan(30);
  expect(problems.map(hasUniqueOptimum)).toEqual(truths);
  expect(problems.map((problem) => sensitivity(problem).unique)).toEqual(truths);
  expect(problems.map((problem) => alternativePlan(problem) === null)).toEqual(truths);
});

test("further plans never repeat, and reach all six of an assignment whose costs are equal", () => {
  const allFound = (problem) => {
    const known = [optimumOf(problem).shipments];
    for (let next; (next = furtherPlan(problem, known));) {
      expect(known).not.toContainEqual(next.shipments);
      known.push(next.shipments);
    }
    return known;
  };
  expect(allFound(written("1 1 1; 1 1 1; 1 1 1", "1 1 1", "1 1 1"))).toHaveLength(6);
  for (const problem of tinyProblems(80)) {
    const [optima, found] = [allOptima(problem), allFound(problem)];
    expect(optima).toEqual(expect.arrayContaining(found));
    expect(found.length > 1).toBe(optima.length > 1);
  }
});

test("the alternative differs from whichever optimal plan is given", () => {
  for (const problem of tinyProblems(150)) {
    const optima = allOptima(problem);
    for (const given of optima.slice(0, 10)) {
      const other = alternativePlan(problem, given);
      expect(other === null).toBe(optima.length === 1);
      if (other === null) continue;
      expect(optima).toContainEqual(other.shipments);
      expect(other.shipments).not.toEqual(given);
    }
  }
});

test("with any kind of number, an alternative is optimal and different, and exists just if the optimum is not unique", () => {
  let found = 0;
  for (const problem of feasibleProblems(200)) {
    const { shipments } = optimumOf(problem)!;
    const other = alternativePlan(problem);
    expect(other === null).toBe(hasUniqueOptimum(problem));
    expect(alternativePlan(problem, shipments) === null).toBe(other === null);
    if (other === null) continue;
    found++;
    assertOptimal(problem, other);
    expect(distanceBetween(problem, shipments, other.shipments)).toBeGreaterThan(0.01);
  }
  expect(found).toBeGreaterThan(12);
});

test("routes that tie on cost do not make a second plan where nothing can move", () => {
  expect(hasUniqueOptimum(written("1 1; 1 1", "5 0", "2 3"))).toBe(true);
  expect(hasUniqueOptimum(written("1 1; 1 1", "4 1", "2 3"))).toBe(false);
});

test("the alternative shares no route with the plan, where that is possible", () => {
  const problem = written("1 1 5 5; 1 1 5 5; 5 5 2 2; 5 5 2 2", "3 3 4 4", "3 3 4 4");
  const other = alternativePlan(problem, shipmentsOf(writtenTable("3 0 0 0; 0 3 0 0; 0 0 4 0; 0 0 0 4")));
  expect(other?.shipments).toEqual(shipmentsOf(writtenTable("0 3 0 0; 3 0 0 0; 0 0 0 4; 0 0 4 0")));
});

test("a plan halfway between two optimal ones has an alternative", () => {
  const halves = shipmentsOf(writtenTable("0.5 0.5; 0.5 0.5"));
  expect(alternativePlan(written("1 1; 1 1", "1 1", "1 1"), halves)?.shipments).toHaveLength(2);
});
