/** From the text by which the pane, a formula or the command asks for a method, to the method. */
import { findMethod, type Method } from "../../core/methods/registry";

/** @throws ProblemError "invalid", with what to write instead. */
export async function chooseMethod(text: string): Promise<Method> {
  return findMethod(text);
}

/** As `chooseMethod`, for an argument that may be left out. */
export async function chosenMethod(text: string | undefined): Promise<Method | undefined> {
  return text === undefined ? undefined : chooseMethod(text);
}
