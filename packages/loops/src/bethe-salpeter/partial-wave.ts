import type { Complex } from '@qedjs/core';
import { ComplexMatrix } from '@qedjs/core/internal';
import { gaussLegendre, type QuadratureRule } from '@qedjs/core/numerics';
import type { HadronChannel } from './channel.js';
import { helicitiesOf } from './hadron.js';
import { type PairHelicities, planeWaves } from './pair.js';
import type { AbstractQuasipotential } from './potential.js';
import { wignerD } from './wigner.js';

/** h = h₂ − h₁, the angular momentum along the heavy hadron's direction. */
export const totalHelicity = ([h1, h2]: PairHelicities): number => h2 - h1;

/** The states of one channel at a given J^P. */
export class ParityBasis {
  /** One of each pair ±(h₁, h₂) with |h| ≤ J. */
  readonly states: PairHelicities[];
  /** The helicities that occur in those states. */
  readonly components: PairHelicities[] = [];
  /** For each component, the state that it is in and its coefficient there. */
  readonly mixing: { state: number; coefficient: number }[] = [];

  constructor(
    readonly channel: HadronChannel,
    readonly J: number,
    parity: number,
  ) {
    const { light, heavy } = channel;
    const eta = parity * light.parity * heavy.parity * (-1) ** (J - light.spin - heavy.spin);
    this.states = helicitiesOf(light)
      .flatMap((h1) => helicitiesOf(heavy).map((h2): PairHelicities => [h1, h2]))
      .filter(([h1, h2]) => Number.isInteger(J - h2 + h1) && Math.abs(h2 - h1) <= J)
      .filter(([h1, h2]) => h2 > 0 || (h2 === 0 && (h1 > 0 || (h1 === 0 && eta === 1))));
    // A state is (|h₁, h₂⟩ + η|−h₁, −h₂⟩)/√2, or |0, 0⟩.
    this.states.forEach(([h1, h2], state) => {
      const ownMirror = h1 === 0 && h2 === 0;
      this.components.push([h1, h2]);
      this.mixing.push({ state, coefficient: ownMirror ? 1 : Math.SQRT1_2 });
      if (ownMirror) return;
      this.components.push([0 - h1, 0 - h2]);
      this.mixing.push({ state, coefficient: eta * Math.SQRT1_2 });
    });
  }
}

/** A rule for ∫dcos θ with nodes in θ, which crowd at the forward and backward peaks of an exchange. */
export function polarRule(count: number): QuadratureRule {
  const { nodes, weights } = gaussLegendre(count, 0, Math.PI);
  return { nodes, weights: weights.map((weight, n) => weight * Math.sin(nodes[n])) };
}

/** One channel's states at each of its momenta. Matrices run over momenta, and within each over states. */
export interface ChannelStates {
  readonly basis: ParityBasis;
  readonly momenta: readonly Complex[];
}

/**
 * V = f′f 2π∫dcos θ [d^J_{h,h′} v_{h′,h} + η d^J_{−h,h′} v_{h′,−h}], summed over the potentials.
 * As they conserve parity, one component of each final state is enough.
 */
export function projectPotentials(
  potentials: readonly AbstractQuasipotential[],
  energy: Complex,
  to: ChannelStates,
  from: ChannelStates,
  angles: QuadratureRule,
): ComplexMatrix {
  const { states: finalStates, channel: finalChannel, J } = to.basis;
  const { components, mixing, channel: initialChannel } = from.basis;
  const [height, width] = [finalStates.length, from.basis.states.length];
  const V = new ComplexMatrix(to.momenta.length * height, from.momenta.length * width);
  const initialWaves = from.momenta.map((k) =>
    planeWaves(initialChannel, energy, k, { theta: 0 }, components),
  );
  angles.nodes.forEach((theta, n) => {
    const weights = finalStates.map((final) => {
      const measure =
        2 * Math.PI * angles.weights[n] * (final.some((h) => h !== 0) ? Math.SQRT2 : 1);
      return components.map(
        (initial, c) =>
          measure *
          mixing[c].coefficient *
          wignerD(J, totalHelicity(initial), totalHelicity(final), theta),
      );
    });
    to.momenta.forEach((k, row) => {
      const finals = planeWaves(finalChannel, energy, k, { theta }, finalStates);
      initialWaves.forEach((initials, column) => {
        for (const potential of potentials) {
          const v = potential.amplitudes(finals, initials);
          for (let i = 0; i < height; i++)
            for (let c = 0; c < components.length; c++) {
              const at = (row * height + i) * V.columns + column * width + mixing[c].state;
              V.re[at] += weights[i][c] * v[i][c].re;
              V.im[at] += weights[i][c] * v[i][c].im;
            }
        }
      });
    });
  });
  return V;
}
