/* One thread sees its own writes in order, so Java's weaker forms of each access are further names for the plain one. */

/**
 * The variants of an atomic variable's methods that differ, on the JVM, in what other threads see.
 * @typeParam T - what is read
 * @typeParam In - what may be written
 * @typeParam Expected - what may be compared with
 * @group java.util.concurrent.atomic
 */
export interface MemoryOrders<T, In = T, Expected = In> {
  /** The same as `get`. */
  getAcquire(): T;
  /** The same as `get`. */
  getOpaque(): T;
  /** The same as `get`. */
  getPlain(): T;
  /** The same as `set`. */
  lazySet(newValue: In): void;
  /** The same as `set`. */
  setOpaque(newValue: In): void;
  /** The same as `set`. */
  setPlain(newValue: In): void;
  /** The same as `set`. */
  setRelease(newValue: In): void;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetAcquire(expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetPlain(expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetRelease(expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetVolatile(expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndExchange`. */
  compareAndExchangeAcquire(expectedValue: Expected, newValue: In): T;
  /** The same as `compareAndExchange`. */
  compareAndExchangeRelease(expectedValue: Expected, newValue: In): T;
}

/**
 * The variants of an atomic array's methods that differ, on the JVM, in what other threads see.
 * @typeParam T - what is read
 * @typeParam In - what may be written
 * @typeParam Expected - what may be compared with
 * @group java.util.concurrent.atomic
 */
export interface ArrayMemoryOrders<T, In = T, Expected = In> {
  /** The same as `get`. */
  getAcquire(index: number): T;
  /** The same as `get`. */
  getOpaque(index: number): T;
  /** The same as `get`. */
  getPlain(index: number): T;
  /** The same as `set`. */
  lazySet(index: number, newValue: In): void;
  /** The same as `set`. */
  setOpaque(index: number, newValue: In): void;
  /** The same as `set`. */
  setPlain(index: number, newValue: In): void;
  /** The same as `set`. */
  setRelease(index: number, newValue: In): void;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetAcquire(index: number, expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetPlain(index: number, expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetRelease(index: number, expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when the value is the expected one. */
  weakCompareAndSetVolatile(index: number, expectedValue: Expected, newValue: In): boolean;
  /** The same as `compareAndExchange`. */
  compareAndExchangeAcquire(index: number, expectedValue: Expected, newValue: In): T;
  /** The same as `compareAndExchange`. */
  compareAndExchangeRelease(index: number, expectedValue: Expected, newValue: In): T;
}

const VARIANTS = {
  get: ["getAcquire", "getOpaque", "getPlain"],
  set: ["lazySet", "setOpaque", "setPlain", "setRelease"],
  compareAndSet: [
    "weakCompareAndSetAcquire",
    "weakCompareAndSetPlain",
    "weakCompareAndSetRelease",
    "weakCompareAndSetVolatile",
  ],
  compareAndExchange: ["compareAndExchangeAcquire", "compareAndExchangeRelease"],
} satisfies Record<string, (keyof MemoryOrders<unknown>)[]>;

/** Gives a class the methods of {@link MemoryOrders} or {@link ArrayMemoryOrders}. */
export function addMemoryOrders(type: { readonly prototype: Record<keyof typeof VARIANTS, unknown> }): void {
  for (const [plain, variants] of Object.entries(VARIANTS)) {
    const method = Object.getOwnPropertyDescriptor(type.prototype, plain)!;
    for (const variant of variants) Object.defineProperty(type.prototype, variant, method);
  }
}
