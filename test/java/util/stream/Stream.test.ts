import { expect } from "chai";
import JSBI from "jsbi";
import {
  ArrayList,
  ConcurrentModificationException,
  ConcurrentSkipListMap,
  CopyOnWriteArrayList,
  CopyOnWriteArrayNavigableSet,
  CopyOnWriteArraySet,
  HashMap,
  IllegalArgumentException,
  IllegalStateException,
  IntStream,
  List,
  NullPointerException,
  Spliterator,
  Stream,
  StreamSupport,
  TreeSet,
} from "../../../../src/index.js";

const naturals = () => Stream.iterate(0, (n) => n + 1);

describe("Stream", () => {
  it("works in for…of, drawing no more than is asked for, through flatMap too", () => {
    const drawn = [];
    const stream = Stream.of("a", "b").flatMap((letter) => naturals().peek((n) => drawn.push(letter + n)));
    for (const n of stream) if (n === 2) break;
    expect(drawn).to.eql(["a0", "a1", "a2"]);
  });

  it("can be used once", () => {
    const stream = Stream.of(1, 2);
    expect([...stream]).to.eql([1, 2]);
    expect(() => [...stream]).to.throw(IllegalStateException, "already been used");
  });

  it("is still usable after a bad argument", () => {
    const stream = Stream.of(1, 2);
    expect(() => stream.limit(0.5)).to.throw(IllegalArgumentException, "integer");
    expect(() => stream.map("name")).to.throw(IllegalArgumentException, "function");
    expect(() => stream.collect([])).to.throw(IllegalArgumentException, "Collector");
    expect(() => stream.collect(null)).to.throw(NullPointerException);
    expect(stream.skip(1n).toArray()).to.eql([2]);
  });

  it("takes a JSBI for a count, and undefined for an optional argument", () => {
    const stream = Stream.of(4, 3, 2, 1).sorted(undefined).skip(JSBI.BigInt(1)).limit(JSBI.BigInt(2));
    expect(stream.toArray(undefined)).to.eql([2, 3]);
    expect(() => Stream.of(1).limit(JSBI.BigInt(-1))).to.throw(IllegalArgumentException, "-1");
  });

  it("takes undefined as null, and keeps 0, false and the empty string", () => {
    expect(
      Stream.of(0, false, "", undefined)
        .map((x) => x)
        .distinct()
        .toArray(),
    ).to.eql([0, false, "", null]);
    expect(
      Stream.of(1)
        .map(() => {})
        .toArray(),
    ).to.eql([null]);
    expect(Stream.of(0, 1).findFirst().get()).to.equal(0);
    expect(
      Stream.of(1).collect(
        () => {},
        () => {},
        () => {},
      ),
    ).to.equal(null);
  });

  it("gives callbacks Java's arguments only", () => {
    expect(Stream.of("10", "10", "10").map(parseInt).toArray()).to.eql([10, 10, 10]);
  });

  it("finds distinct elements by Java's equality", () => {
    const values = Stream.of(new Date(1), new Date(1), NaN, NaN, 1, 1n, List.of(0, 31), List.of(1, 0), List.of(1, 0));
    expect(values.distinct().toArray()).to.eql([new Date(1), NaN, 1, 1n, List.of(0, 31), List.of(1, 0)]);
  });

  it("fills the array of a generator", () => {
    const array = [];
    expect(Stream.of(1, 2).toArray(() => array))
      .to.equal(array)
      .and.eql([1, 2]);
  });

  it("lets mapMulti's sink be called directly", () => {
    expect(
      Stream.of([1, 2], [3])
        .mapMulti((row, sink) => row.forEach(sink))
        .toArray(),
    ).to.eql([1, 2, 3]);
  });

  for (const method of ["filter", "takeWhile", "dropWhile", "anyMatch", "allMatch", "noneMatch"]) {
    it(`refuses an async predicate in ${method}`, () => {
      const stream = Stream.of(1);
      expect(() => stream[method](async () => true).toList()).to.throw(IllegalArgumentException, "promise");
    });
  }

  it("refuses anything but a stream from flatMap", () => {
    expect(() =>
      Stream.of(1)
        .flatMap((n) => [n])
        .toList(),
    ).to.throw(IllegalArgumentException, "expected a Stream");
  });

  it("closes an inner stream when a callback throws, or the outer one is closed part way", () => {
    let closed = 0;
    const nested = () => Stream.of(1).flatMap(() => naturals().onClose(() => closed++));
    expect(() => nested().forEach(() => expect.fail("stop"))).to.throw("stop");
    expect(closed).to.equal(1);
    const stream = nested();
    stream.iterator().next();
    stream.close();
    expect(closed).to.equal(2);
  });

  it("runs every close handler, and throws the first error", () => {
    const ran = [];
    const failing = (name) => () => {
      ran.push(name);
      throw new Error(name);
    };
    expect(() => Stream.empty().onClose(failing("first")).onClose(failing("second")).close()).to.throw("first");
    expect(ran).to.eql(["first", "second"]);
  });

  it("keeps its order when parallel or unordered", () => {
    const stream = List.of(3, 1, 2).parallelStream().unordered();
    expect(stream.isParallel()).to.equal(true);
    expect(stream.toArray()).to.eql([3, 1, 2]);
    expect(new TreeSet([1, 2]).descendingSet().stream().sorted().toArray()).to.eql([1, 2]);
  });

  it("has a spliterator that is ordered, unsized and whole", () => {
    const spliterator = naturals().spliterator();
    expect(spliterator.characteristics()).to.equal(Spliterator.ORDERED);
    expect([spliterator.trySplit(), spliterator.estimateSize()]).to.eql([null, 2 ** 63]);
    expect(StreamSupport.stream(spliterator, true).limit(2).toArray()).to.eql([0, 1]);
  });

  it("hands out its collection's spliterator if it has no operations", () => {
    const spliterator = new TreeSet([1, 2, 3, 4]).stream().spliterator();
    expect([spliterator.getComparator(), spliterator.getExactSizeIfKnown()]).to.eql([null, 4]);
    expect(spliterator.trySplit()).to.be.instanceOf(Spliterator);
  });

  it("reads a source that has nothing but tryAdvance", () => {
    const items = [undefined, 1];
    const tryAdvance = (action) => items.length > 0 && (action(items.pop()), true);
    expect(StreamSupport.stream({ tryAdvance }, false).toArray()).to.eql([1, null]);
  });

  it("is recognised by instanceof", () => {
    const values = [List.of().stream(), IntStream.empty().boxed(), IntStream.empty(), [], null];
    expect(values.map((value) => value instanceof Stream)).to.eql([true, true, false, false, false]);
  });

  describe("consistency", () => {
    for (const Class of [CopyOnWriteArrayList, CopyOnWriteArraySet, CopyOnWriteArrayNavigableSet]) {
      it(`is a snapshot from stream() on for ${Class.name}`, () => {
        const collection = new Class([1, 2]);
        const stream = collection.stream();
        collection.add(3);
        expect(stream.peek(() => collection.clear()).toArray()).to.eql([1, 2]);
      });
    }

    it("binds late and fails fast for a plain collection", () => {
      const map = new HashMap([[1, "a"]]);
      const stream = map.values().stream();
      map.put(2, "b");
      expect(stream.toArray()).to.eql(["a", "b"]);
      const list = new ArrayList([1, 2]);
      expect(() => list.stream().forEach(() => list.removeLast())).to.throw(ConcurrentModificationException);
    });

    it("is weak for a concurrent collection", () => {
      const map = new ConcurrentSkipListMap([1, 2, 3, 4].map((key) => [key, key]));
      expect(
        map
          .keySet()
          .stream()
          .peek(() => map.remove(4))
          .toArray(),
      ).to.eql([1, 2, 3]);
    });
  });

  describe("at scale", () => {
    it("takes a million elements", () => {
      const list = naturals()
        .limit(1e6)
        .flatMap((n) => Stream.of(-n))
        .sorted()
        .toList();
      expect([list.size(), list.getFirst()]).to.eql([1e6, -999_999]);
      expect(
        list
          .stream()
          .filter((n) => n === -1)
          .findFirst()
          .get(),
      ).to.equal(-1);
    });

    it("takes a chain of 100,000 operations", () => {
      let stream = Stream.of(0);
      for (let i = 0; i < 20_000; i++) {
        stream = stream
          .map((n) => n + 1)
          .filter(Boolean)
          .flatMap((n) => Stream.of(n))
          .sorted()
          .limit(5);
      }
      expect(stream.toArray()).to.eql([20_000]);
    });

    it("takes 10,000 flatMaps in a row, however it is read", () => {
      const chain = () => {
        let stream = Stream.of(0, 1);
        for (let i = 0; i < 10_000; i++)
          stream = stream.flatMap((n) => (i === 99 ? Stream.of(n, n + 2) : Stream.of(n)));
        return stream;
      };
      expect([chain().toArray(), chain().limit(3).toArray(), [...chain()]]).to.eql([
        [0, 2, 1, 3],
        [0, 2, 1],
        [0, 2, 1, 3],
      ]);
    });

    it("takes 20,000 streams appended one by one", () => {
      let stream = Stream.empty();
      for (let i = 0; i < 20_000; i++) stream = Stream.concat(stream, Stream.of(i));
      expect(stream.skip(19_998).toArray()).to.eql([19_998, 19_999]);
    });
  });
});
