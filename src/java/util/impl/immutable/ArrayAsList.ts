import { checkIndex } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { AbstractList } from "../../AbstractList.js";

/** The list of `Arrays.asList`: it reads and writes the caller's array, and cannot change its length. */
export class ArrayAsList<E> extends AbstractList<E> {
  static {
    declareClass(this, "ArrayAsList");
  }

  constructor(private readonly $array: E[]) {
    super();
  }

  size(): number {
    return this.$array.length;
  }

  get(index: number): E {
    checkIndex(index, this.$array.length, ArrayIndexOutOfBoundsException);
    return this.$array[index] ?? (null as E);
  }

  override set(index: number, element: E): E {
    const old = this.get(index);
    this.$array[index] = element ?? (null as E);
    return old;
  }
}
