// The linearizability checker, briefly. test/slow/schedules.test.ts runs it at length.
import { expect } from "chai";
import { Explorer, schedulesToFind } from "./checker/explore.js";
import { FAULTS } from "./checker/faults.js";
import { Call, linearize } from "./checker/history.js";
import { SUBJECTS } from "./checker/subjects/index.js";
import { hashMap } from "./checker/subjects/maps.js";
import { queue } from "./checker/subjects/queue.js";

describe("shared classes under seeded schedules", () => {
  for (const subject of SUBJECTS) {
    it(`${subject.name} is linearizable, also when a thread is stopped for good`, () => {
      const counts = new Explorer(subject).explore(300);
      for (const event of ["stops", ...subject.events]) expect(counts[event], event).to.be.above(0);
    });

    const [[name, fault]] = Object.entries(FAULTS[subject.name]);
    it(`${subject.name} fails if ${name}`, () => {
      expect(schedulesToFind(subject, fault, 5000)).to.be.below(Infinity);
    });
  }
});

describe("the linearizability checker", () => {
  const traceOf = (explorer, seed) => {
    const lines = [];
    explorer.run(seed, (line) => lines.push(line));
    return lines;
  };

  it("replays a seed switch for switch, whatever ran before it", () => {
    const used = new Explorer(queue);
    used.explore(50, 100);
    const trace = traceOf(new Explorer(queue), 7);
    expect(trace.filter((line) => line.includes("pauses before")).length).to.be.above(50);
    expect(traceOf(used, 7)).to.eql(trace);
  });

  it("reports the seed, the history and the command that replays it", () => {
    const explorer = new Explorer(hashMap, [FAULTS[hashMap.name]["get does not validate"]]);
    expect(() => explorer.explore(5000)).to.throw(/seed (\d+), schedule \d+: .*\n[^]* → [^]*run\.ts \w+ seed \1$/);
  });

  it("refuses an access at which it cannot pause", () => {
    const hidden = { file: "memory/lock.ts", from: "Atomics.or(region.ints, at, 0)", to: "[0].map(() => $&)[0]" };
    expect(() => new Explorer(hashMap, [hidden]).explore(100)).to.throw("cannot pause at an access in validate");
  });

  describe("on histories of one number", () => {
    const call = (model, start, end, more) =>
      Object.assign(new Call({ name: "", run() {}, model }, []), { start, end }, more);
    const write = (value, start, end, more?) => call(() => [undefined, value], start, end, more);
    const read = (result, start, end) => call((state) => [state, state], start, end, { result });
    const isLinearizable = (...threads) => linearize(0, threads) !== undefined;

    it("lets a read during a write see either value, but not the old one after the new", () => {
      expect(isLinearizable([write(1, 1, 9)], [read(0, 2, 3), read(1, 4, 5)])).to.equal(true);
      expect(isLinearizable([write(1, 1, 9)], [read(1, 2, 3)], [read(0, 4, 5)])).to.equal(false);
    });

    it("lets no read miss a write that has ended", () => {
      expect(isLinearizable([write(1, 1, 2)], [read(0, 3, 4)])).to.equal(false);
    });

    it("lets a stopped write happen or not, but not later", () => {
      const stopped = () => write(1, 1, 2, { isUnfinished: true });
      expect([0, 1].map((seen) => isLinearizable([stopped()], [read(seen, 3, 4)]))).to.eql([true, true]);
      expect(isLinearizable([stopped()], [read(0, 3, 4), read(1, 5, 6)])).to.equal(false);
    });

    it("lets a refused write have no effect", () => {
      expect(isLinearizable([write(1, 1, 2, { refusal: "OutOfMemoryError" })], [read(1, 3, 4)])).to.equal(false);
    });
  });
});
