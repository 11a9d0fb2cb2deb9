import { integers, strings } from "../keys.js";
import { sumBelow } from "../mapCases.js";
import { everydaySuite, repeated } from "../workloads.js";

export const title = "Streams";

export const about = `An operation is one element. The peers are array methods: \`filter\` and \`map\`, a \`reduce\` into a \`Map\` of
arrays, and \`fill\`, \`map\` and \`reduce\` for the sum of a range.`;

const ELEMENTS = 50_000;

function orders(size) {
  const customers = strings(Math.min(size - 2, 100));
  return integers(size).map((n, id) => ({ id, customer: customers[n % customers.length], amount: n % 1000 }));
}

/** Runs a pipeline again and again on a list of orders. */
function onOrders(size, ourPipeline, arrayPipeline) {
  return {
    count: ELEMENTS,
    ours: (java) => ({
      shared: () => new java.ArrayList(orders(size)),
      run: repeated(ELEMENTS / size, ourPipeline(java)),
    }),
    "built-in": () => ({ shared: () => orders(size), run: repeated(ELEMENTS / size, arrayPipeline) }),
  };
}

function filterMapCollect(size) {
  const ours =
    ({ Collectors }) =>
    (list) => {
      const amounts = list
        .stream()
        .filter((order) => order.id % 2 === 0)
        .map((order) => order.amount)
        .collect(Collectors.toList());
      return amounts.size() + amounts.get(1);
    };
  return onOrders(size, ours, (array) => {
    const amounts = array.filter((order) => order.id % 2 === 0).map((order) => order.amount);
    return amounts.length + amounts[1];
  });
}

function groupingBy(size) {
  const [{ customer }] = orders(size);
  const ours =
    ({ Collectors }) =>
    (list) => {
      const groups = list.stream().collect(Collectors.groupingBy((order) => order.customer));
      return groups.size() + groups.get(customer).size();
    };
  return onOrders(size, ours, (array) => {
    const groups = array.reduce((map, order) => {
      const group = map.get(order.customer);
      if (group === undefined) map.set(order.customer, [order]);
      else group.push(order);
      return map;
    }, new Map());
    return groups.size + groups.get(customer).length;
  });
}

const rangeSum = (size) => ({
  count: ELEMENTS,
  expected: (ELEMENTS / size) * sumBelow(size),
  ours: ({ IntStream }) => ({ run: repeated(ELEMENTS / size, () => IntStream.range(0, size).sum()) }),
  "built-in": () => ({
    run: repeated(ELEMENTS / size, () =>
      new Array(size)
        .fill(0)
        .map((_, i) => i)
        .reduce((a, b) => a + b, 0),
    ),
  }),
});

function group(size) {
  const label = size.toLocaleString("en");
  return {
    name: "Stream",
    work: `filter and map, group, sum ${label} elements`,
    peers: ["built-in"],
    workloads: {
      [`filter-map-collect of ${label}`]: () => filterMapCollect(size),
      [`groupingBy of ${label}`]: () => groupingBy(size),
      [`range.sum of ${label}`]: () => rangeSum(size),
    },
  };
}

export const groups = [group(10_000), group(5)];

export const { libraries, cases, rows } = everydaySuite(import.meta.url, groups);
