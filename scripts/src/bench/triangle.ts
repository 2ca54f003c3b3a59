import { RandomStream } from '@qedjs/core';
import { f3p3m, type TriangleDimension } from '@qedjs/loops';
import { printTable } from './table.js';
import { timeInterleaved, type Workload } from './timing.js';
import { yardstick } from './yardstick.js';

type Invariants = readonly [number, number, number];

const NUMERATORS: [string, TriangleDimension, number, number, number][] = [
  ['scalar', 'ndi', 0, 0, 0],
  ['rank 1', 'ndi', 0, 0, 2],
  ['rank 2', 'ndi', 0, 1, 3],
  ['rank 3', 'ndi', 1, 2, 3],
  ['n+2, rank 1', 'n+2', 0, 0, 1],
];

function regions(): Record<string, Invariants[]> {
  const random = new RandomStream(1);
  const draw = (): number => 20 * random.uniform() - 10;
  const sample = (point: () => Invariants): Invariants[] => Array.from({ length: 256 }, point);
  return {
    '(−1, −2, −3)': [[-1, -2, -3]],
    '(10, 1, 2)': [[10, 1, 2]],
    '(5, −2, 3)': [[5, -2, 3]],
    'uniform in (−10, 10)³': sample(() => [draw(), draw(), draw()]),
    'Gram determinant near 0': sample(() => {
      const r = 0.1 + random.uniform();
      return [-1, -r * r, -((1 + r) ** 2) * (1 + 1e-6 * draw())];
    }),
    'ratios of 10⁶': sample(() => [1e6 * draw(), draw(), draw()]),
  };
}

/** The time of one triangle, by region and numerator. */
export function run(): void {
  const rows = Object.entries(regions()).map(([region, points]) => {
    const workloads = NUMERATORS.map(([, dim, a, b, c]): Workload => (count) => {
      let sum = 0;
      for (let n = 0; n < count; n++) {
        const m = points[n % points.length];
        sum += f3p3m(dim, m[0], m[1], m[2], a, b, c)[2];
      }
      return sum;
    });
    return [region, ...timeInterleaved(workloads, 7, 0.02).map((ns) => ns / yardstick())];
  });
  printTable(
    'Yardsticks per call of f3p3m',
    ['invariants', ...NUMERATORS.map(([name]) => name)],
    rows,
  );
}
