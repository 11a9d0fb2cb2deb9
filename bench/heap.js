/** The heap and array buffers in use after garbage collection. Needs `node --expose-gc`. */
export function bytesInUse() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
