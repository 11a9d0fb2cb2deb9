// Plain JavaScript, since the benchmark's processes run without a TypeScript loader.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const CLASS_TABLE_FILE = fileURLToPath(new URL("classes.txt", import.meta.url));

/** The rows of classes.txt, which explains the columns. A column that reads "-" is null here. */
export const CLASS_TABLE = readFileSync(CLASS_TABLE_FILE, "utf8")
  .split(/\r?\n/)
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => {
    const cells = line.split(/ +/).map((cell) => (cell === "-" ? null : cell));
    const [name, consistency, order, nulls, copies, capacity, elements, standIn] = cells;
    return {
      name,
      consistency,
      order,
      nulls,
      copies: copies === "yes",
      capacity: capacity && Number(capacity),
      elements,
      standIn,
    };
  });
