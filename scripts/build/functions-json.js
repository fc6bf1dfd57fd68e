const path = require("node:path");
const { generateCustomFunctionsMetadata } = require("custom-functions-metadata");
const { anchorOf } = require("./help-pages");
const { BASE_URL, ROOT } = require("./places");

const SOURCE = "src/functions/functions.ts";

/** The custom enum that Excel offers for an argument of each name. An older Excel takes the argument as plain text. */
const LISTS = { method: "Method", objective: "Objective" };

function withList(parameter) {
  return Object.hasOwn(LISTS, parameter.name) ? { ...parameter, customEnumId: LISTS[parameter.name] } : parameter;
}

/** src/functions/blanks.ts needs addresses. Microsoft allows those of the arguments only with a matrix as the result. */
function addressOption({ parameters, result }) {
  if (!parameters.some(({ dimensionality }) => dimensionality === "matrix")) return {};
  return result.dimensionality === "matrix" ? { requiresParameterAddresses: true } : { requiresAddress: true };
}

/** What Excel is told about the formulas, from their `@customfunction` comments. */
async function functionsJson() {
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(path.join(ROOT, SOURCE));
  if (!metadataJson) throw new Error(`${SOURCE}: ${errors.join("\n") || "no function is marked @customfunction."}`);
  const { functions, enums, ...flags } = JSON.parse(metadataJson);
  const metadata = {
    ...flags,
    // The generator keeps the quotation marks of a member such as "row-minima" in its name.
    enums: enums.map((list) => ({
      ...list,
      values: list.values.map((value) => ({ ...value, name: value.name.replaceAll('"', "") })),
    })),
    // Without this, an error cell in a range never reaches the formula, which then cannot say where it is.
    allowErrorForDataTypeAny: true,
    // Excel opens only an absolute helpUrl.
    functions: functions.map((formula) => ({
      ...formula,
      parameters: formula.parameters.map(withList),
      options: { ...formula.options, ...addressOption(formula) },
      helpUrl: `${BASE_URL}help/formulas.html#${anchorOf(`LDVAM.${formula.name}`)}`,
    })),
  };
  return new Map([["functions.json", JSON.stringify(metadata, null, 2)]]);
}

module.exports = { functionsJson };
