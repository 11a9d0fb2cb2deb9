import { list } from "./list.js";
import { hashMap, sortedMap, sortedSet } from "./maps.js";
import { queue } from "./queue.js";
import { atomicInteger, atomicLong, latch, semaphore } from "./synchronizers.js";

export const SUBJECTS = [hashMap, sortedMap, sortedSet, list, queue, semaphore, latch, atomicInteger, atomicLong];
