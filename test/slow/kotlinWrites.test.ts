import { itWritesAsACopyDoes } from "../kotlin/randomWrites.js";

describe("a write in place, over many runs,", () => itWritesAsACopyDoes(500));
