/* What a class declares in its static block: its name, its Java interfaces, and the methods that it borrows. */
import { kindOf } from "./kinds.js";

export interface Class {
  readonly prototype: object;
}

/** Gives a class a name that survives minifying, and the interfaces it implements beyond its parent's. */
export function declareClass(type: Class, name: string, kind = 0): void {
  Object.defineProperty(type, "name", { value: name });
  // That leaves V8 with a slow form of the class, and it then fails to optimise any function that says `new` of it.
  // Enumerating through the class brings the fast form back.
  for (const _ in Object.create(type));
  if (kind !== 0) Object.defineProperty(type.prototype, "$kind", { value: kind | kindOf(type.prototype) });
}

/** Copies the methods of `source` that `type` does not define itself: Java's default methods, for a second parent. */
export function borrowMethods(type: Class, source: Class, except: PropertyKey[] = []): void {
  for (const name of Reflect.ownKeys(source.prototype)) {
    if (name === "$kind" || except.includes(name) || Object.hasOwn(type.prototype, name)) continue;
    const member = Object.getOwnPropertyDescriptor(source.prototype, name) as PropertyDescriptor;
    Object.defineProperty(type.prototype, name, member);
  }
}
