import type { Enumeration } from "../java/util/Enumeration.js";
import { Iterator } from "../java/util/Iterator.js";
import { declareClass } from "./kinds.js";

/** Another iterator's elements, without `remove`. It serves as an `Enumeration` too. */
export class ReadOnlyIterator<E> extends Iterator<E> implements Enumeration<E> {
  static {
    declareClass(this, "ReadOnlyIterator");
  }

  constructor(private readonly source: Iterator<E>) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.next();
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): E {
    return this.next();
  }

  asIterator(): Iterator<E> {
    return this;
  }
}
