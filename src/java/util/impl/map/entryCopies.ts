import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import { SimpleEntry } from "../../SimpleEntry.js";

/** What `toArray` gives in place of entries that read their map, so that the array outlasts a change. */
export function entryCopies<K, V>(entries: Iterator<Entry<K, V>>): Entry<K, V>[] {
  return Array.from(entries, (entry) => new SimpleEntry(entry.getKey(), entry.getValue()));
}
