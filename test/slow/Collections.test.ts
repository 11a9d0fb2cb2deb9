import { expect } from "chai";
import { Collections, LinkedList } from "../../src/index.js";
import { range } from "../support/helpers.js";

describe("Collections", () => {
  it("rearranges a linked list of a million elements", () => {
    const list = new LinkedList(range(0, 1e6));
    Collections.reverse(list);
    Collections.rotate(list, 1);
    expect([list.getFirst(), list.getLast()]).to.eql([0, 1]);
  });
});
