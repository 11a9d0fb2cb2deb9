// Bytes for one tiny collection, ours and its peer's: `node --expose-gc bench/tinyMemory.js`. Prints JSON.
import * as ours from "java-util-concurrent";
import * as sdsl from "js-sdsl";
import { bytesInUse } from "./heap.js";
import { integers } from "./keys.js";
import { classIn, makers, sizeOf } from "./suites/tiny.js";

const COUNT = 20_000;
const LIBRARIES = { ours, "built-in": globalThis, "js-sdsl": sdsl };

function bytesEach(make, Class, size) {
  const keySets = Array.from({ length: COUNT }, (_, i) => integers(size, i * size));
  const kept = new Array(COUNT).fill(null);
  const before = bytesInUse();
  for (let i = 0; i < COUNT; i++) kept[i] = make(Class, keySets[i]);
  const bytes = bytesInUse() - before;
  if (!kept.every((made, i) => sizeOf(made) === keySets[i].length)) throw new Error("a collection has the wrong size");
  return Math.round(bytes / COUNT);
}

const figures = {};
for (const [className, byLibrary] of Object.entries(makers)) {
  for (const [library, make] of Object.entries(byLibrary)) {
    for (const size of [0, 3, 8]) {
      (figures[library] ??= {})[`${className} of ${size}`] = bytesEach(
        make,
        classIn(LIBRARIES[library], className),
        size,
      );
    }
  }
}
console.log(JSON.stringify(figures));
