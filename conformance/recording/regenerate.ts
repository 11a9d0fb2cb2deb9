// Rewrites the committed recording: node --import ./scripts/register-ts-node.js conformance/recording/regenerate.ts
import { regenerateCommittedRecording } from "./committed.js";

regenerateCommittedRecording();
