// Bytes an entry for a million integer keys, in a process of its own: `memory.js suite library`. Prints JSON.
import { bytesInUse } from "./heap.js";
import { integers } from "./keys.js";
import { fill } from "./mapCases.js";
import { loadSuite } from "./suites.js";

const COUNT = 1_000_000;

function measure(library, keys) {
  const before = bytesInUse();
  const map = fill(library, keys);
  const full = bytesInUse() - before;
  for (let i = 0; i < COUNT; i++) if (i % 100 !== 0) library.remove(map, keys[i]);
  const thinned = bytesInUse() - before;
  if (library.size(map) !== COUNT / 100) throw new Error("the map has the wrong size");
  return { full: full / keys.length, thinned: thinned / keys.length };
}

const [suiteName, libraryName] = process.argv.slice(2);
const library = await (await loadSuite(suiteName)).libraries[libraryName]();
const keys = integers(COUNT);
const random = measure(library, keys);
const ascending = measure(
  library,
  keys.sort((a, b) => a - b),
);
console.log(JSON.stringify({ random: random.full, ascending: ascending.full, "after removing 99%": random.thinned }));
