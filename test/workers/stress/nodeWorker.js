import { parentPort } from "node:worker_threads";
import { answer } from "./jobs.js";

parentPort.on("message", async (message) => parentPort.postMessage(await answer(message)));
