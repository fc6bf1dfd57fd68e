/** ESLint rules on the graph of imports. Types and `import()` count, since they tie two files together just the same. */
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { preProcessFile } = require("typescript");

const resolve = (file, specifier) =>
  [".ts", ".tsx", "/index.ts"].map((ending) => path.resolve(path.dirname(file), specifier) + ending).find(existsSync);

/** Each file is scanned once in a run. */
const scanned = new Map();

function importsOf(file) {
  if (!scanned.has(file)) {
    const specifiers = preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
    scanned.set(
      file,
      specifiers.flatMap((specifier) => (specifier.startsWith(".") && resolve(file, specifier)) || []),
    );
  }
  return scanned.get(file);
}

/** The files on a way from one to another, or null. No way passes through those that are `seen`. */
function way(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return null;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = way(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return null;
}

/** A rule that reports whatever `check` says of each file that is imported. */
const onImports = (schema, checkerFor) => ({
  meta: { schema },
  create(context) {
    const check = checkerFor(context);
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration[source], ExportAllDeclaration"({ source }) {
        const target = source.value?.startsWith(".") && resolve(context.filename, source.value);
        const message = target && check(target);
        if (message) context.report({ node: source, message });
      },
    };
  },
});

const noCircle = onImports([], ({ filename, cwd }) => {
  const seen = new Set();
  return (target) => {
    const circle = way(target, filename, seen);
    return circle && `This closes a circle: ${circle.map((file) => path.relative(cwd, file)).join(" → ")}.`;
  };
});

/** The options are a folder and its subfolders, lowest first. "." stands for the files in the folder itself. */
const order = onImports([{ type: "string" }, { type: "array" }], ({ filename, options: [folder, layers] }) => {
  const layerOf = (file) => {
    const [first, ...rest] = path.relative(folder, file).split(path.sep);
    return rest.length > 0 ? first : ".";
  };
  const own = layerOf(filename);
  return (target) =>
    layers.indexOf(layerOf(target)) > layers.indexOf(own) &&
    `In ${path.basename(folder)}, each of these may import only those before it: ${layers.join(", ")}.`;
});

module.exports = { rules: { "no-circle": noCircle, order } };
