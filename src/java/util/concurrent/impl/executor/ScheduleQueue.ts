import { MAX_INT } from "../../../../../core/checks.js";
import { declareClass } from "../../../../../core/classes.js";
import { ClassCastException } from "../../../../../core/exceptions.js";
import { Kind } from "../../../../../core/kinds.js";
import type { LongLike } from "../../../../../core/long.js";
import { describe } from "../../../../../core/text.js";
import { resolved } from "../../../../../waiting/pacing.js";
import { KeepAlive } from "../../../../../waiting/timer.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";
import { AbstractQueue } from "../../../AbstractQueue.js";
import type { Iterator } from "../../../Iterator.js";
import type { BlockingQueue } from "../../BlockingQueue.js";
import { Delayed } from "../../Delayed.js";
import { millisOf, type TimeUnit } from "../../TimeUnit.js";
import { drainByPolling, isTimed } from "../queue/blockingCalls.js";
import { CopyIterator } from "../queue/CopyIterator.js";
import { DelayGate, delayOfHead } from "../queue/DelayGate.js";
import { ScheduleHeap } from "./ScheduleHeap.js";

/** The queue of a scheduled pool or a timer. It acts as a `DelayQueue`, and holds Node only for tasks that will run. */
export class ScheduleQueue<E extends Delayed> extends AbstractQueue<E> implements BlockingQueue<E> {
  static {
    declareClass(this, "DelayedWorkQueue", Kind.BlockingQueue);
  }

  private readonly heap = new ScheduleHeap<E>();
  private readonly gate = new DelayGate(this.heap, () => this.keepAlive);
  private servedByDaemons = true;
  private shutDown = false;

  /** Keeps Vue from wrapping the queue and its tasks in proxies, so tasks can be found by identity. */
  get [Symbol.toStringTag](): string {
    return "DelayedWorkQueue";
  }

  size(): number {
    return this.heap.size;
  }

  remainingCapacity(): number {
    return MAX_INT;
  }

  offer(task: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  offer(task: E): boolean;
  offer(task: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (this.heap.add(this.$admit(task)) === 0) this.gate.headArrived();
    else if (this.heap.stillToRun.size === 1) this.restartTimer();
    return isTimed(timeout, unit) ? resolved(true) : true;
  }

  put(task: E): Promise<void> {
    this.offer(task);
    return resolved(undefined);
  }

  poll(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<E | null>;
  poll(): E | null;
  poll(timeout?: LongLike, unit?: TimeUnit, options?: WaitOptions): E | null | Promise<E | null> {
    if (isTimed(timeout, unit)) return this.gate.pollWithin(millisOf(timeout, unit), options);
    return delayOfHead(this.heap) > 0 ? null : this.gate.afterRemoval(this.heap.poll());
  }

  take(options?: WaitOptions): Promise<E> {
    return this.gate.pollWithin(Infinity, options) as Promise<E>;
  }

  peek(): E | null {
    return this.heap.peek();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? super.remove() : this.gate.afterRemoval(this.heap.removeEqual(o));
  }

  drainTo(target: { add(task: E): unknown } | E[], maxElements?: number): number {
    return drainByPolling(this, target, maxElements);
  }

  override clear(): void {
    this.gate.afterRemoval(this.heap.clear());
  }

  iterator(): Iterator<E> {
    return new CopyIterator(this.heap.cells.slice(), (task) => this.remove(task));
  }

  has(task: E): boolean {
    return this.heap.has(task);
  }

  /** The task stays in the queue, but Node need not wait for it. */
  noteCancelled(task: E): void {
    const { stillToRun } = this.heap;
    if (stillToRun.delete(task) && stillToRun.size === 0) this.restartTimer();
  }

  /** Call it for each thread that serves the queue, before that thread waits. */
  noteThread(isDaemon: boolean): void {
    this.servedByDaemons &&= isDaemon;
  }

  /** From now on even a cancelled task may be awaited, since the pool terminates only when it has left. */
  noteShutdown(): void {
    this.shutDown = true;
    this.restartTimer();
  }

  /** The workers wait as idle ones, so it is the gate's timer that keeps Node alive. */
  private get keepAlive(): KeepAlive {
    if (this.heap.stillToRun.size === 0) return this.shutDown ? KeepAlive.WhileAwaited : KeepAlive.Never;
    return this.servedByDaemons ? KeepAlive.WhileAwaited : KeepAlive.Always;
  }

  private restartTimer(): void {
    this.gate.afterRemoval(undefined);
  }

  override $admit(task: E): E {
    if (super.$admit(task) instanceof Delayed) return task;
    throw new ClassCastException(`${describe(task)} is no scheduled task; pass it to schedule() instead`);
  }
}
