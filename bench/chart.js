// Draws the scores as bars on a logarithmic scale, each with a tick at its target.

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [920, 520, 70, 46, 26];

export function drawChart(scores) {
  const [least, most] = [0.25, Math.max(4, ...scores.map((score) => score.ratio))];
  const x = (ratio) => (LEFT + (Math.log(ratio / least) / Math.log(most / least)) * (WIDTH - LEFT - RIGHT)).toFixed(1);
  const bottom = TOP + scores.length * ROW;
  const grid = [1, 10, 100, 1000]
    .filter((ratio) => ratio <= most)
    .map(
      (ratio) =>
        `<path d="M${x(ratio)} ${TOP - 4}V${bottom}" stroke="${ratio === 1 ? "#555" : "#ddd"}"/><text x="${x(ratio)}" y="${bottom + 16}" text-anchor="middle">${ratio}×</text>`,
    );
  const bars = scores.map(({ name, work, peers, ratio, target }, i) => {
    const y = TOP + i * ROW;
    const end = Math.max(x(ratio), x(1), x(target));
    return [
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end"><tspan font-weight="bold">${name}</tspan> ${work}</text>`,
      `<path d="M${x(1)} ${y + 10}H${x(ratio)}" stroke-width="16" stroke="${ratio >= 1 ? "#2a7ab0" : "#d9822b"}"><title>against ${peers.join(", ")}</title></path>`,
      `<path d="M${x(target)} ${y}v20" stroke="#000" stroke-width="2"/>`,
      `<text x="${end + 6}" y="${y + 14}">${formatRatio(ratio)}</text>`,
    ].join("");
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="${WIDTH / 2}" y="22" text-anchor="middle" font-size="15">Throughput relative to the fastest peer (black tick: the target)</text>`,
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}

export const formatRatio = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
