import { gellMannMatrices, tripleTraces } from '@qedjs/amplitudes/internal';
import { range, remembered } from '../algebra/combinatorics.js';
import { exact, type Formula, I, ONE } from '../algebra/formula.js';
import { sqrt } from '../algebra/functions.js';
import { dagger, type Matrix, multiply } from './matrix.js';

/** The components [a, b, c, value] of f or d that are not zero. */
export type StructureConstants = readonly (readonly [number, number, number, Formula])[];

const pair = (j: number, k: number, value: Formula): Matrix => [
  [j, k, value],
  [k, j, value.conj()],
];

/** Half the generalised Gell-Mann matrices: σᵃ/2 for N = 2 and λᵃ/2 for N = 3, in that order. */
export function fundamentalGenerators(n: number): Matrix[] {
  return gellMannMatrices(n, I, (k) => ONE.div(sqrt(exact(k))));
}

const constants = new Map<number, { f: StructureConstants; d: StructureConstants }>();

/** From Tr(TᵃTᵇTᶜ) = (dᵃᵇᶜ + i fᵃᵇᶜ)/4. */
export function structureConstants(n: number): { f: StructureConstants; d: StructureConstants } {
  return remembered(constants, n, () => {
    const traces = tripleTraces(fundamentalGenerators(n));
    const part = (of: (trace: Formula) => Formula): StructureConstants =>
      traces.map(([a, b, c, trace]) => [a, b, c, of(trace)] as const).filter((x) => !x[3].isZero);
    const minusTwoI = I.mul(-2);
    return {
      f: part((trace) => trace.sub(trace.conj()).mul(minusTwoI)),
      d: part((trace) => trace.add(trace.conj()).mul(2)),
    };
  });
}

/** (Tᵃ)_bc = −i fᵃᵇᶜ. */
export function adjointGenerators(n: number): Matrix[] {
  const { f } = structureConstants(n);
  return range(n * n - 1).map((generator) =>
    f.filter(([a]) => a === generator).map(([, b, c, value]) => [b, c, value.mul(I).neg()]),
  );
}

/** J¹, J², J³ of spin j = label/2, on the states m = j, j − 1, …, −j. */
export function spinGenerators(label: number): Matrix[] {
  const raising = range(label).map((k) => sqrt(exact((k + 1) * (label - k))).div(2));
  return [
    raising.flatMap((value, k) => pair(k, k + 1, value)),
    raising.flatMap((value, k) => pair(k, k + 1, value.div(I))),
    range(label + 1)
      .filter((k) => 2 * k !== label)
      .map((k) => [k, k, exact(label / 2 - k)]),
  ];
}

/** The same for whole j on real components: cos mφ and sin mφ for m = j, …, 1, and then m = 0. */
export function realSpinGenerators(label: number): Matrix[] {
  const [j, half] = [label / 2, ONE.div(sqrt(exact(2)))];
  const basis: Matrix = [
    ...range(j).flatMap((k): Matrix => {
      const sign = (-1) ** (j - k);
      return [
        [label - k, 2 * k, half],
        [k, 2 * k, half.mul(sign)],
        [label - k, 2 * k + 1, half.mul(I)],
        [k, 2 * k + 1, half.mul(I).mul(-sign)],
      ];
    }),
    [j, label, ONE],
  ];
  return spinGenerators(label).map((spin) => multiply(dagger(basis), multiply(spin, basis)));
}
