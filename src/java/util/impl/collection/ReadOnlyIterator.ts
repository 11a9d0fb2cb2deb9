import { declareClass } from "../../../../core/classes.js";
import type { Enumeration } from "../../Enumeration.js";
import { Iterator } from "../../Iterator.js";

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
