import { integers, Point as PlainPoint, strings } from "../keys.js";
import { sumBelow } from "../mapCases.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

export const title = "Records as keys";

export const about = `Both sides use this library's \`HashMap\` of 1,000 keys, and make a new key for each call. One side's
keys extend \`Record\`; the other's have \`equals\` and \`hashCode\` written out, with the same hash codes. Seven classes of
key are in use on each side.`;

const KEYS = 1000;

export const rows = [
  {
    ours: ["Record"],
    peers: ["hand-written"],
    work: "as the key of a HashMap",
    cases: ["get, two ints", "get, int and string", "get, nested", "fill, two ints"],
  },
];

/** Shows the shared code several classes of key, as a program would. */
function withAllUsed(HashMap, { Point, Cell, Visit }, others) {
  for (const Key of [Point, ...others]) {
    const map = new HashMap();
    for (let i = 0; i < 4 * KEYS; i++) map.put(new Key(i % KEYS, i % 7), i);
  }
  return { HashMap, Point, Cell, Visit };
}

export const libraries = {
  async Record() {
    const { HashMap, Record } = await loadOursWithSiblingsUsed();
    class Point extends Record {
      constructor(x, y) {
        super();
        this.x = x;
        this.y = y;
      }
    }
    class Cell extends Record {
      constructor(row, label) {
        super();
        this.row = row;
        this.label = label;
      }
    }
    class Visit extends Record {
      constructor(user, day, place) {
        super();
        this.user = user;
        this.day = day;
        this.place = place;
      }
    }
    const pairOf = ([first, second]) =>
      class extends Record {
        constructor(a, b) {
          super();
          this[first] = a;
          this[second] = b;
        }
      };
    return withAllUsed(HashMap, { Point, Cell, Visit }, ["ab", "cd", "ef", "gh"].map(pairOf));
  },

  async "hand-written"() {
    const { HashMap, Objects } = await loadOursWithSiblingsUsed();
    class Cell {
      constructor(row, label) {
        this.row = row;
        this.label = label;
      }
      equals(o) {
        return o instanceof Cell && this.row === o.row && this.label === o.label;
      }
      hashCode() {
        return (Math.imul(this.row, 31) + Objects.hashCode(this.label)) | 0;
      }
    }
    class Visit {
      constructor(user, day, place) {
        this.user = user;
        this.day = day;
        this.place = place;
      }
      equals(o) {
        return o instanceof Visit && this.user === o.user && this.day === o.day && this.place.equals(o.place);
      }
      hashCode() {
        return (Math.imul(Math.imul(Objects.hashCode(this.user), 31) + this.day, 31) + this.place.hashCode()) | 0;
      }
    }
    const pairOf = ([first, second]) =>
      class Pair {
        constructor(a, b) {
          this[first] = a;
          this[second] = b;
        }
        equals(o) {
          return o instanceof Pair && this[first] === o[first] && this[second] === o[second];
        }
        hashCode() {
          return (Math.imul(this[first], 31) + this[second]) | 0;
        }
      };
    return withAllUsed(HashMap, { Point: PlainPoint, Cell, Visit }, ["ab", "cd", "ef", "gh"].map(pairOf));
  },
};

export function cases({ HashMap, Point, Cell, Visit }, size) {
  const passes = size / KEYS;
  const xs = integers(KEYS).map((n) => n & 0xffff);
  const users = strings(KEYS);
  const point = (i) => new Point(xs[i], i);
  const visit = (i) => new Visit(users[i], i % 31, point(i));

  function fill(keyAt) {
    const map = new HashMap();
    for (let i = 0; i < KEYS; i++) map.put(keyAt(i), i);
    return map;
  }
  const lookingUp = (keyAt) => ({
    count: size,
    expected: passes * sumBelow(KEYS),
    shared: () => fill(keyAt),
    run(map) {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += map.get(keyAt(i % KEYS));
      return sum;
    },
  });
  return {
    "get, two ints": lookingUp(point),
    "get, int and string": lookingUp((i) => new Cell(i, users[i])),
    "get, nested": lookingUp(visit),
    "fill, two ints": {
      count: size,
      expected: size,
      run() {
        let total = 0;
        for (let pass = 0; pass < passes; pass++) total += fill(point).size();
        return total;
      },
    },
  };
}
