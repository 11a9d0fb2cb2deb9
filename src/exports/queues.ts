export { ArrayBlockingQueue } from "../java/util/concurrent/ArrayBlockingQueue.js";
export { Delayed } from "../java/util/concurrent/Delayed.js";
export { DelayQueue } from "../java/util/concurrent/DelayQueue.js";
export { LinkedTransferQueue } from "../java/util/concurrent/LinkedTransferQueue.js";
export { PriorityBlockingQueue } from "../java/util/concurrent/PriorityBlockingQueue.js";
export { SynchronousQueue } from "../java/util/concurrent/SynchronousQueue.js";
export { TransferQueue } from "../java/util/concurrent/TransferQueue.js";
