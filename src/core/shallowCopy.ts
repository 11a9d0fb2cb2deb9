/** Java's `Object.clone`: the same class and the same fields, a subclass's too, with no constructor run. */
export function shallowCopy<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original);
}
