import type { Dynamic, Library } from "../recording/decode.js";
import { enumClass } from "../recording/enums.js";
import { CLASS_TABLE } from "../table/classes.js";
import type { OverrideRecording } from "./format.js";
import { Log } from "./Log.js";
import { MINIMAL, type Style } from "./minimal.js";

/** Makes the instances that cases start from, as java/Parent.java does on the JVM. */
export class Subclasses {
  private readonly classes = new Map<string, { plain: Dynamic; logging: Dynamic }>();

  constructor(
    private readonly recording: OverrideRecording,
    private readonly library: Library,
    readonly style: Style,
  ) {}

  /** An instance that holds the keys; a map has each one's capital as its value. */
  instance(className: string, kind: "plain" | "logging", keys: unknown[]): Dynamic {
    const Class = this.classesFor(className)[kind];
    const row = CLASS_TABLE.find(({ name }) => name === className);
    const argument = row?.elements === "enum" ? enumClass(this.library, "Letter") : row?.capacity;
    const instance = argument ? new Class(argument) : new Class();
    for (const key of row?.elements === "none" ? [] : keys) {
      if (instance instanceof this.library.Map) instance.put(key, String(key).toUpperCase());
      else instance.add(key);
    }
    return instance;
  }

  private classesFor(className: string) {
    if (!this.classes.has(className)) {
      const plain = MINIMAL[className]?.(this.library, this.style) ?? this.library[className];
      this.classes.set(className, { plain, logging: this.loggingSubclass(plain, className) });
    }
    return this.classes.get(className)!;
  }

  private loggingSubclass(Parent: Dynamic, className: string): Dynamic {
    class Logging extends Parent {}
    for (const [name, javaName] of this.methodsToOverride(className)) {
      const inherited = Parent.prototype[name];
      if (inherited === undefined) continue;
      const isWrite = this.recording.writes.test(javaName);
      Logging.prototype[name] = function (...args: unknown[]) {
        Log.current?.note(this, javaName, isWrite, args);
        return inherited.apply(this, args);
      };
    }
    return Logging;
  }

  /** Each name here, with the name under which it is logged. `Vector` has a `removeElement` in Java too. */
  private methodsToOverride(className: string): Map<string, string> {
    const methods = new Map(this.recording.overridable[className].map((name) => [name, name]));
    if (this.style === "removeAt") {
      methods.delete("remove");
      methods.set("removeAt", "remove");
      if (!methods.has("removeElement")) methods.set("removeElement", "remove");
    }
    return methods;
  }
}
