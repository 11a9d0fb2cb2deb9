// Rewrites the committed recording: node --import ./scripts/register-ts-node.js conformance/streams/regenerate.ts
import { regenerateCommittedPrograms } from "./committed.js";

regenerateCommittedPrograms();
