import { type Formula, ONE } from '../algebra/formula.js';
import { Polynomial } from '../algebra/polynomial.js';
import { type LegVector, LORENTZ, type LorentzName } from '../model/lorentz.js';
import { type Momentum, momentumDifference } from '../model/print-vertex.js';
import type { VectorGauge } from '../model/spectrum.js';
import { isFermionField } from '../theory/field.js';
import {
  type Chain,
  type DiracTensor,
  multiplyTensors,
  primed,
  type Slot,
  UNIT_TENSOR,
} from './dirac-tensor.js';
import type { Node, Propagator } from './graph.js';
import type { Kinematics } from './kinematics.js';
import { type Reaction, signOf } from './reaction.js';

/** The Lorentz and Dirac parts of the Feynman rules and spin sums of one process. */
export class RuleTensors {
  constructor(
    private readonly reaction: Reaction,
    private readonly kinematics: Kinematics,
    private readonly gauge: VectorGauge,
  ) {}

  product(...factors: DiracTensor[]): DiracTensor {
    return factors.reduce((a, b) => multiplyTensors(a, b, this.kinematics.products), UNIT_TENSOR);
  }

  vertex({ vertex, labels, momenta }: Node, structure: LorentzName): DiracTensor {
    const dot = ([a, b]: readonly [LegVector, LegVector]): DiracTensor =>
      typeof a === 'number'
        ? metric(labels[a], labels[Number(b)], 1)
        : this.component(momentumDifference(momenta[a[0]], momenta[a[1]]), labels[Number(b)]);
    return LORENTZ[structure].flatMap(({ dots = [], gamma, chirality }) => {
      const gammas = gamma === undefined ? [] : [labels[gamma]];
      const matrix = chain(
        { left: labels[0], right: labels[1], gammas, chirality },
        Polynomial.ONE,
      );
      return this.product(
        ...dots.map(dot),
        isFermionField(vertex.legs[0].field) ? matrix : UNIT_TENSOR,
      );
    });
  }

  /** The numerator of a propagator, without its factor i. */
  propagator({ particle, momentum, from, to }: Propagator): DiracTensor {
    if (particle.field.kind === 'scalar') return UNIT_TENSOR;
    if (isFermionField(particle.field))
      return this.slashPlusMass(momentum, particle.mass, to, from);
    if (this.gauge === 'feynman' || particle.mass.isZero) return metric(from, to, -1);
    return this.massiveProjector(momentum, particle.massSquared, from, to);
  }

  /** The sum over the states of a leg, between its index in the amplitude and that in the conjugate. */
  spinSum(leg: number): DiracTensor {
    const { particles, incomingCount } = this.reaction;
    const { field, mass, massSquared, isConjugate } = particles[leg];
    const momentumOf = (n: number): Momentum => particles.map((_, k) => Number(k === n));
    const [p, mu, nu] = [momentumOf(leg), leg + 1, primed(leg + 1)];
    if (field.kind === 'scalar') return UNIT_TENSOR;
    if (isFermionField(field)) {
      const [left, right] = signOf(this.reaction, leg) > 0 !== isConjugate ? [mu, nu] : [nu, mu];
      return this.slashPlusMass(p, isConjugate ? mass.neg() : mass, left, right);
    }
    if (!mass.isZero) return this.massiveProjector(p, massSquared, mu, nu);
    // The two states that are transverse in the centre-of-momentum frame, which need no ghosts:
    // −g + (p n + n p)/(p·n) − n² p p/(p·n)², where n is the total momentum up to a multiple of p.
    const side = particles
      .map((_, k) => k)
      .filter((k) => k < incomingCount === leg < incomingCount);
    const reference = side.length === 2 ? side[0] + side[1] - leg : 0;
    const n = momentumOf(reference);
    const inverse = this.number(ONE.div(this.kinematics.dot(leg, reference)));
    const square = this.number(particles[reference].massSquared.neg());
    return [
      ...metric(mu, nu, -1),
      ...this.product(inverse, this.component(p, mu), this.component(n, nu)),
      ...this.product(inverse, this.component(n, mu), this.component(p, nu)),
      ...this.product(inverse, inverse, square, this.component(p, mu), this.component(p, nu)),
    ];
  }

  private number(value: Formula): DiracTensor {
    return [{ weight: this.kinematics.polynomial(value), dots: [], chains: [] }];
  }

  /** p^μ. */
  private component(p: Momentum, mu: Slot): DiracTensor {
    return this.kinematics.expand(p).flatMap(([slot, weight]) => metric(slot, mu, weight));
  }

  /** p̸ + m. */
  private slashPlusMass(p: Momentum, mass: Formula, left: number, right: number): DiracTensor {
    return [
      ...this.kinematics
        .expand(p)
        .flatMap(([slot, n]) => chain({ left, right, gammas: [slot] }, Polynomial.integer(n))),
      ...chain({ left, right, gammas: [] }, this.kinematics.polynomial(mass)),
    ];
  }

  /** −g + p p/M². */
  private massiveProjector(p: Momentum, massSquared: Formula, mu: Slot, nu: Slot): DiracTensor {
    const longitudinal = [
      this.number(ONE.div(massSquared)),
      this.component(p, mu),
      this.component(p, nu),
    ];
    return [...metric(mu, nu, -1), ...this.product(...longitudinal)];
  }
}

const metric = (a: Slot, b: Slot, weight: number): DiracTensor => [
  { weight: Polynomial.integer(weight), dots: [[a, b]], chains: [] },
];

const chain = (matrix: Chain, weight: Polynomial): DiracTensor => [
  { weight, dots: [], chains: [matrix] },
];
