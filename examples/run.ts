// `npm start`: runs the main.ts of every folder here. Beside a port lie Main.java, and what it prints: jvm-output.txt.
import { existsSync, readdirSync } from "node:fs";

for (const name of readdirSync(new URL(".", import.meta.url)).sort()) {
  const main = new URL(`${name}/main.ts`, import.meta.url);
  if (!existsSync(main)) continue;
  console.log(`--- ${name} ---`);
  await import(main.href);
}
