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
    const [name, consistency, order, nulls, copies, capacity, elements, shared, standIn] = cells;
    return {
      name,
      consistency,
      order,
      nulls,
      copies: copies === "yes",
      capacity: capacity && Number(capacity),
      elements,
      hasSharedNamesake: shared === "yes",
      standIn,
    };
  });

/** The collections of the workers entry point, each with the row of its namesake. ClassRow.java derives the same. */
export const SHARED_CLASSES = CLASS_TABLE.filter((row) => row.hasSharedNamesake).map((row) => ({
  ...row,
  name: `Shared${row.name}`,
  copies: false,
  elements: "primitive",
  hasSharedNamesake: false,
}));
