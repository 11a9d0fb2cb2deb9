export { AssertionError } from "../java/lang/AssertionError.js";
export { Double } from "../java/lang/Double.js";
export { Enum, type EnumClass } from "../java/lang/Enum.js";
export {
  ArithmeticException,
  ArrayStoreException,
  NegativeArraySizeException,
  NumberFormatException,
} from "../java/lang/exceptions.js";
export { Integer } from "../java/lang/Integer.js";
export { Long } from "../java/lang/Long.js";
export { Record, Record as JavaRecord } from "../java/lang/Record.js";
export { System } from "../java/lang/System.js";

export { BitSet } from "../java/util/BitSet.js";
export { EnumMap } from "../java/util/EnumMap.js";
export { EnumSet } from "../java/util/EnumSet.js";
export { Hashtable } from "../java/util/Hashtable.js";
export { IdentityHashMap } from "../java/util/IdentityHashMap.js";
export { Random } from "../java/util/Random.js";
export { SplittableRandom } from "../java/util/SplittableRandom.js";
export { StringJoiner } from "../java/util/StringJoiner.js";
export { UUID } from "../java/util/UUID.js";
export type { PrimitiveArray, PrimitiveElement } from "../java/util/PrimitiveArray.js";
export type { RandomGenerator } from "../java/util/random/RandomGenerator.js";

export type * from "../java/util/function/consumers.js";
export * from "../java/util/function/functions.js";
export * from "../java/util/function/operators.js";
export * from "../java/util/function/predicates.js";
export type * from "../java/util/function/suppliers.js";
export { Function as JavaFunction } from "../java/util/function/functions.js";

export { ThreadLocalRandom } from "../java/util/concurrent/ThreadLocalRandom.js";
export { AtomicBoolean } from "../java/util/concurrent/atomic/AtomicBoolean.js";
export { AtomicInteger } from "../java/util/concurrent/atomic/AtomicInteger.js";
export { AtomicIntegerArray } from "../java/util/concurrent/atomic/AtomicIntegerArray.js";
export { AtomicLong } from "../java/util/concurrent/atomic/AtomicLong.js";
export { AtomicLongArray } from "../java/util/concurrent/atomic/AtomicLongArray.js";
export { AtomicMarkableReference } from "../java/util/concurrent/atomic/AtomicMarkableReference.js";
export { AtomicReference } from "../java/util/concurrent/atomic/AtomicReference.js";
export { AtomicReferenceArray } from "../java/util/concurrent/atomic/AtomicReferenceArray.js";
export { AtomicStampedReference } from "../java/util/concurrent/atomic/AtomicStampedReference.js";
export { DoubleAccumulator } from "../java/util/concurrent/atomic/DoubleAccumulator.js";
export { DoubleAdder } from "../java/util/concurrent/atomic/DoubleAdder.js";
export { LongAccumulator } from "../java/util/concurrent/atomic/LongAccumulator.js";
export { LongAdder } from "../java/util/concurrent/atomic/LongAdder.js";
