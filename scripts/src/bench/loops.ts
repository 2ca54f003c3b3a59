import { Complex } from '@qedjs/core';
import { loopCoefficients, type LoopFamily, loopIntegral, type SquaredMass } from '@qedjs/loops';
import { printTable } from './table.js';
import { timeInterleaved, type Workload } from './timing.js';
import { yardstick } from './yardstick.js';

/** The ten arguments of a box. */
type Box = readonly SquaredMass[];

/** COLLIER 1.2.10 on the points of `scattering`, in yardsticks, with real and with complex masses. */
const CALLS: [name: string, LoopFamily, rank: number, collier: [number, number]][] = [
  ['B0', 'B', 0, [4.2, 5.8]],
  ['C0', 'C', 0, [51, 58.7]],
  ['D0', 'D', 0, [150, 144]],
  ['C to rank 3', 'C', 3, [174, 177]],
  ['D to rank 4', 'D', 4, [1573, 1718]],
];

const kallen = (a: number, b: number, c: number): number => (a - b - c) ** 2 - 4 * b * c;

/** 1,000 points of 2 → 2 scattering above threshold, with Γ/m = `width` for all four lines. */
function scattering(width: number): Box[] {
  let state = 12345;
  const draw = (low: number, range: number): number =>
    low + (range * (state = (48271 * state) % 2147483647)) / 2147483647;
  return Array.from({ length: 1000 }, () => {
    const masses = [1, 2, 3, 4].map(() => draw(0.5, 1.5));
    const [p1, p2, p3, p4] = [1, 2, 3, 4].map(() => draw(0.1, 0.9));
    const s = draw(10, 20);
    const along = draw(-0.8, 1.6) * Math.sqrt(kallen(s, p1, p2) * kallen(s, p4, p3));
    const t = p1 + p4 - ((s + p1 - p2) * (s + p4 - p3) - along) / (2 * s);
    return [p1, p2, p3, p4, s, t, ...masses.map((m) => (width ? new Complex(m, -width * m) : m))];
  });
}

const HARDER: Record<string, Box> = {
  'g g → H H through the top': [0, 0, 0.52, 0.52, 6, -2, 1, 1, 1, 1],
  'massless, with poles': [0, 0, 0, 0, 6, -2, 0, 0, 0, 0],
  't = −10⁻³ s': [0, 0, 0, 0, 6, -6e-3, 1, 1, 1, 1],
  't = −10⁻⁹ s': [0, 0, 0, 0, 6, -6e-9, 1, 1, 1, 1],
  't = 0': [0, 0, 0, 0, 6, 0, 1, 1, 1, 1],
  's = 10⁻³ m²': [0, 0, 0, 0, 1e-3, -4e-4, 1, 1, 1, 1],
  'zero momenta': [0, 0, 0, 0, 0, 0, 1, 2, 3, 4],
};

function workload(name: string, family: LoopFamily, rank: number, boxes: Box[]): Workload {
  const places = { B: [4, 6, 8], C: [0, 1, 4, 6, 7, 8] }[family as string];
  const points = boxes.map((box) => places?.map((place) => box[place]) ?? box);
  return (count) => {
    let sum = 0;
    for (let n = 0; n < count; n++) {
      const args = points[n % points.length];
      sum +=
        rank === 0
          ? loopIntegral(name, args).finite.re
          : loopCoefficients(family, rank, args).values[0];
    }
    return sum;
  };
}

/**
 * The yardsticks of each call, as the mean over all points. They are timed in short batches, whose
 * best times another process is unlikely to have disturbed.
 */
function timesOn(boxes: Box[]): number[] {
  const size = Math.min(boxes.length, 10);
  return CALLS.map(([name, family, rank]) => {
    const batches = Array.from({ length: boxes.length / size }, (_, k): Workload => {
      const batch = workload(name, family, rank, boxes.slice(k * size, (k + 1) * size));
      return (count) => batch(count * size);
    });
    const times = timeInterleaved(batches, 40, 2e-4);
    return times.reduce((sum, ns) => sum + ns) / boxes.length / yardstick();
  });
}

/** The time of one-loop integrals, beside COLLIER's. */
export function run(): void {
  // The first pass leaves the compiler time to finish.
  timesOn(scattering(0));
  const names = CALLS.map(([name]) => name);
  const rows = [0, 0.03].flatMap((width, k) => [
    [k === 0 ? 'real masses' : 'complex masses', ...timesOn(scattering(width))],
    ['  COLLIER', ...CALLS.map((call) => call[3][k])],
  ]);
  printTable('Yardsticks per call, 2 → 2 scattering', ['', ...names], rows);
  printTable(
    'Yardsticks per call, special kinematics',
    ['', ...names],
    Object.entries(HARDER).map(([name, box]) => [name, ...timesOn([box])]),
  );
}
