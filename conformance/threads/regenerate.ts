// Rewrites the committed recordings of all groups, or of those named: npm run ts -- conformance/threads/regenerate.ts [group]
import { groupNames, regenerateCommitted } from "./groups.js";

const names = process.argv.slice(2);
for (const name of names.length > 0 ? names : groupNames()) await regenerateCommitted(name);
