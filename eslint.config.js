const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const ts = require("typescript-eslint");
const imports = require("./scripts/lint/imports");

/** What each folder of src/ may import from the others. Data goes one way: cells, input, core, report, cells. */
const MAY_IMPORT = {
  core: [],
  cells: ["core"],
  formula: ["core", "cells"],
  recipes: ["core", "formula"],
  input: ["core", "cells"],
  "saved-model": ["core", "cells", "formula", "input"],
  report: ["core", "cells", "formula", "input", "saved-model"],
  tasks: ["core", "cells", "formula", "recipes", "input", "saved-model", "report"],
  worker: ["core", "cells", "input", "report", "tasks"],
  excel: ["core", "cells", "input", "report"],
  functions: ["core", "cells", "input", "report", "tasks", "worker", "excel"],
  taskpane: ["core", "cells", "recipes", "input", "report", "tasks", "worker", "excel", "functions"],
  cli: ["core", "cells", "formula", "input", "saved-model", "report", "tasks"],
};
/** The order inside src/input, lowest first. */
const INPUT_ORDER = ["headings", ".", "review", "mapping", "load", "find"];
const PORTABLE = ["core", "cells", "formula", "recipes", "input", "saved-model", "report", "tasks"];
/** The packages that a portable folder may import. */
const MAY_DEPEND_ON = {
  formula: ["@borgar/fx"],
  "saved-model": ["@borgar/fx"],
  input: ["valibot"],
  report: ["d3-geo", "d3-sankey", "topojson-client", "geojson"],
};
const OFFICE = ["Office", "Excel", "OfficeExtension", "OfficeRuntime"];
const PLATFORM = ["window", "document", "navigator", "self", "fetch", "process", "Buffer", "require"];
const HIGHS_LOADER = "src/core/linear/highs.ts";
const USE_LOADER = `Only ${HIGHS_LOADER} may import HiGHS.`;

function layer([folder, allowed]) {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const portable = PORTABLE.includes(folder);
  const dependencies = MAY_DEPEND_ON[folder] ?? ["nothing"];
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message: `${folder} may import only: ${allowed.join(", ")}.` },
    { regex: "^(\\.\\./)+(test|bench|demo)/", message: "Source never imports the tests, benchmark or demo." },
    ...(portable
      ? [
          {
            regex: `^(?!(${dependencies.join("|")})$)[^.]`,
            message: `${folder} may depend on: ${dependencies.join(", ")}.`,
          },
        ]
      : []),
    ...(folder === "cli" ? [] : [{ regex: "^node:", message: "Only the command runs on Node." }]),
  ];
  const globals = [
    ...(folder === "excel" ? [] : OFFICE),
    ...(folder === "functions" ? [] : ["CustomFunctions"]),
    ...(portable ? PLATFORM : []),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...globals] },
  };
}

module.exports = [
  { ignores: ["dist", "lib", ".cache"] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: {
      sourceType: "commonjs",
      globals: { process: "readonly", __dirname: "readonly", console: "readonly", URL: "readonly", Buffer: "readonly" },
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    plugins: { imports },
    rules: {
      "imports/no-circle": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  { files: ["src/input/**"], rules: { "imports/order": ["error", `${__dirname}/src/input`, INPUT_ORDER] } },
  ...Object.entries(MAY_IMPORT).map(layer),
  // HiGHS is large, so a single file loads it, and only on first use.
  {
    files: ["src/**"],
    ignores: [HIGHS_LOADER],
    rules: { "no-restricted-syntax": ["error", { selector: "[source.value=/^highs/]", message: USE_LOADER }] },
  },
  {
    files: [HIGHS_LOADER],
    rules: {
      "no-restricted-imports": "off",
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^[^.]", allowTypeImports: true, message: "Load HiGHS with import()." }] },
      ],
    },
  },
];
