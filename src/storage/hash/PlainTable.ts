/*
 * When `HashMap` grows, and where it puts an entry, as observed on JDK 25:
 * - `put` appends to the chain, and doubles the table afterwards if the size is then over the threshold;
 * - `compute`, `computeIfAbsent` and `merge` prepend, and double beforehand if the size is already over it;
 * - a small table also doubles when `put` makes a chain 9 long, or one of the others makes it 8 long.
 */
import { checkUnchanged, MAX_INT, requireAtLeast } from "../../core/checks.js";
import type { Links } from "../linked/Links.js";
import { type Remapping, skipsRemapping, type When } from "../mapProtocol.js";
import { capacityFor, HashTable, MAX_CAPACITY, SMALLEST_WITH_TREES, spreadHash } from "./HashTable.js";

/** The initial capacity at which so many mappings fit under the default load factor. */
export function capacityToHold(count: number): number {
  return Math.ceil(requireAtLeast(count, 0, "the expected size") / 0.75);
}

export class PlainTable<K, V> extends HashTable<K, V> {
  /** Whether reaching an entry moves it to the end of `links`. */
  accessOrder = false;
  private growths = 0;

  constructor(
    readonly loadFactor: number,
    links: Links | null,
  ) {
    super(links);
  }

  put(key: K, value: V, overwrite: boolean): V | undefined {
    const hash = spreadHash(key);
    const slot = this.find(key, hash);
    if (slot > 0) {
      const old = this.valueAt(slot);
      if (overwrite || old === null) this.setValue(slot, value);
      this.touch(slot);
      return old;
    }
    if (this.capacity === 0) this.grow();
    this.insert(key, hash, value, 0 - slot, false);
    if (slot <= -8 && this.capacity < SMALLEST_WITH_TREES) this.grow();
    if (this.size > this.threshold) this.grow();
    return undefined;
  }

  /** `owner` is told if the key is new, once it is in. */
  remap(key: K, when: When, fn: Remapping<V>, owner: { $inserted(): void }): V | null {
    const hash = spreadHash(key);
    if (when !== "present" && (this.capacity === 0 || this.size > this.threshold)) this.grow();
    const slot = this.find(key, hash);
    const old = slot > 0 ? this.valueAt(slot) : null;
    if (skipsRemapping(when, old)) {
      if (old !== null) this.touch(slot);
      return old;
    }
    const { version, changes } = this;
    const value = fn(old) ?? null;
    checkUnchanged(this.changes, changes);
    // A nested call may have grown the table without changing a mapping.
    const depth = slot > 0 || version === this.version ? 0 - slot : 0 - this.find(key, hash);
    if (value === null) {
      if (slot > 0 && when !== "absent") this.remove(slot);
    } else if (slot > 0) {
      this.setValue(slot, value);
      this.touch(slot);
    } else {
      this.insert(key, hash, value, depth, true);
      if (depth >= 7 && this.capacity < SMALLEST_WITH_TREES) this.grow();
      owner.$inserted();
    }
    return value;
  }

  reserve(count: number): void {
    if (count === 0) return;
    if (this.capacity === 0) {
      const needed = Math.ceil(count / this.loadFactor);
      if (needed > this.threshold) this.threshold = capacityFor(needed);
    } else {
      while (count > this.threshold && this.capacity < MAX_CAPACITY) this.grow();
    }
  }

  /** Counts as an access. */
  touch(slot: number): void {
    if (this.accessOrder) this.move(slot, false);
  }

  /** Makes an entry the first or the last of `links`. */
  move(slot: number, toFront: boolean): void {
    const links = this.links as Links;
    if (links.step(0, !toFront) === slot) return;
    links.remove(slot);
    links.insert(slot, toFront ? links.next[0] : 0);
    this.version++;
  }

  /** The count of changes that an iterator must report. Growth alone is not one. */
  get changes(): number {
    return this.version - this.growths;
  }

  private grow(): void {
    const old = this.capacity;
    if (old === MAX_CAPACITY) return void (this.threshold = MAX_INT);
    const isDefault = old === 0 && this.threshold === 0;
    const capacity = old > 0 ? 2 * old : this.threshold || 16;
    // The JVM doubles a threshold that it has rounded, and computes a new one in single precision.
    const doubled = old >= 16 && capacity < MAX_CAPACITY ? this.threshold << 1 : 0;
    const fresh = isDefault ? 12 : Math.fround(capacity * this.loadFactor);
    this.threshold = doubled || (capacity < MAX_CAPACITY && fresh < MAX_CAPACITY ? Math.floor(fresh) : MAX_INT);
    this.growths++;
    this.setCapacity(capacity);
  }
}
