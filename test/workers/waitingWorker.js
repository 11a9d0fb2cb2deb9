// The other side of waiting.test.ts. It makes each call that it is sent, and reports the start and the result.
import { parentPort, workerData } from "node:worker_threads";
import * as workers from "java-util-concurrent/workers";

if (workerData?.withoutWaitAsync) delete Atomics.waitAsync;

parentPort.on("message", async ({ type, handle, method, args }) => {
  const call = workers[type].attach(handle)[method](...args);
  parentPort.postMessage({ isStart: true });
  parentPort.postMessage({ result: await call });
});
