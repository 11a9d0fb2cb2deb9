export type { PrimitiveIterator } from "../java/util/PrimitiveIterator.js";
