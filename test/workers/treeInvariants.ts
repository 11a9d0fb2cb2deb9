// Checks the memory of a shared sorted map against the rules at the head of SharedTree.ts.
import { equal, ok } from "node:assert/strict";
import { EMPTY, readCell } from "../../src/workers/memory/cells.js";
import * as layout from "../../src/workers/storage/tree/nodes.js";

const { CAPACITY, COUNT, HIGH, itemAt, keyAt, LEVEL, LOW, NEXT, PARENT, PREVIOUS, SHAPE_LOCK, SIZE, TOP } = layout;
const LOCK_FLAGS = 7;

/** Returns the leaves, in order, and how many levels there are. */
export function checkTree(map) {
  const { region } = map.$tree;
  region.refresh();
  const { ints } = region;
  const boundAt = (at) => (ints[at] === EMPTY ? null : readCell(region, at));
  const leaves = [];

  function checkNode(node, parent, low, high) {
    const count = ints[node + COUNT];
    const level = ints[node + LEVEL];
    equal(ints[node + PARENT], parent, "the parent");
    ok(count <= CAPACITY && count >= (level > 0 ? 2 : parent === 0 ? 0 : 1), `${count} entries on level ${level}`);
    const keys = Array.from({ length: count }, (_, i) => readCell(region, keyAt(ints, node, i)));
    if (level === 0) return checkLeaf(node, keys, low, high);
    if (low !== null) equal(keys[0], low, "the first key of a branch");
    for (let i = 0; i < count; i++) {
      const child = ints[itemAt(ints, node, i)];
      equal(ints[child + LEVEL], level - 1, "the level of a child");
      checkNode(child, node, i === 0 ? low : keys[i], keys[i + 1] ?? high);
    }
  }

  function checkLeaf(leaf, keys, low, high) {
    equal(ints[leaf] & LOCK_FLAGS, 0, "a leaf's lock");
    equal(boundAt(leaf + LOW), low, "the low bound");
    equal(boundAt(leaf + HIGH), high, "the high bound");
    ok(
      keys.every((key, i) => (i === 0 ? low === null || key >= low : key > keys[i - 1])),
      "the order in a leaf",
    );
    ok(high === null || keys.at(-1) < high, "the last key of a leaf");
    leaves.push(leaf);
  }

  checkNode(ints[TOP], 0, null, null);
  leaves.forEach((leaf, i) => {
    equal(ints[leaf + NEXT], leaves[i + 1] ?? 0, "the next leaf");
    equal(ints[leaf + PREVIOUS], leaves[i - 1] ?? 0, "the previous leaf");
  });
  equal(
    ints[SIZE],
    leaves.reduce((sum, leaf) => sum + ints[leaf + COUNT], 0),
    "the size",
  );
  equal(ints[SHAPE_LOCK] & LOCK_FLAGS, 0, "the shape lock");
  return { leaves, levels: ints[ints[TOP] + LEVEL] + 1 };
}
