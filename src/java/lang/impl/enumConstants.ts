/* Which constants each enum class has. */
import { failExpecting, requireNonNull } from "../../../core/checks.js";
import type { Enum, EnumClass } from "../Enum.js";

const constantsByClass = /* @__PURE__ */ new WeakMap<object, Enum[]>();

/** The constants in order. It is the class's own array, which grows while the class is being defined. */
export function constantsOf<E extends Enum>(type: EnumClass<E>): E[] {
  let constants = constantsByClass.get(type);
  if (constants === undefined) {
    const { prototype } = requireNonNull(type, "the enum class") as { prototype?: Partial<Enum> };
    if (typeof prototype?.getDeclaringClass !== "function") failExpecting("a class that extends Enum", type);
    constantsByClass.set(type, (constants = []));
  }
  return constants as E[];
}
