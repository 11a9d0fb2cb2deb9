/**
 * Collections and synchronizers in shared memory, which several workers read and write at once. One side constructs an
 * object and sends its `handle`; each other side opens that with the class's `attach`.
 * @module java-util-concurrent/workers
 */

export { type Codec, jsonCodec } from "./Codec.js";
export { OutOfMemoryError } from "./OutOfMemoryError.js";
export { SharedAtomicInteger } from "./SharedAtomicInteger.js";
export { SharedAtomicLong } from "./SharedAtomicLong.js";
export { SharedConcurrentHashMap } from "./SharedConcurrentHashMap.js";
export { SharedConcurrentSkipListMap } from "./SharedConcurrentSkipListMap.js";
export { SharedConcurrentSkipListSet } from "./SharedConcurrentSkipListSet.js";
export { SharedCopyOnWriteArrayList } from "./SharedCopyOnWriteArrayList.js";
export { SharedCountDownLatch } from "./SharedCountDownLatch.js";
export type { SharedHandle } from "./SharedHandle.js";
export type { SharedKeySetView } from "./SharedKeySetView.js";
export { SharedLinkedBlockingQueue } from "./SharedLinkedBlockingQueue.js";
export type { AttachOptions, SharedOptions } from "./SharedOptions.js";
export { SharedSemaphore } from "./SharedSemaphore.js";
