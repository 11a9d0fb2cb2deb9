// `npm run ts conformance/kotlin/regenerate.ts` rewrites the recording that `npm test` replays.
import { writeFileSync } from "node:fs";
import { COMMITTED, record } from "./record.js";

const lines = Object.entries(record().recording).map(
  (row) => `  ${row.map((part) => JSON.stringify(part)).join(": ")}`,
);
writeFileSync(COMMITTED, `{\n${lines.join(",\n")}\n}\n`);
console.log(`Recorded ${lines.length} calls.`);
