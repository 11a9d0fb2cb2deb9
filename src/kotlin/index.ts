/**
 * The API of Kotlin's kcontainers: copy-on-write containers, list functions and sorted sets, under Kotlin's names.
 * Exceptions come from the main entry point.
 * @module java-util-concurrent/kotlin
 */

export type { Block, DraftOf, GenericBlock, StorageFor } from "./collections/Block.js";
export type { Collection, ElementTest, JoinOptions, MutableCollection } from "./collections/Collection.js";
export type { Iterator, ListIterator, MutableIterator, MutableListIterator } from "./collections/Iterator.js";
export type { List, ListLike, MutableList } from "./collections/List.js";
export type { Entry, Map, MutableEntry, MutableMap } from "./collections/Map.js";
export type { MutableSet, Set } from "./collections/Set.js";

export { CopyOnWriteArrayList } from "./containers/CopyOnWriteArrayList.js";
export { CopyOnWriteContainer } from "./containers/CopyOnWriteContainer.js";
export { CopyOnWriteHashMap } from "./containers/CopyOnWriteHashMap.js";
export { CopyOnWriteHashSet } from "./containers/CopyOnWriteHashSet.js";
export { CopyOnWriteLinkedHashMap } from "./containers/CopyOnWriteLinkedHashMap.js";
export { CopyOnWriteList } from "./containers/CopyOnWriteList.js";
export { CopyOnWriteMap } from "./containers/CopyOnWriteMap.js";
export { CopyOnWriteSet } from "./containers/CopyOnWriteSet.js";

export { circularIterator } from "./functions/circularIterator.js";
export { multiple, multipleOrNull } from "./functions/multiple.js";
export { lexicographicallyCompareTo, zipForEach } from "./functions/pairwise.js";
export { subListFrom, subListFromOrNull, subListTo, subListToOrNull } from "./functions/subLists.js";
export { transpose } from "./functions/transpose.js";
export {
  assertIsSortedSet,
  copyToSortedSet,
  ListAsSortedSet,
  ListAsSortedSet as SortedSet,
} from "./sorted/ListAsSortedSet.js";
