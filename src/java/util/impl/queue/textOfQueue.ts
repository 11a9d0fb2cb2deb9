import { textOf } from "../../../../core/text.js";

/** `toString`, for a queue that does not read its elements through `iterator()`. */
export function textOfQueue(queue: object, elements: Iterable<unknown>): string {
  const texts: string[] = [];
  for (const element of elements) texts.push(element === queue ? "(this Collection)" : textOf(element));
  return `[${texts.join(", ")}]`;
}
