// Fills one shared collection to ten million: `node bench/workers/growth.js class integers|strings`. Prints JSON.
import { KINDS, loadSharedWithSiblingsUsed } from "./shared.js";

const SIZES = [100_000, 1_000_000, 10_000_000];
/** Keys are made this many at a time, untimed. */
const BATCH = 100_000;

const [className, kind] = process.argv.slice(2);
const collection = new (await loadSharedWithSiblingsUsed())[className]();
const insert = "offer" in collection ? (key) => collection.offer(key) : (key, i) => collection.put(key, i);

/** How far into its buffer the collection has written. The host backs no more than that with memory. */
function bytesTouched({ buffer }) {
  return 4 * (new Int32Array(buffer, 0, buffer.byteLength / 4).findLastIndex((word) => word !== 0) + 1);
}

const figures = {};
let millis = 0;
for (let size = BATCH; size <= SIZES.at(-1); size += BATCH) {
  const keys = KINDS[kind](BATCH, size - BATCH);
  const start = performance.now();
  for (let i = 0; i < BATCH; i++) insert(keys[i], i);
  millis += performance.now() - start;
  if (collection.size() !== size) throw new Error(`the ${className} has the wrong size`);
  if (!SIZES.includes(size)) continue;
  figures[size.toLocaleString("en")] = { nanos: (millis * 1e6) / size, bytes: bytesTouched(collection.handle) / size };
}
console.log(JSON.stringify(figures));
