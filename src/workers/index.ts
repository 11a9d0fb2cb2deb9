/**
 * Collections and synchronizers in shared memory, which several workers read and write at once. One side constructs an
 * object and sends its `handle`; each other side opens that with the class's `attach`.
 * @module java-util-concurrent/workers
 */

export { type Codec, jsonCodec } from "./Codec.js";
export { OutOfMemoryError } from "./OutOfMemoryError.js";
export type { SharedHandle } from "./SharedHandle.js";
export type { AttachOptions, SharedOptions } from "./SharedOptions.js";
