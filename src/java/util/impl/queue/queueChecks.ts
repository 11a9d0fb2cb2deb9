/* The refusals that several queues share. */
import { IllegalArgumentException, IllegalStateException } from "../../../../core/exceptions.js";
import { describe } from "../../../../core/text.js";

export function failFull(element: unknown): never {
  throw new IllegalStateException(`the queue is full, so ${describe(element)} was not added`);
}

/** The first check of `addAll`. */
export function refuseItself(queue: unknown, c: unknown): void {
  if (c === queue) throw new IllegalArgumentException("a queue cannot be added to itself");
}
