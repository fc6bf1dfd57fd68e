import type { ProblemForm } from "../form";
import type { ProblemKind } from "./kind";
import type { KindId } from "./outcomes";
import { modelKind } from "./model";
import { rangesKind } from "./ranges";

const KINDS: { readonly [Kind in KindId]: ProblemKind<Kind> } = {
  ranges: rangesKind,
  model: modelKind,
};

export function kindOf(form: ProblemForm): ProblemKind<KindId> {
  return KINDS[form.kind];
}
