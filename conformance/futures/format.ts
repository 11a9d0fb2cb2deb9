// Random graphs of CompletableFuture stages, as Graphs.java records them.

/**
 * - `call` is a method and its arguments, with the receiver first: `thenCombineAsync f0 f3 fn,7,none,f1,v7 queue`. A function
 *   has a number, an effect that it has on some future when it is called, that future, and what it returns or throws.
 * - `log` lists the calls of functions and executors within the step, in order, and then the step's result.
 * - `states` has the first letter of each future's state after the step, perhaps with its number of dependents.
 */
export type Step = [call: string, log: string, states: string];

/** `readings` has, for each future at the end, the outcome of every way to read it. */
export type Graph = [countsDependents: boolean, steps: Step[], readings: string[]];

/** The library under test: its source or its build. */
export type Library = typeof import("../../src/index.js");
