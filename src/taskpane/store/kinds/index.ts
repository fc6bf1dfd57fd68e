import type { ProblemForm } from "../form";
import type { KindId, ProblemKind } from "./kind";
import { modelKind } from "./model";
import { rangesKind } from "./ranges";

const KINDS: { readonly [Kind in KindId]: ProblemKind<Kind> } = {
  ranges: rangesKind,
  model: modelKind,
};

export function kindOf(form: ProblemForm): ProblemKind<KindId> {
  return KINDS[form.kind];
}
