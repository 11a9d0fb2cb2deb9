import { requireFunction } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { inspectFields } from "../../core/inspectFields.js";
import { askingStrand, type Strand } from "../../waiting/Strand.js";

/**
 * A variable of which each thread has its own copy, kept across every `await` until the thread ends. All code that runs
 * in no thread shares one copy.
 *
 * @example
 * ```ts
 * const depth = ThreadLocal.withInitial(() => 0);
 * depth.set(5);
 * await runInThread(() => depth.get()); // 0
 * depth.get(); // 5
 * ```
 * @group java.lang
 */
export class ThreadLocal<T> {
  static {
    declareClass(this, "ThreadLocal");
    inspectFields(this, () => ({}));
  }

  /** @internal What threads file the value under. It is frozen, so it stays the same object behind a proxy of this one. */
  readonly $key: object = Object.freeze({});

  /**
   * A variable that starts, in each thread, as what `supplier` returns.
   * @throws NullPointerException if `supplier` is null
   */
  static withInitial<T>(supplier: () => T): ThreadLocal<T> {
    requireFunction(supplier, "the supplier");
    const local = new ThreadLocal<T>();
    local.initialValue = () => supplier();
    return local;
  }

  /** The value of a thread that has set none: `null`, unless a subclass overrides this. */
  protected initialValue(): T {
    return null as T;
  }

  /** This thread's value. As in Java, it is `null` if there is none and no initial value, whatever `T` says. */
  get(): T {
    const strand = askingStrand();
    const known = strand.locals?.get(this.$key) ?? strand.heirlooms?.get(this.$key);
    return (known === undefined ? this.$store(strand, this.initialValue()) : known.value) as T;
  }

  /** Sets this thread's value. */
  set(value: T): void {
    this.$store(askingStrand(), value);
  }

  /** Forgets this thread's value, so that the next `get` starts from the initial value again. */
  remove(): void {
    const strand = askingStrand();
    strand.locals?.delete(this.$key);
    strand.heirlooms?.delete(this.$key);
  }

  /** @internal */
  $store(strand: Strand, value: T): T | null {
    (strand.locals ??= new WeakMap()).set(this.$key, { value: value ?? null });
    return value ?? null;
  }
}
