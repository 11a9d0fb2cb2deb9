import { expect } from "chai";
import { IllegalArgumentException, UnsupportedOperationException } from "../../src/index.js";
import { jsonCodec, OutOfMemoryError, SharedConcurrentHashMap } from "../../src/workers/index.js";
import { Region } from "../../src/workers/memory/Region.js";
import { expectThrows } from "../support/helpers.js";

const create = (options?) => new SharedConcurrentHashMap(options);
const attach = (handle, options?) => SharedConcurrentHashMap.attach(handle, options);

describe("the handle of a shared object", () => {
  it("is refused if it is none", () => {
    const map = create();
    const strangers = [
      undefined,
      null,
      "handle",
      map,
      JSON.parse(JSON.stringify(map.handle)),
      { handle: map.handle },
      { buffer: new Uint8Array(map.handle.buffer).slice().buffer },
      { buffer: new SharedArrayBuffer(2) },
      { buffer: new SharedArrayBuffer(1024) },
    ];
    for (const stranger of strangers) {
      expectThrows(
        () => attach(stranger),
        IllegalArgumentException,
        "expected the handle of a SharedConcurrentHashMap",
      );
    }
  });

  it("is refused by another class, which names both", () => {
    const handle = Region.createFixed("SharedSemaphore", 1).handle();
    expectThrows(() => attach(handle), IllegalArgumentException, /SharedConcurrentHashMap, but .* SharedSemaphore/);
  });

  it("is refused if its layout is of another version", () => {
    const { handle } = create();
    new Int32Array(handle.buffer)[1] = 99;
    expectThrows(() => attach(handle), IllegalArgumentException, "layout version 99");
  });

  it("is refused if only one side has a codec", () => {
    const options = { codec: jsonCodec, maxBytes: 2 ** 20 };
    const map = create(options);
    map.put(1, [1]);
    expectThrows(() => attach(map.handle), IllegalArgumentException, "made with a codec");
    expectThrows(() => attach(create().handle, options), IllegalArgumentException, "made with no codec");
    expect(attach(map.handle, options).get(1)).to.eql([1]);
  });
});

describe("the options of a shared collection", () => {
  it("default to 1 GiB and ten seconds, and a side inherits the time-out unless it has its own", () => {
    const timeoutOf = (map) => map.$table.items.region.lockTimeout;
    const map = create({ maxBytes: undefined, codec: undefined, lockTimeout: undefined });
    expect([map.handle.buffer.maxByteLength, timeoutOf(map)]).to.eql([2 ** 30, 10_000]);
    const { handle } = create({ lockTimeout: 50 });
    expect([timeoutOf(attach(handle)), timeoutOf(attach(handle, { lockTimeout: 7 }))]).to.eql([50, 7]);
  });

  it("allow any maxBytes in range, and no more memory than that", () => {
    for (const maxBytes of [2 ** 14, 20_001, 2 ** 32]) {
      const map = create({ maxBytes });
      map.put(1, new Uint8Array(10_000));
      expect(map.handle.buffer.maxByteLength).to.be.within(maxBytes - 7, maxBytes);
    }
  });

  it("are checked, with a message that names the fault", () => {
    const faults = [
      [16, "expected options"],
      [null, "expected options"],
      [new Map([[1, 2]]), /expected options.*addAll or putAll/],
      [(a, b) => a - b, /expected options.*no comparator/],
      [{ compare: (a, b) => a - b }, /no option "compare".*no comparator/],
      [create().handle, /no option "buffer".*attach/],
      [jsonCodec, /no option "encode".*as \{ codec \}/],
      [{ maxbytes: 2 ** 20 }, 'no option "maxbytes"'],
      [{ maxBytes: "1 GiB" }, "maxBytes must be an integer"],
      [{ maxBytes: 1000 }, "maxBytes must be from 16384"],
      [{ maxBytes: 2 ** 32 + 1 }, "to 4294967296"],
      [{ codec: JSON }, "encode and decode"],
      [{ codec: null }, "encode and decode"],
      ...[0, -1, NaN, "5"].map((lockTimeout) => [{ lockTimeout }, "lockTimeout must be a positive number"]),
    ];
    for (const [options, message] of faults) {
      expectThrows(() => create(options), IllegalArgumentException, message);
      expectThrows(() => attach(create().handle, options), IllegalArgumentException, message);
    }
  });
});

describe("a host that cannot share memory", () => {
  const real = SharedArrayBuffer;
  afterEach(() => (globalThis.SharedArrayBuffer = real));

  it("is told of the COOP and COEP headers", () => {
    delete globalThis.SharedArrayBuffer;
    expectThrows(create, UnsupportedOperationException, /Cross-Origin-Opener-Policy.*Cross-Origin-Embedder-Policy/);
  });

  it("is told if its buffers cannot grow", () => {
    globalThis.SharedArrayBuffer = class {};
    expectThrows(create, UnsupportedOperationException, "that can grow");
  });

  it("gives an OutOfMemoryError if it has no address space left, or no memory to grow into", () => {
    globalThis.SharedArrayBuffer = class extends real {
      grow() {
        throw new RangeError("no memory");
      }
    };
    const map = create();
    expectThrows(() => map.put(1, new Uint8Array(2 ** 20)), OutOfMemoryError, "the host");
    expect([map.put(1, 1), map.get(1)]).to.eql([null, 1]);

    globalThis.SharedArrayBuffer = class extends real {
      constructor() {
        super(Infinity);
      }
    };
    expectThrows(create, OutOfMemoryError, "a smaller maxBytes may fit");
  });
});
