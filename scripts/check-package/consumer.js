// What Node, npm and TypeScript make of the package.
import { equal } from "node:assert/strict";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProject, install, root, run } from "./project.js";

/** The names under which the package can be imported. */
const ENTRIES = Object.keys(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports).map(
  (path) => `java-util-concurrent${path.slice(1)}`,
);

const LOADING = `
  const { deepStrictEqual, match, strictEqual, throws } = require("node:assert");
  const globals = () => [globalThis, Object.prototype, Array.prototype, Function.prototype].map(Reflect.ownKeys);
  const before = globals();
  (async () => {
    for (const name of ${JSON.stringify(ENTRIES)}) {
      match(require.resolve(name), /dist.bundled/);
      for (const [key, value] of Object.entries(await import(name))) strictEqual(require(name)[key], value, key);
    }

    // Every entry point throws, and extends, the classes of the first.
    const { AbstractMap, IllegalArgumentException, IndexOutOfBoundsException, Throwable } = require("java-util-concurrent");
    for (const entry of ["", "/kotlin", "/kotlin/coroutines"]) {
      throws(() => new (require("java-util-concurrent" + entry).CopyOnWriteArrayList)().get(0), IndexOutOfBoundsException);
    }
    const shared = require("java-util-concurrent/workers");
    throws(() => new shared.SharedCopyOnWriteArrayList().get(0), IndexOutOfBoundsException);
    throws(() => shared.SharedSemaphore.attach({}), IllegalArgumentException);
    strictEqual(Object.prototype.isPrototypeOf.call(AbstractMap, shared.SharedConcurrentHashMap), true);
    strictEqual(Object.getPrototypeOf(shared.OutOfMemoryError), Throwable);

    throws(() => require("java-util-concurrent/dist/index.js"), { code: "ERR_PACKAGE_PATH_NOT_EXPORTED" });
    deepStrictEqual(globals(), before);
    console.log("loaded");
  })();
`;

/** Each shared class, made under `require` and changed under `import` in a worker. */
const SHARING = `
  const { Worker } = require("node:worker_threads");
  const shared = require("java-util-concurrent/workers");
  const objects = [
    [new shared.SharedConcurrentHashMap(), "put", "a", 1],
    [new shared.SharedConcurrentSkipListMap(), "put", "b", 2],
    [new shared.SharedConcurrentSkipListSet(), "add", 3],
    [new shared.SharedCopyOnWriteArrayList(), "add", 4],
    [new shared.SharedLinkedBlockingQueue(), "offer", 5],
    [new shared.SharedAtomicInteger(), "set", 6],
    [new shared.SharedAtomicLong(), "set", 7n],
    [new shared.SharedCountDownLatch(9), "countDown"],
    [new shared.SharedSemaphore(0), "release", 9],
  ];
  const workerData = objects.map(([object, ...call]) => [object.constructor.name, object.handle, ...call]);
  new Worker("./sharingWorker.js", { workerData }).on("exit", () => {
    console.log(objects.map(([object]) => object.getCount?.() ?? object.availablePermits?.() ?? object).join(" "));
  });
`;

const SHARING_WORKER = `
  import { workerData } from "node:worker_threads";
  import * as shared from "java-util-concurrent/workers";
  for (const [type, handle, method, ...args] of workerData) shared[type].attach(handle)[method](...args);
`;

export function checkManifest(tarball) {
  run("npx", ["publint", "run", tarball, "--strict"], root);
  run("npx", ["attw", tarball, "--profile", "esm-only"], root);
}

export function checkLoading(project) {
  writeFileSync(join(project, "loading.cjs"), LOADING);
  equal(run(process.execPath, ["loading.cjs"], project), "loaded\n");
  writeFileSync(join(project, "sharing.cjs"), SHARING);
  writeFileSync(join(project, "sharingWorker.js"), SHARING_WORKER);
  equal(run(process.execPath, ["sharing.cjs"], project), "{a=1} {b=2} [3] [4] [5] 6 7 8 9\n");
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
    ENTRIES.map((name, i) => `export * as entry${i} from "${name}";`).join("\n"),
  );
  // One example starts Node's workers.
  writeFileSync(join(project, "workerThreads.d.ts"), 'declare module "node:worker_threads";');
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
        JSON.stringify({ compilerOptions, include: ["*.ts", "examples/*/main.ts"] }),
      );
      tsc("-p", ".");
    }
    return tsc("--version").trim();
  });
  return ` (${versions.join(", ")})`;
}
