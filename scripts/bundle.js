// Joins the modules that tsc left in dist/ into a few files in dist/bundled/, which Node loads several times sooner.
// Bundlers still get the separate modules, through the `module` condition in package.json: they can leave out a whole
// module that nothing imports, but not a class with a static block from the middle of one.
import { buildSync, transformSync } from "esbuild";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const outdir = join(root, "dist/bundled");

// Splitting puts what several entry points use in a file that they share, so that each class exists once.
const { outputFiles, metafile } = buildSync({
  absWorkingDir: root,
  entryPoints: Object.values(JSON.parse(read("package.json")).exports).map((conditions) => conditions.module),
  outbase: "dist",
  outdir,
  chunkNames: "shared-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  metafile: true,
  write: false,
});

/** esbuild writes `var List = class _List`, and stack traces would show the second name. */
const restoreClassNames = (code) =>
  code.replace(/^var (\w+) = class (_\w+) .*?^};$/gms, (statement, name, alias) =>
    statement.replace(new RegExp(`\\b${alias}\\b`, "g"), name),
  );

/** esbuild adds a number to a name that two modules use. */
const stem = (name) => name.replace(/\d+$/, "");

const variables = new Set(
  Object.keys(metafile.inputs).flatMap((path) =>
    Array.from(read(path).matchAll(/^(?:export )?(?:let|var) ([\w$]+)/gm), ([, name]) => stem(name)),
  ),
);

/** esbuild turns every top-level class and constant into a `var`, which the engine must read anew at each use. */
const restoreConstants = (code) =>
  code.replace(/^var ([\w$]+) =/gm, (declaration, name) =>
    variables.has(stem(name)) ? declaration : `const ${name} =`,
  );

/**
 * The engine also reads an imported or exported name anew at each use, even in the module that declares it. So such
 * names become copies, and the code uses only its own constants.
 */
function localizeBindings(code) {
  const bindingsIn = (list) =>
    list
      .split(",")
      .map((binding) => binding.trim().split(" as "))
      .map(([from, to = from]) => ({ from, to }));
  return code
    .replace(/^import {([^}]+)} from (.*);$/gm, (_, list, source) => {
      const bindings = bindingsIn(list);
      const imports = bindings.map(({ from, to }) => `${from} as imported$${to}`);
      const copies = bindings.map(({ to }) => `${to} = imported$${to}`);
      return `import { ${imports.join(", ")} } from ${source};\nconst ${copies.join(", ")};`;
    })
    .replace(/^export {([^}]+)};$/m, (_, list) => {
      const bindings = bindingsIn(list);
      const variable = bindings.find(({ from }) =>
        new RegExp(`^var ${from.replaceAll("$", "\\$")}[ ;]`, "m").test(code),
      );
      if (variable) throw new Error(`${variable.from} is a variable, so only its own module may use it`);
      const copies = bindings.map(({ from, to }) => `exported$${to} = ${from}`);
      const exports = bindings.map(({ to }) => `exported$${to} as ${to}`);
      return `const ${copies.join(", ")};\nexport { ${exports.join(", ")} };`;
    });
}

/** Half of the text is doc comments, which take time to load. The second pass lays the code out again, for stack traces. */
const dropComments = (code) => transformSync(transformSync(code, { minifyWhitespace: true }).code).code;

rmSync(outdir, { recursive: true, force: true });
for (const { path, text } of outputFiles) {
  const code = localizeBindings(restoreConstants(restoreClassNames(dropComments(text))));
  // Throws if a variable was taken for a constant.
  transformSync(code, { sourcefile: path, logOverride: { "assign-to-constant": "error" } });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
}
