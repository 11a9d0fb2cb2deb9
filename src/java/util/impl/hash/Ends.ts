import { failEmpty, unsupported } from "../../../../core/checks.js";
import type { Iterator } from "../../Iterator.js";
import type { EndMethods } from "../../SequencedCollection.js";
import type { Traversal } from "../map/Traversal.js";

/** The methods at the two ends of a view of a `LinkedHashMap`, for the three views to borrow. */
export abstract class Ends<E> implements EndMethods<E> {
  abstract readonly $traversal: Traversal<E> & { reversed(): Traversal<E> };

  addFirst(_element: E): void {
    unsupported(this, "addFirst");
  }

  addLast(_element: E): void {
    unsupported(this, "addLast");
  }

  getFirst(): E {
    return nonEmptyIterator(this, this.$traversal).next();
  }

  getLast(): E {
    return nonEmptyIterator(this, this.$traversal.reversed()).next();
  }

  removeFirst(): E {
    return removeNext(nonEmptyIterator(this, this.$traversal));
  }

  removeLast(): E {
    return removeNext(nonEmptyIterator(this, this.$traversal.reversed()));
  }
}

function nonEmptyIterator<E>(view: object, traversal: Traversal<E>): Iterator<E> {
  return traversal.isEmpty() ? failEmpty(view) : traversal.iterator();
}

function removeNext<E>(it: Iterator<E>): E {
  const element = it.next();
  it.remove();
  return element;
}
