/**
 * `text.charCodeAt(index)`, for a hot loop. V8 stores strings in many forms: literal, joined, sliced, one or two bytes
 * wide. Once a line has met more than four, it looks the method up anew for each character, which is six times slower.
 * `text.length` suffers likewise, so read that before the loop.
 */
export function unitAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}
