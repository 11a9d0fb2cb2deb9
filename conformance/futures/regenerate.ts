// Rewrites the committed recording: npm run ts -- conformance/futures/regenerate.ts
import { regenerateCommitted } from "./recording.js";

regenerateCommitted();
