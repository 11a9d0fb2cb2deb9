/* The checks of what a constructor or `attach` is given as options. */
import { failExpecting, MAX_INT, requireInteger } from "../../core/checks.js";
import { isObject } from "../../core/equality.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { isComparatorLike } from "../../core/Order.js";
import { describe } from "../../core/text.js";
import type { SharedOptions } from "../SharedOptions.js";

const NAMES = ["maxBytes", "codec", "lockTimeout"];
const LEAST_BYTES = 2 ** 14;
const MOST_BYTES = 2 ** 32;

/** `attach` accepts `maxBytes` and has no use for it, so that one object of options can serve every side. */
export function checkedOptions(options: unknown): SharedOptions {
  if (options === undefined) return {};
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    failExpecting(`options { ${NAMES.join(", ")} }`, options, remedyFor(options));
  }
  const stranger = Object.keys(options).find((name) => !NAMES.includes(name));
  if (stranger !== undefined) {
    throw new IllegalArgumentException(
      `there is no option ${describe(stranger)}: the options are ${NAMES.join(", ")}${remedyFor(options)}`,
    );
  }
  const { maxBytes, codec, lockTimeout } = options as SharedOptions;
  if (maxBytes !== undefined && (requireInteger(maxBytes, "maxBytes") < LEAST_BYTES || maxBytes > MOST_BYTES)) {
    throw new IllegalArgumentException(`maxBytes must be from ${LEAST_BYTES} to ${MOST_BYTES}, but is ${maxBytes}`);
  }
  if (codec !== undefined && (typeof codec?.encode !== "function" || typeof codec.decode !== "function")) {
    failExpecting("a codec with the methods encode and decode", codec);
  }
  if (lockTimeout === undefined) return { maxBytes, codec };
  if (typeof lockTimeout !== "number" || !(lockTimeout > 0)) {
    throw new IllegalArgumentException(
      `lockTimeout must be a positive number of milliseconds, but is ${describe(lockTimeout)}`,
    );
  }
  return { maxBytes, codec, lockTimeout: Math.min(Math.ceil(lockTimeout), MAX_INT) };
}

/** The end of an error message, for what users often pass in place of options. */
function remedyFor(given: unknown): string {
  if (isComparatorLike(given)) return "; a shared collection takes no comparator, and sorts in natural order";
  if (!isObject(given)) return "";
  if (Symbol.iterator in given) return "; make the collection empty, and fill it with addAll or putAll";
  if ("buffer" in given) return "; to open a handle, pass it first to attach";
  return "encode" in given ? "; pass a codec as { codec }" : "";
}
