// Completes the doc comments in the declarations that tsc left in dist/, for editors and for the reference.
//
// The source documents a method once, on its interface, and states what many methods throw once, on their class. An
// editor cannot put those together, nor tell which overload of a parent an override belongs to. So each overload gets
// its whole comment here, and a class repeats the signature of an inherited method whose comment is different for it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url)).replaceAll("\\", "/");
const read = (path) => readFileSync(path, "utf8");
const [here, root, dist] = [".", "../../", "../../dist/"].map(pathOf);
const entryPoints = Object.values(JSON.parse(read(`${root}package.json`)).exports).map(({ types }) =>
  pathOf(`../../${types}`),
);

// An incremental tsc writes only the files that changed. This remembers what it had written to the others.
const MEMORY = `${dist}.declarations.json`;
const last = existsSync(MEMORY) ? JSON.parse(read(MEMORY)) : { plain: {}, completed: {} };
const scripts = readdirSync(here)
  .map((name) => read(here + name))
  .join("");

const names = readdirSync(dist, { recursive: true })
  .filter((name) => name.endsWith(".d.ts"))
  .map((name) => name.replaceAll("\\", "/"));
const onDisk = new Map(names.map((name) => [name, read(dist + name)]));
const isUntouched = (name) => onDisk.get(name) === last.completed[name];

if (scripts !== last.scripts || !names.every(isUntouched)) {
  const { completeComments } = await import("./Completion.js");
  const byName = (textOf) => Object.fromEntries(names.map((name) => [name, textOf(name)]));
  const plain = byName((name) => (isUntouched(name) ? last.plain[name] : onDisk.get(name)));
  const results = completeComments(new Map(names.map((name) => [dist + name, plain[name]])), entryPoints);
  const completed = byName((name) => results.get(dist + name) ?? plain[name]);
  writeFileSync(MEMORY, JSON.stringify({ scripts, plain, completed }));
  for (const name of names) if (completed[name] !== onDisk.get(name)) writeFileSync(dist + name, completed[name]);
}
