// Compiles and runs every ```ts block of the guides and of the doc comments. `expression; // literal` is an assertion.
import { expect } from "chai";
import { transformSync } from "esbuild";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { mock } from "node:test";
import { pathToFileURL } from "node:url";
import { compile } from "./support/compiler.js";

const FOLDER = "build/samples";
const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const blocksOf = (text) => [...text.matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1]);

/** A doc comment's example leaves out its imports. A Kotlin one takes a name from its own entry point first. */
async function withImports(code, file) {
  const entries = ["/kotlin/coroutines", "/kotlin", "/workers", ""].filter((entry) => file.startsWith(`src${entry}`));
  const missing = new Set(/^import /m.test(code) ? [] : code.match(/\w+/g));
  let imports = "";
  for (const entry of entries.map((entry) => `java-util-concurrent${entry}`)) {
    const names = Object.keys(await import(entry)).filter((name) => missing.delete(name));
    imports += `import { ${names.join(", ")} } from "${entry}";\n`;
  }
  return imports + code;
}

// The project has no types for Node, so these stand in for the ones that the guide to workers uses.
const NODE_TYPES = `declare module "node:worker_threads" {
  export const isMainThread: boolean, workerData: any;
  export class Worker {
    constructor(file: URL, options: { workerData: unknown });
    on(event: "error", listener: (error: Error) => void): this;
  }
}`;
compile({ path: `${FOLDER}/node.d.ts`, text: NODE_TYPES });

const samples = [];
for (const file of ["README.md", "CONTRIBUTING.md", ...filesIn("docs", ".md"), ...filesIn("src", ".ts")]) {
  const text = readFileSync(file, "utf8");
  const isSource = file.endsWith(".ts");
  for (const [i, block] of blocksOf(isSource ? text.replace(/^ *\* ?/gm, "") : text).entries()) {
    const code = isSource ? await withImports(block, file) : block;
    const path = `${FOLDER}/${file.replace(/\W/g, "-")}-${i + 1}`;
    samples.push({ name: `${file}, sample ${i + 1}`, path, compiled: compile({ path: `${path}.mts`, text: code }) });
  }
}

async function runSample(path, { withAssertions }) {
  writeFileSync(`${path}.js`, transformSync(withAssertions, { loader: "ts", target: "es2022" }).code);
  const log = mock.method(console, "log", () => {});
  try {
    await import(pathToFileURL(`${path}.js`).href);
  } finally {
    log.mock.restore();
  }
}

describe("the samples in the documentation", () => {
  before(() => {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
  });

  for (const { name, path, compiled } of samples) {
    it(`${name} compiles, and gives what it says`, async () => {
      const sample = await compiled();
      expect(sample.errors).to.deep.equal([]);
      await runSample(path, sample);
    });
  }

  const wrong = compile({ path: `${FOLDER}/wrong.mts`, text: "1 + 1; // 3" });
  it("would fail if one stated a wrong result", async () => {
    expect(await runSample(`${FOLDER}/wrong`, await wrong()).catch((error) => error.code)).to.equal("ERR_ASSERTION");
  });
});
