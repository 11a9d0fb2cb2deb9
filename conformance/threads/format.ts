// Scripts of four threads that take turns, as java/turns/Script.java records them, and the groups that they belong to.

/**
 * - `thread` makes the call; -1 is code outside the four threads.
 * - `call` is such as `lock.tryLock(1,DAYS)`.
 * - `finished` lists the calls that ended in this step, in order: `2=true`, `0=ok` for a void method, or
 *   `1=!InterruptedException`. A `*` after one means that its thread's interrupt flag is set.
 * - `state` is the result of each watched call after the step.
 */
export type Step = [thread: number, call: string, finished: string, state: string];

export type Script = [setUp: unknown[], watched: string[], keepsOrder: boolean, steps: Step[]];

/** Scripts by the name of their subject. */
export type Recording = Record<string, Script[]>;

/** The library under test: its source, its build, or a broken copy. */
export type Library = typeof import("../../src/index.js");

/** The named objects of a script. One called `close` is a function, which must end any threads that the script started. */
export type Objects = Record<string, unknown>;

/** Makes the objects that the Java subject made, from what its `setUp` returned. */
export type Subject = (library: Library, ...setUp: never[]) => Objects;

/** The default export of each file in groups/. Its recording is the file of the same name, ending in `.json.br`. */
export interface Group {
  /** A class in java/ with a `main` that calls `Script.record`, and a nested class `OfName` for each subject. */
  recorder: string;
  /** How many scripts of each subject are committed. */
  committedScripts: number;
  subjects: Record<string, Subject>;
}
