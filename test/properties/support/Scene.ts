import { keyClass } from "./keys.js";
import { range } from "./tools.js";

/**
 * A container of the keys 0, 4, 8 and so on, whose `hashCode`, `equals` and `compareTo` all lead to `onCall`. The call
 * under test adds keys that are 1 more than those, and the hostile callback keys that are 3 more.
 */
export class Scene {
  /** Its argument is true for a function that was passed to the call, as opposed to a method of a key. */
  onCall = null;
  /** The contents, had only the callback changed them. */
  model;
  /** The keys that the callback has added or removed. */
  meddled = new Set();

  constructor(
    public subject,
    { size, buckets, comparable },
  ) {
    const rank = comparable || subject.order === "sorted" || subject.order === "heap" ? (id) => id : undefined;
    this.Key = keyClass({ hash: (id) => (id >> 2) % buckets, rank, onCall: () => this.onCall?.() });
    this.model = new Set(range(0, 4 * size, 4));
    this.root = subject.of(this.keys([...this.model]));
  }

  keys(ids) {
    return ids.map((id) => new this.Key(id));
  }

  add(id) {
    this.subject.add(this.root, new this.Key(id));
    this.model.add(id);
    this.meddled.add(id);
  }

  remove(id) {
    this.subject.remove(this.root, new this.Key(id));
    this.model.delete(id);
    this.meddled.add(id);
  }

  clear() {
    this.root.clear();
    this.model.clear();
    this.meddled = { has: () => true, add() {} };
  }

  /** Runs `action` without calling `onCall`. */
  quietly = (action) => {
    const { onCall } = this;
    this.onCall = null;
    try {
      return action();
    } finally {
      this.onCall = onCall;
    }
  };

  /** The argument of a call from the table, with all its keys inside the view. */
  argumentFor(view, percent) {
    const start = view.ranged || view.sliced ? this.model.size >> 2 : 0;
    const end = this.model.size - start;
    const [from, to] = this.keys([4 * start, 4 * end]);
    const window = { start, end, from, to };
    const id = 4 * (start + Math.floor(((end - start) * percent) / 100));
    const nearby = range(id, Math.min(id + 96, 4 * end), 8);
    return {
      view,
      c: view.open(this.root, window),
      m: view.mapOf?.(this.root, window),
      present: new this.Key(id),
      absent: new this.Key(id + 1),
      first: new this.Key(0),
      some: this.keys(nearby),
      fresh: this.keys(nearby.map((each) => each + 1)),
      quietly: this.quietly,
      spy:
        (fn) =>
        (...args) => (this.onCall?.(true), fn(...args)),
    };
  }
}
