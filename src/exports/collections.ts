export { AbstractSequentialList } from "../java/util/AbstractSequentialList.js";
export { EmptyStackException } from "../java/util/EmptyStackException.js";
export { Stack } from "../java/util/Stack.js";
export { Vector } from "../java/util/Vector.js";
