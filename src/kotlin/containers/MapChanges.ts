import { checkUnchanged, requireFunction, requireNonNull } from "../../core/checks.js";
import { equal } from "../../core/equality.js";
import type { HashMap } from "../../java/util/HashMap.js";
import { mappingsOf } from "../../java/util/impl/collection/inputs.js";
import type { DirectMap } from "../views/storage.js";
import { TableChanges } from "./TableChanges.js";

/** The changes that a write makes to a `HashMap` or a `LinkedHashMap`. Each method answers as theirs does. */
export class MapChanges<K, V> extends TableChanges<K, V, HashMap<K, V>> implements DirectMap<K, V> {
  get(key: K): V | null {
    const mapping = this.find(key);
    return mapping === null ? this.copy().get(key) : (mapping.value ?? null);
  }

  getOrDefault(key: K, defaultValue: V): V {
    return this.get(key) ?? ((this.containsKey(key) ? null : (defaultValue ?? null)) as V);
  }

  containsKey(key: K): boolean {
    const mapping = this.find(key);
    return mapping === null ? this.copy().containsKey(key) : mapping.value !== undefined;
  }

  put(key: K, value: V): V | null {
    const mapping = this.find(key);
    const old = mapping?.value ?? null;
    return mapping !== null && this.tryStore(mapping, key, value, "append") ? old : this.copy().put(key, value);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  putAll(from: Iterable<readonly [K, V]>): void {
    const { keys, values } = mappingsOf<K, V>(from);
    // Many mappings may make the table grow beforehand, which only the real `putAll` knows how to do.
    if (this.copied === null && this.isWorthKeeping(keys.length)) keys.forEach((key, i) => this.put(key, values[i]));
    else this.copy().putAll(keys.map((key, i) => [key, values[i]] as const));
  }

  remove(key: K): V | null;
  remove(key: K, value: V): boolean;
  remove(key: K, ...expected: V[]): V | null | boolean {
    if (expected.length === 0) {
      const mapping = this.find(key);
      return mapping === null ? this.copy().remove(key) : (this.delete(mapping) ?? null);
    }
    const matches = this.containsKey(key) && equal(expected[0], this.get(key));
    if (matches) this.remove(key);
    return matches;
  }

  compute(key: K, remap: (key: K, value: V | null) => V | null | undefined): V | null {
    requireFunction(remap, "the function");
    const old = this.get(key);
    return this.settle(
      key,
      this.evaluate(() => remap(key ?? (null as K), old)),
    );
  }

  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | null {
    requireFunction(create, "the function");
    const old = this.get(key);
    if (old !== null) return old;
    const value = this.evaluate(() => create(key ?? (null as K)));
    return value === null ? null : this.settle(key, value);
  }

  computeIfPresent(key: K, remap: (key: K, value: NonNullable<V>) => V | null | undefined): V | null {
    requireFunction(remap, "the function");
    const old = this.get(key);
    return old == null
      ? null
      : this.settle(
          key,
          this.evaluate(() => remap(key ?? (null as K), old)),
        );
  }

  merge(key: K, value: V, combine: (old: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null {
    const given = requireNonNull(value, "the value");
    requireFunction(combine, "the function");
    return this.compute(key, (_, old) => (old == null ? given : combine(old, given)));
  }

  /** Calls a user's function, which must not insert or remove. */
  private evaluate(fn: () => V | null | undefined): V | null {
    const before = this.structuralChanges();
    const value = fn() ?? null;
    checkUnchanged(this.structuralChanges(), before);
    return value;
  }

  /** Stores what such a function gave; null removes the key. */
  private settle(key: K, value: V | null): V | null {
    if (value === null) {
      this.remove(key);
    } else {
      const mapping = this.find(key);
      if (mapping === null || !this.tryStore(mapping, key, value, "prepend")) this.copy().compute(key, () => value);
    }
    return value;
  }
}
