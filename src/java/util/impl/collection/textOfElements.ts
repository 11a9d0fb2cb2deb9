import { textOf } from "../../../../core/text.js";

/** The `toString` of `owner`, which holds these elements. */
export function textOfElements(elements: Iterable<unknown>, owner: object): string {
  return `[${Array.from(elements, (element) => (element === owner ? "(this Collection)" : textOf(element))).join(", ")}]`;
}
