// Loads the built modules in every order that can matter, and prints what each reaches by its imports, as JSON.
// Run it with --experimental-vm-modules.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { SourceTextModule } from "node:vm";

const paths = readdirSync("dist", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".js") && !path.startsWith("bundled/"));
const resolve = (specifier, importer) => posix.join(posix.dirname(importer), specifier);

/** Returns a function that gives the module at a path, in a graph of its own. */
function freshGraph() {
  const graph = new Map();
  return (identifier) => {
    if (graph.has(identifier)) return graph.get(identifier);
    const module = new SourceTextModule(readFileSync(`dist/${identifier}`, "utf8"), { identifier });
    graph.set(identifier, module);
    return module;
  };
}

async function load(path, moduleAt) {
  const entry = moduleAt(path);
  if (entry.status === "unlinked") {
    await entry.link((specifier, importer) => moduleAt(resolve(specifier, importer.identifier)));
  }
  await entry.evaluate().catch((cause) => {
    throw new Error(`${path} cannot be loaded first`, { cause });
  });
}

const moduleAt = freshGraph();
const importsOf = (path) => moduleAt(path).dependencySpecifiers.map((specifier) => resolve(specifier, path));
const reach = {};
for (const path of paths) {
  const reached = new Set(importsOf(path));
  for (const module of reached) for (const next of importsOf(module)) reached.add(next);
  reach[path] = [...reached];
}

// Outside a cycle, a module always runs after all that it imports. Inside one, the order depends on where it is entered.
for (const path of paths) if (reach[path].includes(path)) await load(path, freshGraph());
for (const path of paths) await load(path, moduleAt);
console.log(JSON.stringify(reach));
