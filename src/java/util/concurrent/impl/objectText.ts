import { identityHash } from "../../../../core/hashing.js";

/** Java's `Object.toString`, followed by `[state]`. A subclass of `type` goes by its own name. */
export function objectText(owner: object, type: object, javaName: string, state: string): string {
  const name = owner.constructor === type ? `java.util.concurrent.${javaName}` : owner.constructor.name;
  return `${name}@${identityHash(owner).toString(16)}[${state}]`;
}
