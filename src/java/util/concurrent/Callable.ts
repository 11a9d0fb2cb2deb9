import { requireCallable } from "./impl/executor/tasks.js";

/**
 * A task with a result: a function, or an object with `call()`. It may be async, and is then done when its promise settles.
 * @group java.util.concurrent
 */
export type Callable<V> =
  | (() => V | PromiseLike<V>)
  | {
      // This is `V | PromiseLike<V>`, spelled so that `V` is inferred from it only as a last resort. Every function
      // has a `call` method too, from which the compiler would infer `unknown`.
      /** Works out the result. */
      call(): (V & NonNullable<unknown>) | NoInfer<V> | PromiseLike<V>;
    };

/**
 * Calls a task of either form.
 *
 * @example
 * ```ts
 * await Callable.call(() => 1); // 1
 * await Callable.call({ call: async () => 2 }); // 2
 * ```
 * @group java.util.concurrent
 */
export const Callable = {
  /**
   * Java's `task.call()`. It returns what the task returns, so await it if the task may be async.
   * @throws NullPointerException if `task` is null
   */
  call<V>(task: Callable<V>): V | PromiseLike<V> {
    requireCallable(task);
    return typeof task === "function" ? task() : task.call();
  },
};
