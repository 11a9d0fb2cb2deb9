/**
 * Adds a field that deep comparison does not see. It is for state that mere reading changes, which would make equal
 * collections differ, and for back and side links, which would send a comparison round every path of the structure.
 */
export function defineHidden(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
