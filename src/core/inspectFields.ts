import { INSPECT } from "./inspect.js";

/** Makes Node's `console.log` show the class's name and the fields that `fieldsOf` gives, in place of the real ones. */
export function inspectFields<T extends object>(type: { readonly prototype: T }, fieldsOf: (self: T) => object): void {
  function inspect(this: T): object {
    const Shown = Object.defineProperty(class {}, "name", { value: this.constructor.name });
    return Object.assign(new Shown(), fieldsOf(this));
  }
  Object.defineProperty(type.prototype, INSPECT, { value: inspect, writable: true, configurable: true });
}
