/** A formula that cannot be evaluated. Its message goes on from a subject, such as the cell's name. */
export class Unsupported extends Error {}

export function notLinear(what: string): never {
  throw new Unsupported(
    `${what}, which is not linear. Only sums of variable cells times constants can be solved here.`,
  );
}
