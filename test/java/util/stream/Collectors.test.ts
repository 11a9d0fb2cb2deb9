import { expect } from "chai";
import {
  Collector,
  Collectors,
  HashMap,
  HashSet,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  Set,
  Stream,
  UnsupportedOperationException,
} from "../../../../src/index.js";

const fruit = () => Stream.of("pear", "fig", "apple", "kiwi", "lime");

describe("Collectors", () => {
  it("groups into a HashMap", () => {
    const groups = fruit().collect(Collectors.groupingBy((word) => word.length));
    expect(groups).to.be.instanceOf(HashMap);
    expect(groups.toString()).to.equal("{3=[fig], 4=[pear, kiwi, lime], 5=[apple]}");
  });

  it("groups in the same order whether or not the map is the user's, also as its table grows", () => {
    for (let groups = 11; groups <= 14; groups++) {
      for (const repeats of [0, 1, 2]) {
        const keys = [0, 0, ...Array.from({ length: groups }, (_, i) => i * 16 + (i % 3)), ...Array(repeats).fill(0)];
        const collect = (...rest) => Stream.of(...keys).collect(Collectors.groupingBy((key) => key, ...rest));
        expect(String(collect())).to.equal(String(collect(() => new HashMap(), Collectors.toList())));
      }
    }
  });

  it("counts in numbers, and sums longs in bigints", () => {
    expect(fruit().collect(Collectors.counting())).to.equal(5);
    expect(fruit().collect(Collectors.summingLong((word) => word.length))).to.equal(20n);
  });

  it("names the key and both values of a duplicate", () => {
    const byLength = Collectors.toMap(
      (word) => word.length,
      (word) => word,
    );
    expect(() => fruit().collect(byLength)).to.throw(IllegalStateException, /4.*"pear".*"kiwi"/);
  });

  it("keeps the stream's order in the unmodifiable set and map", () => {
    expect([...fruit().collect(Collectors.toUnmodifiableSet())]).to.eql([...fruit()]);
    expect([
      ...fruit()
        .collect(
          Collectors.toUnmodifiableMap(
            (word) => word,
            () => 1,
          ),
        )
        .keySet(),
    ]).to.eql([...fruit()]);
  });

  it("partitions into an unchangeable map with both sides", () => {
    const sides = fruit().collect(Collectors.partitioningBy((word) => word.length, Collectors.counting()));
    expect([...sides]).to.eql([
      [false, 0],
      [true, 5],
    ]);
    expect(() => sides.put(true, 1)).to.throw(UnsupportedOperationException);
  });

  it("takes undefined as null", () => {
    const nothing = () => {};
    expect(Stream.of(1).collect(Collectors.mapping(nothing, Collectors.joining()))).to.equal("null");
    expect(Stream.of(1).collect(Collectors.reducing(undefined, nothing, nothing))).to.equal(null);
    const pair = Collectors.teeing(
      Collectors.collectingAndThen(Collectors.toList(), nothing),
      Collectors.counting(),
      (...both) => both,
    );
    expect(Stream.of(1).collect(pair)).to.eql([null, 1]);
  });

  it("takes undefined for an optional argument", () => {
    const lengths = Collectors.toMap(String, (word) => word.length, undefined);
    expect(fruit().collect(lengths).get("fig")).to.equal(3);
    expect(
      fruit()
        .limit(2)
        .collect(Collectors.joining("+", undefined, undefined)),
    ).to.equal("pear+fig");
  });

  it("joins each element as it was when it came", () => {
    const growing = [];
    const states = Stream.of(1, 2).map((n) => (growing.push(n), growing));
    expect(states.collect(Collectors.joining(" "))).to.equal("1 1,2");
  });

  it("calls the methods of a map's subclass that the JVM calls", () => {
    const calls = [];
    class Logging extends HashMap {}
    for (const name of ["put", "get", "putIfAbsent", "computeIfAbsent", "merge", "replaceAll", "forEach", "entrySet"]) {
      Logging.prototype[name] = function (...args) {
        calls.push(name);
        return HashMap.prototype[name].apply(this, args);
      };
    }
    const make = () => new Logging();
    Stream.of(1, 2).collect(Collectors.groupingBy(String, make, Collectors.counting()));
    expect(calls.splice(0)).to.eql(["computeIfAbsent", "computeIfAbsent", "replaceAll"]);
    const merging = Collectors.toMap(String, String, (a) => a, make);
    const map = Stream.of(1).collect(merging);
    merging.combiner()(make(), map);
    expect(calls).to.eql(["merge", "entrySet", "merge"]);
  });

  it("closes the streams of flatMapping", () => {
    let closed = 0;
    fruit().collect(Collectors.flatMapping((word) => Stream.of(word).onClose(() => closed++), Collectors.toList()));
    expect(closed).to.equal(5);
  });

  it("combines two sets into the larger", () => {
    const combine = Collectors.toSet().combiner();
    expect([...combine(new HashSet([4, 999]), new HashSet([100, 999, 7, 5]))]).to.eql([100, 4, 5, 999, 7]);
    expect([...combine(new HashSet([4, 5]), new HashSet([100]))]).to.eql([4, 100, 5]);
  });

  it("can be used again", () => {
    const collector = Collectors.groupingBy(
      () => "all",
      Collectors.summingInt((word) => word.length),
    );
    expect([fruit().collect(collector).get("all"), fruit().collect(collector).get("all")]).to.eql([20, 20]);
  });

  it("refuses bad arguments", () => {
    expect(() => Collectors.groupingBy(String, Collectors.counting)).to.throw(IllegalArgumentException, "Collector");
    expect(() => Collectors.toMap(String)).to.throw(NullPointerException, "value mapper");
    expect(() => fruit().collect(Collectors.partitioningBy(async () => true))).to.throw(
      IllegalArgumentException,
      "promise",
    );
    expect(() => fruit().collect(Collectors.filtering(async () => true, Collectors.toList()))).to.throw(
      IllegalArgumentException,
      "promise",
    );
  });
});

describe("Collector", () => {
  const steps = [() => [], (all, word) => all.push(word[0]), (a, b) => a.concat(b)];

  it("is made by of, with or without a finisher", () => {
    expect(fruit().collect(Collector.of(...steps))).to.eql(["p", "f", "a", "k", "l"]);
    expect(fruit().collect(Collector.of(...steps, (all) => all.join("")))).to.equal("pfakl");
    expect(() => Collector.of(...steps, "SORTED")).to.throw(IllegalArgumentException, "SORTED");
  });

  it("can be a user's own object, whose finisher IDENTITY_FINISH skips", () => {
    const own = {
      supplier: () => steps[0],
      accumulator: () => steps[1],
      combiner: () => steps[2],
      finisher: () => expect.fail(),
      characteristics: () => Set.of(Collector.Characteristics.IDENTITY_FINISH),
    };
    expect(Stream.of("fig").collect(own)).to.eql(["f"]);
    expect(
      Stream.of("fig")
        .collect(Collectors.groupingBy(() => 1, own))
        .get(1),
    ).to.eql(["f"]);
    expect([own, Collectors.toList(), {}, null].map((value) => value instanceof Collector)).to.eql([
      true,
      true,
      false,
      false,
    ]);
  });
});
