/**
 * The containers of `java-util-concurrent/kotlin`, with a `write` that can be awaited and whose block may be async.
 * The types of their drafts come from that entry point.
 * @module java-util-concurrent/kotlin/coroutines
 */

export type { AsyncBlock } from "../collections/Block.js";

export { CopyOnWriteArrayList } from "./CopyOnWriteArrayList.js";
export { CopyOnWriteContainer } from "./CopyOnWriteContainer.js";
export { CopyOnWriteHashMap } from "./CopyOnWriteHashMap.js";
export { CopyOnWriteHashSet } from "./CopyOnWriteHashSet.js";
export { CopyOnWriteLinkedHashMap } from "./CopyOnWriteLinkedHashMap.js";
export { CopyOnWriteList } from "./CopyOnWriteList.js";
export { CopyOnWriteMap } from "./CopyOnWriteMap.js";
export { CopyOnWriteSet } from "./CopyOnWriteSet.js";
