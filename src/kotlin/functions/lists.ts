/* Reads the arguments that Kotlin types as `List`, without copying them. */
import { checkIndex, failExpecting, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { isObject } from "../../core/equality.js";
import { isKind, Kind } from "../../core/kinds.js";
import { isPlainArray } from "../../core/long.js";
import { AbstractList } from "../../java/util/AbstractList.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { List, ListLike } from "../collections/List.js";
import { views } from "../views/factory.js";

/** A live, read-only list on an array. A change of length is the structural change that it can see. */
class ArrayAsList<E> extends AbstractList<E> {
  static {
    declareClass(this, "List");
    // Iterators and sub-lists watch `modCount`, so here that is the length.
    Object.defineProperty(this.prototype, "modCount", {
      get(this: ArrayAsList<unknown>) {
        return this.size();
      },
      set() {},
    });
  }

  constructor(private readonly $items: readonly E[]) {
    super();
  }

  size(): number {
    return this.$items.length;
  }

  get(index: number): E {
    checkIndex(index, this.$items.length);
    return this.$items[index] ?? (null as E);
  }
}

function isKotlinList(value: unknown): boolean {
  return isObject(value) && "$contents" in value && "subList" in value;
}

export function isListLike<E>(value: Iterable<E>): value is ListLike<E> {
  return isPlainArray(value) || isKind(value, Kind.List) || isKotlinList(value);
}

/** A Kotlin list itself, or a live, read-only view of an array or a Java list. */
export function asList<E>(source: ListLike<E>): List<E> {
  if (!isListLike<E>(requireNonNull(source, "the list") as Iterable<E>)) {
    failExpecting("an array or a list", source);
  }
  if (Array.isArray(source)) return views.list<E>(new ArrayAsList(source));
  return isKind(source, Kind.List) ? views.list(source as JavaList<E>) : (source as List<E>);
}
