// Draws the scores as bars on a logarithmic scale, each labelled with its work and its peers.
import { formatRatio } from "./scores.js";

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [920, 500, 60, 46, 36];

/** Longer bars are cut off here, so that one outlier does not squeeze the rest. Their labels give the true figure. */
const [LEAST, MOST] = [1 / 16, 16];

const escaped = (text) => text.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function x(ratio) {
  const shown = Math.min(Math.max(ratio, LEAST), MOST);
  return Math.round(LEFT + (Math.log(shown / LEAST) / Math.log(MOST / LEAST)) * (WIDTH - LEFT - RIGHT));
}

export function drawChart(scores) {
  const bottom = TOP + scores.length * ROW;
  const grid = [0.1, 0.25, 0.5, 1, 2, 4, 10].flatMap((ratio) => [
    `<path d="M${x(ratio)} ${TOP - 4}V${bottom}" stroke="${ratio === 1 ? "#555" : "#ddd"}"/>`,
    `<text x="${x(ratio)}" y="${bottom + 16}" text-anchor="middle">${ratio}×</text>`,
  ]);
  const bars = scores.map(({ name, work, peers, ratio }, i) => {
    const y = TOP + i * ROW;
    return [
      `<text x="${LEFT - 8}" y="${y + 12}" text-anchor="end"><tspan font-weight="bold">${escaped(name)}:</tspan> ${escaped(work)}</text>`,
      `<text x="${LEFT - 8}" y="${y + 26}" text-anchor="end" font-size="11" fill="#555">against ${escaped(peers.join(", "))}</text>`,
      `<path d="M${x(1)} ${y + 15}H${x(ratio)}" stroke-width="18" stroke="${ratio >= 1 ? "#2a7ab0" : "#d9822b"}"/>`,
      `<text x="${Math.max(x(ratio), x(1)) + 6}" y="${y + 19}">${formatRatio(ratio)}</text>`,
    ].join("");
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="${WIDTH / 2}" y="22" text-anchor="middle" font-size="15">Throughput relative to the fastest peer (above 1×, this library is faster)</text>`,
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
