// Turns times into ratios. A case's ratio is our throughput divided by that of the fastest peer.

export const geometricMean = (ratios) => Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);

export const formatRatio = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

/**
 * One score for each of a suite's rows and each of our libraries in it, from `times[library][case]`. It holds the ratio
 * of each case that was timed, and their geometric mean.
 */
export function score(suite, times) {
  return suite.rows.flatMap((row) =>
    row.ours.flatMap((library) => {
      const cases = row.cases.flatMap((name) => {
        const nanos = times[library]?.[name];
        const rivals = row.peers.filter((peer) => times[peer]?.[name] !== undefined);
        if (nanos === undefined || rivals.length === 0) return [];
        const [peer] = rivals.sort((a, b) => times[a][name] - times[b][name]);
        return { name, nanos, peer, peerNanos: times[peer][name], ratio: times[peer][name] / nanos };
      });
      if (cases.length === 0) return [];
      const ratio = geometricMean(cases.map((each) => each.ratio));
      return { name: row.name ?? library, work: row.work, peers: row.peers, everyday: row.everyday, cases, ratio };
    }),
  );
}
