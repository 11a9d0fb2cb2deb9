// Compiles and runs every ```ts block of the guides and of the doc comments. `expression; // literal` is an assertion.
import { expect } from "chai";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { mock } from "node:test";
import { pathToFileURL } from "node:url";
import ts from "typescript";

const FOLDER = "build/samples";
const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
  skipLibCheck: true,
};
const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const blocksOf = (text) => [...text.matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1]);

/** A doc comment's example leaves out its imports. A Kotlin one takes a name from its own entry point first. */
async function withImports(code, file) {
  const entries = ["/kotlin/coroutines", "/kotlin", ""].filter((entry) => file.startsWith(`src${entry}`));
  const missing = new Set(/^import /m.test(code) ? [] : code.match(/\w+/g));
  let imports = "";
  for (const entry of entries.map((entry) => `java-util-concurrent${entry}`)) {
    const names = Object.keys(await import(entry)).filter((name) => missing.delete(name));
    imports += `import { ${names.join(", ")} } from "${entry}";\n`;
  }
  return imports + code;
}

const samples = [];
for (const file of ["README.md", "CONTRIBUTING.md", ...filesIn("docs", ".md"), ...filesIn("src", ".ts")]) {
  const text = readFileSync(file, "utf8");
  const isSource = file.endsWith(".ts");
  for (const [i, block] of blocksOf(isSource ? text.replace(/^ *\* ?/gm, "") : text).entries()) {
    const code = isSource ? await withImports(block, file) : block;
    samples.push({ name: `${file}, sample ${i + 1}`, path: `${FOLDER}/${file.replace(/\W/g, "-")}-${i + 1}`, code });
  }
}

const LITERAL = /^\s*\/\/ (".*"|\[.*\]|-?\d+(?:\.\d+|n)?|true|false|null)(?::.*)?$/;

function withAssertions(code) {
  const source = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.ES2022);
  const statements = source.statements.map((statement) => {
    const expected = code.slice(statement.end).split("\n")[0].match(LITERAL)?.[1];
    if (expected === undefined || !ts.isExpressionStatement(statement)) return statement.getText(source);
    return `deepStrictEqual(${statement.expression.getText(source)}, ${expected});`;
  });
  return ['import { deepStrictEqual } from "node:assert";', ...statements].join("\n");
}

async function runSample(path, code) {
  const compilerOptions = { target: options.target, module: ts.ModuleKind.ES2022 };
  writeFileSync(`${path}.js`, ts.transpileModule(withAssertions(code), { compilerOptions }).outputText);
  const log = mock.method(console, "log", () => {});
  try {
    await import(pathToFileURL(`${path}.js`).href);
  } finally {
    log.mock.restore();
  }
}

describe("the samples in the documentation", () => {
  let program;

  before(() => {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    for (const { path, code } of samples) writeFileSync(`${path}.mts`, code);
    program = ts.createProgram(
      samples.map(({ path }) => `${path}.mts`),
      options,
    );
  });

  for (const { name, path, code } of samples) {
    it(`${name} compiles, and gives what it says`, async () => {
      const file = program.getSourceFile(`${path}.mts`);
      const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"))).to.deep.equal([]);
      await runSample(path, code);
    });
  }

  it("would fail if one stated a wrong result", async () => {
    expect(await runSample(`${FOLDER}/wrong`, "1 + 1; // 3").catch((error) => error.code)).to.equal("ERR_ASSERTION");
  });
});
