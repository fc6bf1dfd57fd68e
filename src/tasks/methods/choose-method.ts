/** From the text by which the pane, a formula or the command asks for a method, to the method. */
import { findMethod, type Method, STARTING_METHODS } from "../../core/methods/registry";

/**
 * Takes an id, a name or a recipe's text. Recipes need the formula parser, so they are loaded on first use.
 * @throws ProblemError "invalid", with what to write instead.
 */
export async function chooseMethod(text: string): Promise<Method> {
  if (!isRecipeText(text)) return findMethod(text);
  return (await import(/* webpackChunkName: "recipes" */ "../../recipes/define-method")).defineMethod(text);
}

/** No id or name has an equals sign, and every recipe has. */
export function isRecipeText(text: string): boolean {
  return text.includes("=");
}

/** As `chooseMethod`, for an argument that may be left out. */
export async function chosenMethod(text: string | undefined): Promise<Method | undefined> {
  return text === undefined ? undefined : chooseMethod(text);
}

/** As `chooseMethod`, for a list in which "all" stands for every built-in starting method. */
export async function chooseMethods(texts: readonly string[]): Promise<Method[]> {
  const chosen = texts.map(async (text) => (/^all$/i.test(text.trim()) ? STARTING_METHODS : chooseMethod(text)));
  return (await Promise.all(chosen)).flat();
}
