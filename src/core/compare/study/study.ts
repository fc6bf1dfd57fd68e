/** Compares starting methods over many random problems. The same options always give the same result. */

import { buildModel } from "../../model";
import { entrantOf, runTrial, type Trial, type Trials } from "../benchmark/trials";
import { type MethodList, methodsOf } from "../race";
import { checkStudy, type StudyOptions } from "./options";
import { studyProblem } from "./problems";

/** A trial's name is its number, from 1 within its size. */
export interface Study extends Trials {
  readonly options: StudyOptions;
}

/** It is called after each problem, and may throw to stop the work. */
export type OnProgress = (done: number, all: number) => void;

/** @throws ProblemError "invalid" for options out of range. */
export function study(options: StudyOptions, wanted?: MethodList, onProgress?: OnProgress): Study {
  checkStudy(options);
  const methods = methodsOf(wanted);
  const trials: Trial[] = [];
  options.sizes.forEach(({ sources, destinations }, index, sizes) => {
    // A size given twice goes on to new problems, since counting the same ones again would fool the tests.
    const repeats = sizes
      .slice(0, index)
      .filter((size) => size.sources === sources && size.destinations === destinations);
    const first = repeats.length * options.count + 1;
    for (let number = first; number < first + options.count; number++) {
      const model = buildModel(studyProblem(options, { sources, destinations }, number));
      trials.push(runTrial(String(number), model, methods, { pivots: true, time: false }));
      onProgress?.(trials.length, options.count * sizes.length);
    }
  });
  return { options, entrants: methods.map(entrantOf), trials };
}
