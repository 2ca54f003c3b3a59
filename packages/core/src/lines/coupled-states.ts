import type { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import type { Wave } from '../waves/wave.js';
import type { ExternalLine, StateBasis } from './field.js';
import { diracField, vectorField } from './fields.js';
import { asTensor, combination, SymmetricTensor } from '../waves/symmetric-tensor.js';

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k;
}

/** ε^μ T^{ν…}, for factors whose sum is symmetric. */
function product(terms: [number, FourVector, SymmetricTensor][]): SymmetricTensor {
  return SymmetricTensor.of(terms[0][2].rank + 1, (v, ...others) =>
    combination(terms.map(([c, epsilon, lower]) => [epsilon.dot(v).mul(c), lower.dot(...others)])),
  );
}

/**
 * Spin j + 1 from spin 1 and spin j. The states a and b steps below the highest helicity meet in
 * the state a + b steps below it, with the Clebsch–Gordan coefficient √[C(2,a) C(2j,b)/C(2j+2,a+b)].
 */
function coupled(vectors: FourVector[], lower: SymmetricTensor[]): SymmetricTensor[] {
  const twoJ = lower.length - 1;
  return Array.from({ length: twoJ + 3 }, (_, steps) =>
    product(
      vectors.flatMap((epsilon, a) => {
        const b = steps - a;
        if (b < 0 || b > twoJ) return [];
        const square = (binomial(2, a) * binomial(twoJ, b)) / binomial(twoJ + 2, steps);
        return [[Math.sqrt(square), epsilon, lower[b]]];
      }),
    ),
  );
}

/** The polarisations + and × of a massless boson: √2 Re and √2 Im of ((ε_X + iε_Y)/√2)ⁿ. */
function linearStates(rank: number, line: ExternalLine): Wave[] {
  const [x, y] = vectorField.states(line, 'spin') as FourVector[];
  const circular = x.add(y.scale(Scalar.I)).scale(Math.SQRT1_2);
  const power = SymmetricTensor.of(rank, (...vs) =>
    vs.reduce((z, v) => z.mul(circular.dot(v)), Scalar.from(Math.SQRT1_2)),
  );
  return [power.map((z) => z.add(z.conj())), power.map((z) => z.conj().sub(z).mul(Scalar.I))];
}

/** The states of a spin above 1, from those of spin 1 and of spin 1 or ½. All run from the highest helicity down. */
export function coupledHelicities(spin: number, vectors: FourVector[], seeds: Wave[]): Wave[] {
  const isMassless = vectors.length === 2;
  let states = seeds.map(asTensor);
  while (states[0].rank < Math.floor(spin)) {
    states = isMassless
      ? states.map((state, i) => product([[1, vectors[i], state]]))
      : coupled(vectors, states);
  }
  return states;
}

/** The wave functions of a spin above 1, from the highest helicity down; ±j alone if massless. */
export function coupledStates(spin: number, line: ExternalLine, basis: StateBasis): Wave[] {
  const isBoson = Number.isInteger(spin);
  if (isBoson && line.mass.isZero && basis === 'spin') return linearStates(spin, line);
  const vectors = vectorField.states(line, 'helicity') as FourVector[];
  return coupledHelicities(spin, vectors, isBoson ? vectors : diracField.states(line, 'helicity'));
}
