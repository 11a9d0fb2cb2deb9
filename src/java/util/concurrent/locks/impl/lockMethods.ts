/* What the public locks have in common, on top of their `LockState`. */
import { type Thread, threadOf } from "../../../../lang/Thread.js";
import type { Timed } from "../../impl/maybeTimed.js";
import { millisOf } from "../../TimeUnit.js";
import type { LockState } from "./LockState.js";

export function tryLock(state: LockState, shared: boolean, args: [] | Timed): boolean | Promise<boolean> {
  return args.length === 0 ? state.tryLock(shared) : state.tryLockWithin(shared, millisOf(args[0], args[1]), args[2]);
}

export function holdsOfCaller(state: LockState): number {
  return state.isHeldByCaller() ? state.holds : 0;
}

export function ownerOf({ owner }: LockState): Thread | null {
  return owner === null ? null : threadOf(owner);
}

export function ownerText(state: LockState): string {
  const owner = ownerOf(state);
  return owner === null ? "Unlocked" : `Locked by thread ${owner.getName()}`;
}
