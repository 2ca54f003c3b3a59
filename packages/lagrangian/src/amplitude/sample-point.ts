/** Two momenta, back to back at an angle to z, that add up to `total`, which moves along z. */
function split(total: readonly number[], m1: number, m2: number, angle: number): number[][] {
  const W = Math.sqrt(total[0] ** 2 - total[3] ** 2);
  const energy = (W * W + m1 * m1 - m2 * m2) / (2 * W);
  const q = Math.sqrt(energy * energy - m1 * m1);
  const [gamma, gammaBeta, pz] = [total[0] / W, total[3] / W, q * Math.cos(angle)];
  const first = [
    gamma * energy + gammaBeta * pz,
    q * Math.sin(angle),
    0,
    gamma * pz + gammaBeta * energy,
  ];
  return [first, total.map((x, k) => x - first[k])];
}

/** Momenta on shell for an example: a decay at rest, or a collision well above threshold at 60°. */
export function samplePoint(
  masses: readonly number[],
  incomingCount: number,
): number[][] | undefined {
  const [a, b, c, d] = masses;
  const rest = [incomingCount === 1 ? a : Math.max(100, 2 * (a + b), 2 * (c + d)), 0, 0, 0];
  let momenta: number[][];
  if (incomingCount === 2) momenta = [...split(rest, a, b, 0), ...split(rest, c, d, Math.PI / 3)];
  else if (masses.length === 3) momenta = [rest, ...split(rest, b, c, 0)];
  else {
    const [second, pair] = split(rest, b, (a - b + c + d) / 2, 0);
    momenta = [rest, second, ...split(pair, c, d, Math.PI / 3)];
  }
  const isOpen = incomingCount === 2 || masses.slice(1).reduce((sum, m) => sum + m) < a;
  return isOpen && momenta.flat().every(Number.isFinite) ? momenta : undefined;
}
