export { InheritableThreadLocal } from "../java/lang/InheritableThreadLocal.js";
export { runInThread } from "../java/lang/runInThread.js";
export { Runnable } from "../java/lang/Runnable.js";
export { Thread } from "../java/lang/Thread.js";
export { IllegalMonitorStateException, IllegalThreadStateException } from "../java/lang/threadExceptions.js";
export { ThreadLocal } from "../java/lang/ThreadLocal.js";
export { ThreadState } from "../java/lang/ThreadState.js";
export { TimeoutException } from "../java/util/concurrent/TimeoutException.js";
