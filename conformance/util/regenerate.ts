// Rewrites the committed recording: npm run ts -- conformance/util/regenerate.ts
import { regenerateCommittedCalls } from "./committed.js";

regenerateCommittedCalls();
