import { expect } from "chai";
import { readFileSync } from "node:fs";
import { Editor } from "../support/hovers.js";

const signaturesIn = ({ overloads }: Editor) =>
  overloads.map(({ owner, method, types }) => `${owner}.${method}${types()}`).sort();

describe("completing the comments of the declarations", () => {
  it("leaves every public signature with the types that tsc gave it", () => {
    const { plain, completed } = JSON.parse(readFileSync("dist/.declarations.json", "utf8"));
    expect(completed).not.to.deep.equal(plain);
    expect(signaturesIn(new Editor("", completed))).to.deep.equal(signaturesIn(new Editor("", plain)));
  });
});
