import { declareClass } from "../../core/classes.js";
import type { Strand } from "../../waiting/Strand.js";
import { ThreadLocal } from "./ThreadLocal.js";

/**
 * A {@link ThreadLocal} whose value a new thread takes over from the thread that creates it.
 *
 * @example
 * ```ts
 * const tenant = new InheritableThreadLocal<string>();
 * tenant.set("north");
 * await runInThread(() => tenant.get()); // "north"
 * tenant.remove();
 * ```
 * @group java.lang
 */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  static {
    declareClass(this, "InheritableThreadLocal");
  }

  /** What a new thread starts with: the parent's very value, unless a subclass overrides this. It runs in the parent. */
  protected childValue(parentValue: T): T {
    return parentValue;
  }

  /** @internal */
  override $store(strand: Strand, value: T): T | null {
    const childValue = (parentValue: unknown): unknown => this.childValue(parentValue as T) ?? null;
    (strand.heirlooms ??= new Map()).set(this.$key, { value: value ?? null, childValue });
    return value ?? null;
  }
}
