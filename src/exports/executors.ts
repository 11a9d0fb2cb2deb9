export { AbstractExecutorService } from "../java/util/concurrent/AbstractExecutorService.js";
export { Callable } from "../java/util/concurrent/Callable.js";
export { CompletableFuture } from "../java/util/concurrent/CompletableFuture.js";
export type { CompletionService } from "../java/util/concurrent/CompletionService.js";
export { CompletionStage } from "../java/util/concurrent/CompletionStage.js";
export {
  CancellationException,
  CompletionException,
  ExecutionException,
  RejectedExecutionException,
} from "../java/util/concurrent/executionExceptions.js";
export { Executor, type ExecutorLike } from "../java/util/concurrent/Executor.js";
export { ExecutorCompletionService } from "../java/util/concurrent/ExecutorCompletionService.js";
export { Executors } from "../java/util/concurrent/Executors.js";
export { ExecutorService } from "../java/util/concurrent/ExecutorService.js";
export { Future } from "../java/util/concurrent/Future.js";
export { FutureState } from "../java/util/concurrent/FutureState.js";
export { FutureTask } from "../java/util/concurrent/FutureTask.js";
export type {
  RejectedExecutionHandler,
  RejectedExecutionHandlerLike,
} from "../java/util/concurrent/RejectedExecutionHandler.js";
export { RunnableFuture } from "../java/util/concurrent/RunnableFuture.js";
export { RunnableScheduledFuture } from "../java/util/concurrent/RunnableScheduledFuture.js";
export { ScheduledExecutorService } from "../java/util/concurrent/ScheduledExecutorService.js";
export { ScheduledFuture } from "../java/util/concurrent/ScheduledFuture.js";
export { ScheduledThreadPoolExecutor } from "../java/util/concurrent/ScheduledThreadPoolExecutor.js";
export type { ThreadFactory, ThreadFactoryLike } from "../java/util/concurrent/ThreadFactory.js";
export { ThreadPoolExecutor } from "../java/util/concurrent/ThreadPoolExecutor.js";
export { Timer } from "../java/util/Timer.js";
export { TimerTask } from "../java/util/TimerTask.js";
