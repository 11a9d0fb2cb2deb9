/* Checks the invariants that the opening comments in src/storage state, by reading the storage directly. */
import assert from "node:assert/strict";
import { assertSame } from "./tools.js";

/** With `ordered` false, only the shape is checked: that much must survive a comparator that lies. */
export function checkStorage(container, ordered = true) {
  const { $map, $tree, $list, $table, $chain, $ring, $heap, $array, $items } = container;
  if ($map) checkStorage($map, ordered);
  else if ($tree) checkTree($tree, ordered);
  else if ($list) checkStorage($list, ordered);
  else if ($table?.buckets) checkChainedTable($table);
  else if ($table) checkHashTable($table);
  else if ($chain?.front) checkNodes($chain);
  else if ($chain) checkChain($chain);
  else if ($items?.ring) checkRing($items.ring);
  else if ($ring?.ranks) checkRankedRing($ring);
  else if ($ring) checkRing($ring);
  else if ($heap) checkHeap($heap, ordered);
  else assert(!($array?.items ?? $items).includes(undefined), "an array has no holes");
}

function checkTree(list, ordered) {
  let level = [list.root];
  assert.equal(list.root.parent, null);
  assert(list.height === 0 || list.root.keys.length >= 2, "a root branch has two keys");
  for (let height = list.height; ; height--) {
    level.forEach((node, i) => {
      assert(node.previous === (level[i - 1] ?? null) && node.next === (level[i + 1] ?? null), "a level is linked");
      assert.equal(node.items.length, node.keys.length);
      assert(node.keys.length <= list.width, "no node is overfull");
      assert(node === list.root || node.keys.length >= list.width >> 2, "no node is underfull");
      if (height === 0) return;
      node.items.forEach((child, j) => {
        assert(child.parent === node, "a child knows its parent");
        assert(Object.is(child.keys[0], node.keys[j]), "a branch key is first in its child");
      });
    });
    if (height === 0) break;
    level = level.flatMap((node) => node.items);
  }
  const keys = [].concat(...level.map((leaf) => leaf.keys));
  assert.equal(keys.length, list.size);
  for (let i = 1; ordered && i < keys.length; i++) assert(list.compare(keys[i - 1], keys[i]) < 0, "keys ascend");
}

function checkChainedTable({ buckets, capacity, size }) {
  let count = 0;
  buckets.forEach((first, bucket) => {
    for (let node = first; node !== undefined; node = node.next) {
      assert((node.hash & 0x7fffffff) % capacity === bucket, "a node is in the bucket of its hash");
      assert(++count <= size, "no chain loops");
    }
  });
  assert.equal(count, size);
}

function checkHashTable(table) {
  const heads = table.heads ?? [table.first];
  const previous = table.overflow?.previous;
  const jvmBucket = (slot) => table.hashAt(slot) & (table.capacity - 1);
  const slots = new Set();
  for (let bucket = 0; bucket < heads.length; bucket++) {
    let last = 0;
    for (let slot = heads[bucket]; slot !== 0; last = slot, slot = table.nextInChain(slot)) {
      assert(!slots.has(slot), "a slot is in one chain, once");
      slots.add(slot);
      assert((table.hashAt(slot) & (heads.length - 1)) === bucket, "an entry is in the bucket of its hash");
      if (last === 0) continue;
      assert(!previous || previous[slot] === last, "beside a long chain, every chain is linked both ways");
      assert(table.heads || jvmBucket(last) <= jvmBucket(slot), "a lone chain is in the JVM's order");
    }
    assert(!previous || last === 0 || previous[heads[bucket]] === last, "a chain's first slot points to its last");
  }
  assert.equal(slots.size, table.size);
  for (let slot = 1; 4 * slot <= table.cells.length; slot++) {
    for (const cell of [table.keyAt(slot), table.valueAt(slot)]) {
      assert((cell !== undefined) === slots.has(slot), "the slots in use, and no others, hold a key and a value");
    }
  }
  assert.equal(table.computing?.length ?? 0, 0, "no key stays locked");
  if (table.links) checkLinks(table.links, slots);
}

function checkLinks({ next, previous, ranks }, slots) {
  let count = 0;
  for (let slot = next[0], last = 0; ; last = slot, slot = next[slot]) {
    assert(previous[slot] === last, "the links agree both ways");
    if (slot === 0) break;
    assert(slots.has(slot) && ++count <= slots.size, "only slots in use are linked");
    assert(!ranks || last === 0 || ranks[last] < ranks[slot], "ranks rise");
  }
  assert.equal(count, slots.size);
  ranks?.forEach((rank, slot) => assert((rank !== 0) === slots.has(slot), "only slots in use have a rank"));
}

function checkChain({ items, size, first, end, links }) {
  let slot = first;
  for (let i = 0; i < items.length - 1; i++, slot = links.next[slot]) {
    assert(links.previous[links.next[slot]] === slot, "the links agree both ways");
    assert((items[slot] !== undefined) === i < size, "the elements come first in the circle");
    assert((slot === end) === (i === size) && (slot === first) === (i === 0), "each slot is in the circle once");
  }
  assert(slot === first && size < items.length - 1, "the circle is closed, and has a free slot");
}

function checkRankedRing({ cells, ranks, head, span, size }) {
  const inSpan = Array.from({ length: span }, (_, i) => (head + i) % cells.length);
  assert.equal(inSpan.filter((cell) => cells[cell] !== undefined).length, size);
  assert.equal(cells.filter((element) => element !== undefined).length, size, "free cells hold nothing");
  assert(span === 0 || cells[head] !== undefined, "the head is no gap");
  assert(
    inSpan.every((cell, i) => i === 0 || ranks[inSpan[i - 1]] < ranks[cell]),
    "ranks rise",
  );
}

function checkNodes({ front, back, size }) {
  let [live, removed] = [0, 0];
  for (let node = front.next; node !== back; node = node.next) {
    assert(node.previous.next === node && node.next.previous === node, "the links agree both ways");
    if (node.item === null) removed++;
    else live++;
  }
  assert.equal(live, size);
  assert(removed <= 2 * size + 4, "removed nodes do not pile up");
}

function checkRing({ cells, head, size }) {
  const used = Array.from(cells, (cell) => cell !== undefined);
  const inRing = used.map((_, i) => (i - head + cells.length) % cells.length < size);
  assertSame(used, inRing, "cells in use");
}

function checkHeap(heap, ordered) {
  const { cells } = heap;
  assert(!cells.includes(undefined), "a heap has no holes");
  for (let i = 1; ordered && i < cells.length; i++) {
    assert(heap.order.compare(cells[(i - 1) >> 1], cells[i]) <= 0, "no parent is greater than its child");
  }
}
