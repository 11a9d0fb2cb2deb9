/**
 * What one worker sends to another to share an object. It survives `postMessage` and `workerData`, but not JSON. Pass it
 * to `attach` of the class that it came from.
 * @group java.util.concurrent
 */
export interface SharedHandle {
  /** The memory that holds the object. Its layout is private: writing to it corrupts the object. */
  readonly buffer: SharedArrayBuffer;
}
