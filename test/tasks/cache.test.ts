import { ProblemError } from "../../src/core/errors";
import { gridOf } from "../../src/cells/sheet/grid";
import { solvedFor } from "../../src/tasks/formulas/cache";

/** A list with one route from each source, to a destination of its own. */
function diagonalList(size: number, cost: number) {
  const line = (cells) => gridOf(Array.from({ length: size }, (_, index) => cells(index)));
  return {
    costs: line((index) => [`From ${index}`, `To ${index}`, cost]),
    supply: line((index) => [`From ${index}`, 1]),
    demand: line((index) => [`To ${index}`, 1]),
  };
}

test("the memory bound counts the table that a list becomes, not the list's cells", () => {
  const cached = [1, 2, 3].map((cost) => solvedFor(diagonalList(1000, cost), "min"));
  expect(solvedFor(diagonalList(1000, 2), "min") === cached[1]).toBe(true);
  expect(solvedFor(diagonalList(1000, 1), "min") === cached[0]).toBe(false);
});

test.each([
  ["a lack of memory is tried again", new RangeError("Array buffer allocation failed"), 2],
  ["a fault of the problem is remembered", new ProblemError("invalid", "A supply is negative."), 1],
])("%s", (key, error, runs) => {
  const cached = solvedFor(diagonalList(3, 1), "min");
  const work = jest.fn(() => {
    throw error;
  });
  expect(() => cached.memoise(key, work)).toThrow(error);
  expect(() => cached.memoise(key, work)).toThrow(error);
  expect(work).toHaveBeenCalledTimes(runs);
});
