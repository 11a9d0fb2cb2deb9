/* The exceptions that every layer throws. Those of a single class or package stand beside it. */
import { declareClass } from "./classes.js";
import { Exception, RuntimeException } from "./Throwable.js";

export {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  RuntimeException,
} from "./Throwable.js";

/**
 * A wait was ended by an interrupt of its thread, or through its signal. In that case the signal's reason is the cause.
 * @group java.lang
 */
export class InterruptedException extends Exception {
  static {
    declareClass(this, "InterruptedException");
  }
}

/**
 * A value has no natural order, or none in common with the value it was compared to.
 * @group java.lang
 */
export class ClassCastException extends RuntimeException {
  static {
    declareClass(this, "ClassCastException");
  }
}

/**
 * An index lies outside the list.
 * @group java.lang
 */
export class IndexOutOfBoundsException extends RuntimeException {
  static {
    declareClass(this, "IndexOutOfBoundsException");
  }
}

/**
 * An index lies outside a list for which the JVM reports an array's bounds, such as a copy-on-write list.
 * @group java.lang
 */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static {
    declareClass(this, "ArrayIndexOutOfBoundsException");
  }
}

/**
 * The collection, view or iterator does not allow this kind of change.
 * @group java.lang
 */
export class UnsupportedOperationException extends RuntimeException {
  static {
    declareClass(this, "UnsupportedOperationException");
  }
}

/**
 * A collection was changed under an iterator, view or running method that cannot follow the change.
 * @group java.util
 */
export class ConcurrentModificationException extends RuntimeException {
  static {
    declareClass(this, "ConcurrentModificationException");
  }
}

/**
 * An element was asked of an empty collection or an exhausted iterator.
 * @group java.util
 */
export class NoSuchElementException extends RuntimeException {
  static {
    declareClass(this, "NoSuchElementException");
  }
}
