// Compiles the sources that compiler.ts has gathered, against the built package's declarations.
import { createRequire } from "node:module";
import { parentPort, workerData as sources } from "node:worker_threads";

// An `import` would first search its 9 MB of CommonJS for the names of exports.
const ts = createRequire(import.meta.url)("typescript");

const options = {
  strict: true,
  noImplicitOverride: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
  types: [],
};

const pathOf = ({ path }) => ts.sys.resolvePath(path).replaceAll("\\", "/");
const texts = new Map(sources.map((source) => [pathOf(source), source.text]));

const host = ts.createCompilerHost(options);
host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
// The build has checked the source, so an import of it gets the declarations that users get.
const cache = ts.createModuleResolutionCache(process.cwd(), host.getCanonicalFileName, options);
host.resolveModuleNameLiterals = (literals, importer) =>
  literals.map(({ text }) => {
    const name = text.replace(/^((\.\.\/)+)src\//, "$1dist/");
    return ts.resolveModuleName(name, importer, options, host, cache, undefined, ts.ModuleKind.ESNext);
  });

const program = ts.createProgram([...texts.keys()], options, host);

function lineOf({ file, start }) {
  return file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
}

const LITERAL = /^\s*\/\/ (".*"|\[.*\]|-?\d+(?:\.\d+|n)?|true|false|null)(?::.*)?$/;

function withAssertions(file) {
  const statements = file.statements.map((statement) => {
    const expected = file.text.slice(statement.end).split("\n")[0].match(LITERAL)?.[1];
    if (expected === undefined || !ts.isExpressionStatement(statement)) return statement.getText(file);
    return `deepStrictEqual(${statement.expression.getText(file)}, ${expected});`;
  });
  return ['import { deepStrictEqual } from "node:assert";', ...statements].join("\n");
}

function outcomeOf(source) {
  const file = program.getSourceFile(pathOf(source));
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  const deprecations = program.getSuggestionDiagnostics(file).filter((suggestion) => suggestion.reportsDeprecated);
  return {
    errors: errors.map(
      (error) => `${lineOf(error).trim()} ← ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`,
    ),
    deprecatedLines: deprecations.map((deprecation) => lineOf(deprecation)),
    withAssertions: withAssertions(file),
  };
}

parentPort.postMessage(sources.map(outcomeOf));
