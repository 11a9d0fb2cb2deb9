import { integers, shuffled, strings } from "../keys.js";
import { sumBelow } from "../mapCases.js";
import { everydaySuite, repeated } from "../workloads.js";

export const title = "Lists";

export const about = `Lists hold 10,000 elements, but 1,000 for \`contains\`. The listener list holds 8, and one listener
leaves and returns after every 100 events; its peer is an array that is copied on each change.`;

const LENGTH = 10_000;
const PASSES = 20;

const orders = (count) => Array.from({ length: count }, (_, amount) => ({ amount }));

function sumByForOf(list) {
  let total = 0;
  for (const order of list) total += order.amount;
  return total;
}

/** Sums a list of objects, by one loop on our list and by another on an array. */
const reading = (ourLoop, arrayLoop) => () => ({
  count: PASSES * LENGTH,
  expected: PASSES * sumBelow(LENGTH),
  ours: ({ ArrayList }) => ({ shared: () => new ArrayList(orders(LENGTH)), run: repeated(PASSES, ourLoop) }),
  "built-in": () => ({ shared: () => orders(LENGTH), run: repeated(PASSES, arrayLoop) }),
});

function sumByGet(list) {
  let total = 0;
  for (let i = 0; i < list.size(); i++) total += list.get(i).amount;
  return total;
}

function sumByIndex(array) {
  let total = 0;
  for (let i = 0; i < array.length; i++) total += array[i].amount;
  return total;
}

function sumByIterator(list) {
  let total = 0;
  for (const it = list.iterator(); it.hasNext();) total += it.next().amount;
  return total;
}

function add() {
  const items = orders(LENGTH);
  return {
    count: PASSES * LENGTH,
    expected: PASSES * LENGTH,
    ours: ({ ArrayList }) => ({
      run: repeated(PASSES, () => {
        const list = new ArrayList();
        for (let i = 0; i < LENGTH; i++) list.add(items[i]);
        return list.size();
      }),
    }),
    "built-in": () => ({
      run: repeated(PASSES, () => {
        const list = [];
        for (let i = 0; i < LENGTH; i++) list.push(items[i]);
        return list.length;
      }),
    }),
  };
}

function contains() {
  const present = orders(1000);
  const probes = shuffled([...present, ...orders(1000)]);
  return {
    count: probes.length,
    expected: present.length,
    ours: ({ ArrayList }) => ({
      shared: () => new ArrayList(present),
      run: repeated(probes.length, (list, i) => (list.contains(probes[i]) ? 1 : 0)),
    }),
    "built-in": () => ({
      shared: () => [...present],
      run: repeated(probes.length, (list, i) => (list.includes(probes[i]) ? 1 : 0)),
    }),
  };
}

function sort() {
  const cities = strings(200);
  const people = integers(LENGTH).map((n, id) => ({ id, city: cities[n % cities.length], age: (n >> 8) % 90 }));
  function checksum(sorted) {
    let hash = 0;
    for (const person of sorted) hash = (Math.imul(hash, 31) + person.id) | 0;
    return hash;
  }
  return {
    count: LENGTH,
    ours: ({ ArrayList, Comparator }) => ({
      fresh: () => new ArrayList(people),
      run(list) {
        list.sort(Comparator.comparing((person) => person.city).thenComparingInt((person) => person.age));
        return checksum(list);
      },
    }),
    "built-in": () => ({
      fresh: () => [...people],
      run: (list) => checksum(list.sort((a, b) => (a.city < b.city ? -1 : a.city > b.city ? 1 : a.age - b.age))),
    }),
  };
}

function listenerList() {
  const EVENTS = 20_000;
  const listeners = Array.from({ length: 8 }, (_, i) => ({ onEvent: (event) => (event + i) & 7 }));
  function fire(list, event) {
    let total = 0;
    for (const listener of list) total += listener.onEvent(event);
    return total;
  }
  return {
    count: EVENTS,
    expected: EVENTS * sumBelow(8),
    ours: ({ CopyOnWriteArrayList }) => ({
      shared: () => new CopyOnWriteArrayList(listeners),
      run: repeated(EVENTS, (list, event) => {
        if (event % 100 === 0) {
          const listener = listeners[(event / 100) % 8];
          list.remove(listener);
          list.add(listener);
        }
        return fire(list, event);
      }),
    }),
    "built-in": () => ({
      shared: () => ({ list: listeners }),
      run: repeated(EVENTS, (source, event) => {
        if (event % 100 === 0) {
          const listener = listeners[(event / 100) % 8];
          source.list = source.list.filter((other) => other !== listener);
          source.list = [...source.list, listener];
        }
        return fire(source.list, event);
      }),
    }),
  };
}

const peers = ["built-in"];

export const groups = [
  {
    name: "ArrayList",
    work: "get, for…of, iterator()",
    peers,
    workloads: {
      get: reading(sumByGet, sumByIndex),
      "for…of": reading(sumByForOf, sumByForOf),
      iterator: reading(sumByIterator, sumByForOf),
    },
  },
  { name: "ArrayList", work: "add, contains, sort by two fields", peers, workloads: { add, contains, sort } },
  {
    name: "CopyOnWriteArrayList",
    work: "send events to 8 listeners",
    peers,
    workloads: { "listener list": listenerList },
  },
];

export const { libraries, cases, rows } = everydaySuite(import.meta.url, groups);
