import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A row of classes.txt, which explains the columns. */
export interface ClassRow {
  name: string;
  consistency: string;
  order: string;
  nulls: string;
  capacity: number | null;
  elements: string;
  standIn: string | null;
}

export const CLASS_TABLE_FILE = fileURLToPath(new URL("classes.txt", import.meta.url));

export const CLASS_TABLE: ClassRow[] = readFileSync(CLASS_TABLE_FILE, "utf8")
  .split(/\r?\n/)
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => {
    const [name, consistency, order, nulls, capacity, elements, standIn] = line.split(/ +/);
    return {
      name,
      consistency,
      order,
      nulls,
      capacity: capacity === "-" ? null : Number(capacity),
      elements,
      standIn: standIn === "-" ? null : standIn,
    };
  });
