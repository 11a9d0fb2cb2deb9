// Rewrites the committed recordings: npm run ts -- conformance/recording/regenerate.ts [collections | traversals]
import { RECORDING_NAMES, regenerateCommittedRecording } from "./committed.js";

const wanted = RECORDING_NAMES.filter((name) => name === (process.argv[2] ?? name));
if (wanted.length === 0) throw new Error(`${process.argv[2]} is not one of ${RECORDING_NAMES.join(", ")}.`);
wanted.forEach((name) => regenerateCommittedRecording(name));
