// The tests whose amount of work `effort` sets, with all their cases.
process.env.THOROUGH = "1";

await import("../conformance/recording.test.js");
await import("../javascript.test.js");
await import("../vue.test.js");
await import("../properties/callbacks.test.js");
await import("../properties/collisions.test.js");
await import("../properties/inconsistentOrder.test.js");
await import("../properties/iterators.test.js");
await import("../properties/selfReference.test.js");
await import("../properties/storage.test.js");
await import("../properties/threads.test.js");
await import("../workers/list.test.js");
await import("../workers/queue.test.js");
await import("../workers/sortedModel.test.js");
await import("../workers/stress.test.js");
