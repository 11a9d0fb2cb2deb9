// Rewrites the committed recording: npm run ts -- conformance/overrides/regenerate.ts
import { regenerateCommittedOverrides } from "./committed.js";

regenerateCommittedOverrides();
