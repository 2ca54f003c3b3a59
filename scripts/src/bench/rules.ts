import { defineModel, defineParticle, type KernelPath, TreeAmplitude } from '@qedjs/amplitudes';
import { ScatteringProcess } from '@qedjs/processes';
import { printTable } from './table.js';
import { elapsed, timeInterleaved, type Workload } from './timing.js';
import { yardstick } from './yardstick.js';

const POINTS = 64;
const [NUCLEON_MASS, PION_MASS, MOMENTUM] = [0.94, 0.14, 0.4];

/** π N → R → π N, with the vertex N̄ k_μ…k_ν R^μ…ν and a form factor. */
function formation(spin: number, path: KernelPath): TreeAmplitude {
  const nucleon = defineParticle({ symbol: 'N', spin: 1 / 2, mass: NUCLEON_MASS, charge: 1 });
  const pion = defineParticle({ symbol: 'pi', spin: 0, mass: PION_MASS, charge: 1 });
  const resonance = defineParticle({ symbol: 'R', spin, mass: 1.5, width: 0.1, charge: 2 });
  const pair = [nucleon, pion];
  const model = defineModel({
    name: 'resonance',
    particles: [resonance, ...pair],
    vertices: [
      {
        incoming: [resonance],
        outgoing: pair,
        rule: ([R, N, pi]) =>
          N.barred
            .mul(R.contract(...Array(spin - 1 / 2).fill(pi.momentum)).spinor)
            .div(R.virtuality.add(1)),
      },
    ],
  });
  return new TreeAmplitude(new ScatteringProcess(pair, pair), model, { path });
}

function backToBack(theta: number): number[] {
  const [x, z] = [MOMENTUM * Math.sin(theta), MOMENTUM * Math.cos(theta)];
  const [E, omega] = [NUCLEON_MASS, PION_MASS].map((mass) => Math.hypot(mass, MOMENTUM));
  return [E, x, 0, z, omega, -x, 0, -z];
}

/** The time of a user's rules, compiled and on numbers, by the spin of the resonance. */
export function run(): void {
  const angles = Array.from({ length: POINTS }, (_, k) => (Math.PI * k) / POINTS);
  const momenta = Float64Array.from(angles.flatMap((theta) => [0, theta].flatMap(backToBack)));
  const values = new Float64Array(POINTS);
  const rows = [1, 3, 5, 7].map((twice) => {
    const [compiled, plain] = [formation(twice / 2, 'simd'), formation(twice / 2, 'numbers')];
    const first = elapsed(() => compiled.kernel.evaluate(momenta, values, 1));
    const repeat =
      ({ kernel }: TreeAmplitude, points: number): Workload =>
      (count) => {
        for (let n = 0; n < count; n++) kernel.evaluate(momenta, values, points);
      };
    const [batch, single] = timeInterleaved(
      [repeat(compiled, POINTS), repeat(plain, 1)],
      30,
      0.004,
    );
    return [`${twice}/2`, batch / POINTS / yardstick(), single / yardstick(), first / 1e6];
  });
  printTable(
    'Yardsticks per point of π N → R → π N',
    ['spin of R', 'compiled', 'on numbers', 'first result, ms'],
    rows,
  );
}
