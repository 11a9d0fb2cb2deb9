import { requireRunnable } from "./impl/runnables.js";

/**
 * A task: a function, or an object with `run()`. It may be async, and is then done when its promise settles.
 * @group java.lang
 */
export type Runnable =
  | (() => unknown)
  | {
      /** Does the work. */
      run(): unknown;
    };

/**
 * Runs a task of either form.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * const tasks: Runnable[] = [() => log.push("function"), { run: async () => log.push("object") }];
 * for (const task of tasks) await Runnable.run(task);
 * log; // ["function", "object"]
 * ```
 * @group java.lang
 */
export const Runnable = {
  /**
   * Java's `task.run()`. It returns what the task returns, so await it if the task may be async.
   * @throws NullPointerException if `task` is null
   */
  run(task: Runnable): unknown {
    requireRunnable(task);
    return typeof task === "function" ? task() : task.run();
  },
};
