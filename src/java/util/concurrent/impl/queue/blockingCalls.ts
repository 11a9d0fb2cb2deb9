/* The parts of `offer`, `poll` and `drainTo` that are the same in every blocking queue. */
import { failExpecting, MAX_INT, requireInteger, requireNonNull } from "../../../../../core/checks.js";
import { IllegalArgumentException } from "../../../../../core/exceptions.js";
import { isPlainArray } from "../../../../../core/long.js";
import type { Gate } from "./Gate.js";

/** Whether `offer` or `poll` was called in the form that waits. Half of a time-out counts, so that it gets refused. */
export function isTimed(timeout: unknown, unit: unknown): boolean {
  return timeout !== undefined || unit !== undefined;
}

/** What `drainTo` fills. */
type Target<E> = { add(element: E): unknown } | E[];

/**
 * `drainTo`. It calls `moveOne` until that returns false or the limit is reached, and returns how many were moved.
 * `moveOne` passes the queue's head to the receiver that it is given, and removes it.
 */
export function drain<E>(
  queue: object,
  target: Target<E>,
  maxElements: number | undefined,
  moveOne: (receiver: (element: E) => void) => boolean,
): number {
  const receiver = receiverOf(queue, target);
  const limit = maxElements === undefined ? MAX_INT : requireInteger(maxElements, "maxElements");
  let moved = 0;
  while (moved < limit && moveOne(receiver)) moved++;
  return moved;
}

/** `drainTo` of the elements that a storage holds now. One that the target refuses stays. */
export function drainStorage<E>(
  queue: object,
  storage: { readonly size: number; handOverFirst(receiver: (element: E) => void): void },
  gate: Gate,
  target: Target<E>,
  maxElements: number | undefined,
): number {
  let left = storage.size;
  const moveOne = (receiver: (element: E) => void): boolean => {
    if (left-- === 0 || storage.size === 0) return false;
    storage.handOverFirst(receiver);
    return true;
  };
  return gate.holdingWaiters(() => drain(queue, target, maxElements, moveOne));
}

/** `drainTo` through the queue's own `poll`, so an element has left before the target sees it. */
export function drainByPolling<E>(
  queue: { poll(): E | null },
  target: Target<E>,
  maxElements: number | undefined,
): number {
  return drain(queue, target, maxElements, (receiver) => {
    const element = queue.poll();
    if (element != null) receiver(element);
    return element != null;
  });
}

function receiverOf<E>(queue: object, target: Target<E>): (element: E) => void {
  requireNonNull(target, "the target");
  if (target === queue) throw new IllegalArgumentException("a queue cannot be drained into itself");
  if (isPlainArray(target)) return (element) => target.push(element);
  if (typeof target.add !== "function") failExpecting("a collection or an array to drain into", target);
  return (element) => target.add(element);
}
