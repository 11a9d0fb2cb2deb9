import { integers } from "../keys.js";
import { sumBelow } from "../mapCases.js";
import { everydaySuite, repeated } from "../workloads.js";

export const title = "Queues";

export const about = `A burst adds 200 elements and drains them. Dijkstra's search runs over 10,000 nodes with 5 edges
each; flatqueue takes a number as the priority and needs no comparator. The blocking queue holds 64 elements between one
producer and one consumer, and its peer is the least code that does so with denque and promises.`;

const BURST = 200;
const BURSTS = 500;

function bursts(className) {
  const jobs = Array.from({ length: BURST }, (_, id) => ({ id }));
  return {
    count: BURSTS * BURST,
    expected: BURSTS * sumBelow(BURST),
    ours: (java) => ({
      shared: () => new java[className](),
      run: repeated(BURSTS, (queue) => {
        let total = 0;
        for (const job of jobs) queue.offer(job);
        while (!queue.isEmpty()) total += queue.poll().id;
        return total;
      }),
    }),
    denque: (Denque) => ({
      shared: () => new Denque(),
      run: repeated(BURSTS, (queue) => {
        let total = 0;
        for (const job of jobs) queue.push(job);
        while (!queue.isEmpty()) total += queue.shift().id;
        return total;
      }),
    }),
  };
}

function dijkstra() {
  const NODES = 10_000;
  const edgesOf = (node) =>
    integers(5, 5 * node).map((n, i) => ({
      to: i === 0 ? (node + 1) % NODES : n % NODES,
      weight: 1 + ((n >> 16) % 100),
    }));
  const graph = Array.from({ length: NODES }, (_, node) => edgesOf(node));

  /** The sum of the distances from node 0. `poll` gives null or undefined when the queue is empty. */
  function search(queue, add, poll) {
    const distances = new Int32Array(NODES).fill(2 ** 30);
    distances[0] = 0;
    for (let visit = { node: 0, distance: 0 }; visit; visit = poll(queue)) {
      if (visit.distance > distances[visit.node]) continue;
      for (const { to, weight } of graph[visit.node]) {
        const distance = visit.distance + weight;
        if (distance >= distances[to]) continue;
        distances[to] = distance;
        add(queue, { node: to, distance });
      }
    }
    return distances.reduce((a, b) => a + b);
  }
  const program = (fresh, add, poll) => ({ fresh, run: (queue) => search(queue, add, poll) });
  const byDistance = (a, b) => a.distance - b.distance;
  return {
    count: NODES,
    ours: ({ PriorityQueue }) =>
      program(
        () => new PriorityQueue(byDistance),
        (queue, visit) => queue.add(visit),
        (queue) => queue.poll(),
      ),
    flatqueue: (FlatQueue) =>
      program(
        () => new FlatQueue(),
        (queue, visit) => queue.push(visit, visit.distance),
        (queue) => queue.pop(),
      ),
    tinyqueue: (TinyQueue) =>
      program(
        () => new TinyQueue([], byDistance),
        (queue, visit) => queue.push(visit),
        (queue) => queue.pop(),
      ),
  };
}

/** A bounded queue as one writes it by hand: no time-outs, no cancelling. */
class Channel {
  constructor(Denque, capacity) {
    this.capacity = capacity;
    this.items = new Denque();
    this.takers = new Denque();
    this.putters = new Denque();
  }

  async put(item) {
    while (this.items.length >= this.capacity) await new Promise((wake) => this.putters.push(wake));
    this.items.push(item);
    this.takers.shift()?.();
  }

  async take() {
    while (this.items.isEmpty()) await new Promise((wake) => this.takers.push(wake));
    this.putters.shift()?.();
    return this.items.shift();
  }
}

function producerAndConsumer() {
  const ITEMS = 20_000;
  async function produce(queue) {
    for (let i = 0; i < ITEMS; i++) await queue.put(i);
  }
  async function consume(queue) {
    let total = 0;
    for (let i = 0; i < ITEMS; i++) total += await queue.take();
    return total;
  }
  const run = async (queue) => (await Promise.all([consume(queue), produce(queue)]))[0];
  return {
    count: ITEMS,
    expected: sumBelow(ITEMS),
    ours: ({ LinkedBlockingQueue }) => ({ async: true, shared: () => new LinkedBlockingQueue(64), run }),
    denque: (Denque) => ({ async: true, shared: () => new Channel(Denque, 64), run }),
  };
}

export const groups = [
  {
    name: "ConcurrentLinkedQueue, LinkedList",
    work: "add 200 elements, then drain them",
    peers: ["denque"],
    workloads: {
      "ConcurrentLinkedQueue bursts": () => bursts("ConcurrentLinkedQueue"),
      "LinkedList bursts": () => bursts("LinkedList"),
    },
  },
  {
    name: "PriorityQueue",
    work: "Dijkstra's search",
    peers: ["flatqueue", "tinyqueue"],
    workloads: { Dijkstra: dijkstra },
  },
  {
    name: "LinkedBlockingQueue",
    work: "a producer and a consumer",
    peers: ["denque"],
    workloads: { "blocking queue": producerAndConsumer },
  },
];

export const { libraries, cases, rows } = everydaySuite(import.meta.url, groups);
