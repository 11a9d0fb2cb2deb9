/* What each simulated thread loads. It is rewritten with the library, so its functions can pause too. */
import { ArrayList } from "../../../src/java/util/ArrayList.js";
import { TimeUnit } from "../../../src/java/util/concurrent/TimeUnit.js";
import * as shared from "../../../src/workers/index.js";

declare const $exports: object;

const pairOf = (entry) => entry && [entry.getKey(), entry.getValue()];

function elementsOf(collection) {
  const elements = [];
  for (const iterator = collection.iterator(); iterator.hasNext();) elements.push(iterator.next());
  return elements;
}

/** Each entry is read as it comes, as a loop would. */
function pairsOf(map) {
  const pairs = [];
  for (const iterator = map.entrySet().iterator(); iterator.hasNext();) pairs.push(pairOf(iterator.next()));
  return pairs;
}

Object.assign($exports, shared, { ArrayList, TimeUnit, elementsOf, pairOf, pairsOf });
