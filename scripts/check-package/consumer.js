// What Node, npm and TypeScript make of the package.
import { equal } from "node:assert/strict";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProject, install, root, run } from "./project.js";

const LOADING = `
  const { deepStrictEqual, match, strictEqual, throws } = require("node:assert");
  const globals = () => [globalThis, Object.prototype, Array.prototype, Function.prototype].map(Reflect.ownKeys);
  const before = globals();
  (async () => {
    for (const entry of ["", "/kotlin", "/kotlin/coroutines"]) {
      const name = "java-util-concurrent" + entry;
      strictEqual(typeof require(name).CopyOnWriteArrayList, "function");
      match(require.resolve(name), /dist.bundled/);
      for (const [key, value] of Object.entries(await import(name))) strictEqual(require(name)[key], value, key);
    }
    const { IndexOutOfBoundsException } = require("java-util-concurrent");
    for (const entry of ["/kotlin", "/kotlin/coroutines"]) {
      throws(() => new (require("java-util-concurrent" + entry).CopyOnWriteArrayList)().get(0), IndexOutOfBoundsException);
    }
    throws(() => require("java-util-concurrent/dist/index.js"), { code: "ERR_PACKAGE_PATH_NOT_EXPORTED" });
    deepStrictEqual(globals(), before);
    console.log("loaded");
  })();
`;

export function checkManifest(tarball) {
  run("npx", ["publint", "run", tarball, "--strict"], root);
  run("npx", ["attw", tarball, "--profile", "esm-only"], root);
}

export function checkLoading(project) {
  writeFileSync(join(project, "loading.cjs"), LOADING);
  equal(run(process.execPath, ["loading.cjs"], project), "loaded\n");
}

export function checkGitInstall(folder) {
  checkLoading(createProject(folder, [`git+${pathToFileURL(root)}`]));
}

/** The examples, and the package's own declarations, under an old and the newest compiler with no Node types. */
export function checkTypes(project) {
  install(project, ["typescript-5@npm:typescript@5", "typescript-newest@npm:typescript@latest"]);
  equal(existsSync(join(project, "node_modules/@types/node")), false);
  cpSync(join(root, "examples"), join(project, "examples"), { recursive: true });
  writeFileSync(
    join(project, "entries.ts"),
    ["", "/kotlin", "/kotlin/coroutines"]
      .map((entry, i) => `export * as entry${i} from "java-util-concurrent${entry}";`)
      .join("\n"),
  );
  const versions = ["typescript-5", "typescript-newest"].map((compiler) => {
    const tsc = (...args) => run(process.execPath, [`node_modules/${compiler}/bin/tsc`, ...args], project);
    for (const [module, moduleResolution] of [
      ["nodenext", "nodenext"],
      ["esnext", "bundler"],
    ]) {
      const compilerOptions = {
        module,
        moduleResolution,
        target: "es2022",
        strict: true,
        noEmit: true,
        skipLibCheck: false,
        types: [],
      };
      writeFileSync(
        join(project, "tsconfig.json"),
        JSON.stringify({ compilerOptions, include: ["entries.ts", "examples/*/main.ts"] }),
      );
      tsc("-p", ".");
    }
    return tsc("--version").trim();
  });
  return ` (${versions.join(", ")})`;
}
