/** The check values are SciPy 1.17's, from ttest_1samp, and from wilcoxon with the method that each test names. */
import { pairedT, quantile, wilcoxon } from "../../../src/core/compare/benchmark/statistics";
import { seeded } from "../../support/random";

test("Darwin's maize plants give Fisher's t of 2.148, and the exact Wilcoxon p", () => {
  const differences = [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75];
  expect(pairedT(differences)).toEqual({
    t: expect.closeTo(2.14798746133112, 12),
    p: expect.closeTo(0.0497029440218, 12),
  });
  expect(wilcoxon(differences)).toEqual({ rankSums: [96, 24], p: 0.041259765625 });
});

test.each([
  ["permutation", 2, 7, 11, 1, 2, 0.2951672353008665, 0, 0.5],
  ["permutation", 9, 7, 11, 3, 2.529822128134703, 0.03526520347508002, 3.5, 0.046875],
  ["exact", 10, 37, 101, 20.25, 3.5888500314936485, 0.005849283091314498, 4, 0.013671875],
  ["exact", 40, 37, 101, 35.25, 3.563158016456374, 0.0009856594697833722, 189, 0.002392230499026482],
  ["asymptotic", 200, 7, 11, 4, 4.474384954867661, 1.2878662530416221e-5, 5329, 2.3404227461588855e-5],
  ["asymptotic", 1000, 37, 101, 49, 1.1323436100719113, 0.25776171152888455, 235131, 0.25973306544822683],
  ["asymptotic", 1000, 37, 101, 40, 10.893926455519422, 3.422027747382273e-26, 156657, 7.009500773532567e-23],
])("%s, on %i values of (i x %i) mod %i - %p", (_, length, step, modulus, offset, t, tP, lesserSum, wilcoxonP) => {
  const differences = Array.from({ length }, (_, at) => (((at + 1) * step) % modulus) - offset);
  const student = pairedT(differences);
  const { rankSums, p } = wilcoxon(differences);
  expect(rankSums[1]).toBe(lesserSum);
  for (const ratio of [student.t / t, student.p / tP, p / wilcoxonP]) expect(ratio).toBeCloseTo(1, 9);
});

test("with ties and zeros, Wilcoxon's p is the share of all the choices of signs that are as extreme", () => {
  const random = seeded(1);
  for (let round = 0; round < 30; round++) {
    const differences = Array.from({ length: random.between(1, 10) }, () => random.between(-2, 4));
    const unequal = differences.filter(Boolean);
    const count = (holds) => unequal.filter(holds).length;
    const ranks = unequal.map((own) => {
      const size = Math.abs(own);
      return count((other) => Math.abs(other) < size) + (count((other) => Math.abs(other) === size) + 1) / 2;
    });
    const signed = (isPositive) => Math.abs(ranks.reduce((sum, rank, at) => sum + (isPositive(at) ? rank : -rank), 0));
    const all = Array.from({ length: 2 ** ranks.length }, (_, signs) => signed((at) => (signs >> at) & 1));
    expect(wilcoxon(differences).p).toBe(
      all.filter((sum) => sum >= signed((at) => unequal[at] > 0)).length / all.length,
    );
  }
});

test("no difference is no evidence, and neither is one pair", () => {
  for (const differences of [[], [0, 0, 0], [5]])
    expect([pairedT(differences).p, wilcoxon(differences).p]).toEqual([1, 1]);
  expect(pairedT([0.1, 0.1, 0.1])).toEqual({ t: Infinity, p: 0 });
});

test("quartiles are interpolated as in Microsoft's example for QUARTILE.INC", () => {
  expect([0, 0.25, 0.5, 1].map((share) => quantile([1, 2, 4, 7, 8, 9, 10, 12], share))).toEqual([1, 3.5, 7.5, 12]);
});
