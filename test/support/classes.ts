import * as api from "../../src/index.js";

const pick = (names) => names.split(" ").map((name) => api[name]);

export const collectionClasses = pick(
  "ArrayList LinkedList CopyOnWriteArrayList CopyOnWriteArraySet CopyOnWriteArrayNavigableSet ConcurrentSkipListSet TreeSet HashSet LinkedHashSet ArrayDeque PriorityQueue ConcurrentLinkedQueue ConcurrentLinkedDeque LinkedBlockingQueue LinkedBlockingDeque",
);

export const mapClasses = pick(
  "HashMap LinkedHashMap TreeMap ConcurrentHashMap ConcurrentLinkedHashMap ConcurrentSkipListMap",
);
