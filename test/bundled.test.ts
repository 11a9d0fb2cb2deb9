import { expect } from "chai";
import { readFileSync } from "node:fs";

const { name: packageName, exports: entryPoints } = JSON.parse(readFileSync("package.json", "utf8"));

describe("the bundled modules that Node loads", () => {
  const namesIn = (module) => Object.entries(module).map(([key, value]) => [key, typeof value, value.name]);

  for (const [entry, conditions] of Object.entries(entryPoints)) {
    const specifier = packageName + entry.slice(1);

    it(`give ${specifier} the exports and class names of the separate modules`, async () => {
      const bundled = await import(specifier);
      expect(bundled).to.equal(await import(`../${conditions.node}`));
      expect(namesIn(bundled)).to.eql(namesIn(await import(`../${conditions.module}`)));
    });
  }

  it("share one copy of each class between entry points", async () => {
    const { IndexOutOfBoundsException } = await import(packageName);
    for (const entry of ["kotlin", "kotlin/coroutines"]) {
      const { CopyOnWriteArrayList } = await import(`${packageName}/${entry}`);
      expect(() => new CopyOnWriteArrayList().get(0)).to.throw(IndexOutOfBoundsException);
    }
  });

  it("name classes in stack traces as the source does", async () => {
    const { TreeMap } = await import(packageName);
    let stack;
    new TreeMap([[1, 1]]).forEach(() => (stack = new Error().stack));
    expect(stack).to.include("at TreeMap.forEach");
  });
});
