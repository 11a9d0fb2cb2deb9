// Lets Node load TypeScript: `node --import ./scripts/register-ts-node.js file.ts`.
import { register } from "node:module";

register("ts-node/esm", import.meta.url);
