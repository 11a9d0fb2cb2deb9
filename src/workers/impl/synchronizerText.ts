import { identityHash } from "../../core/identity.js";

/** Java's `Object.toString`, followed by `[state]`. The hash is that of this worker's object. */
export function synchronizerText(owner: object, state: string): string {
  return `${owner.constructor.name}@${identityHash(owner).toString(16)}[${state}]`;
}
