// Loads each built module as the first of a fresh module graph, and prints what each imports, as JSON.
// Run it with --experimental-vm-modules.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { SourceTextModule } from "node:vm";

const paths = readdirSync("dist", { recursive: true }).map((path) => path.replaceAll("\\", "/"));
const sources = new Map(
  paths.filter((path) => path.endsWith(".js")).map((path) => [path, readFileSync(`dist/${path}`, "utf8")]),
);
const resolve = (specifier, importer) => posix.join(posix.dirname(importer), specifier);
const imports = {};

for (const first of sources.keys()) {
  const graph = new Map();
  const moduleAt = (identifier) => {
    if (!graph.has(identifier)) graph.set(identifier, new SourceTextModule(sources.get(identifier), { identifier }));
    return graph.get(identifier);
  };
  const entry = moduleAt(first);
  await entry.link((specifier, importer) => moduleAt(resolve(specifier, importer.identifier)));
  await entry.evaluate().catch((cause) => {
    throw new Error(`${first} cannot be loaded first`, { cause });
  });
  imports[first] = entry.dependencySpecifiers.map((specifier) => resolve(specifier, first));
}
console.log(JSON.stringify(imports));
