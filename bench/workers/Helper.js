// A worker thread that runs the jobs of jobs.js.
import { once } from "node:events";
import { Worker } from "node:worker_threads";

export class Helper {
  worker = new Worker(new URL("jobs.js", import.meta.url));

  /** Gives the thread its next job, which it prepares untimed. */
  async assign(job, settings, transferList) {
    this.worker.postMessage({ job, settings }, transferList);
    await once(this.worker, "message");
  }

  /** Has the thread do its job once, and gives the result. */
  async run() {
    this.worker.postMessage("run");
    return (await once(this.worker, "message"))[0];
  }
}
