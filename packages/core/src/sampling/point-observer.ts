import type { ObservableDefinition, ObservableFormula } from '@qedjs/base';
import { type ChosenParticle, formulaFor } from '@qedjs/base/internal';
import { MFourMomentum } from '../lorentz/four-momentum.js';

/**
 * An observable of chosen particles, evaluated on momenta in flat arrays without allocating. A cut
 * compares its value with a range; a dynamic scale can use it as it is.
 */
export class PointObserver {
  private readonly formula: ObservableFormula;
  private readonly momenta: MFourMomentum[];
  private readonly masses: number[];
  /** The index of each particle in the point, incoming first. */
  private readonly indices: number[];
  private readonly isRanked: boolean;

  /** `legMasses` are those of all legs, of which the first `incoming` enter. */
  constructor(
    observable: ObservableDefinition,
    private readonly particles: readonly ChosenParticle[],
    private readonly isCentred: boolean,
    private readonly legMasses: readonly number[],
    private readonly incoming: number,
  ) {
    this.formula = formulaFor(observable, particles.length);
    this.indices = particles.map(({ legs }) => legs[0] - 1);
    this.momenta = particles.map(() => new MFourMomentum(NaN, NaN, NaN, NaN));
    this.masses = this.indices.map((index) => legMasses[index]);
    this.isRanked = particles.some(({ legs }) => legs.length > 1);
  }

  /**
   * Finds the hardest particles of a point, whose laboratory momenta start at `at`. It returns false
   * if two of the observable's particles turn out to be the same one.
   */
  choose(lab: Float64Array, at: number): boolean {
    if (!this.isRanked) return true;
    const { particles, indices, masses, legMasses } = this;
    for (let k = 0; k < particles.length; k++) {
      indices[k] = ranked(particles[k], lab, at) - 1;
      masses[k] = legMasses[indices[k]];
      if (indices.indexOf(indices[k]) < k) return false;
    }
    return true;
  }

  /** The value for the particles last chosen. `cm` holds the outgoing momenta in the centre-of-momentum frame. */
  value(lab: Float64Array, at: number, cm: Float64Array): number {
    const { momenta, indices, isCentred } = this;
    const source = isCentred ? cm : lab;
    const start = isCentred ? -4 * this.incoming : at;
    for (let k = 0; k < momenta.length; k++) {
      const p = momenta[k];
      const i = start + 4 * indices[k];
      p.E = source[i];
      p.px = source[i + 1];
      p.py = source[i + 2];
      p.pz = source[i + 3];
    }
    return this.formula(momenta, this.masses);
  }
}

const pt2 = (lab: Float64Array, at: number, leg: number): number =>
  lab[at + 4 * leg - 3] ** 2 + lab[at + 4 * leg - 2] ** 2;

/** The leg that has rank − 1 harder ones beside it. Of two that are equally hard, the first leads. */
function ranked({ legs, rank }: ChosenParticle, lab: Float64Array, at: number): number {
  for (const leg of legs) {
    const own = pt2(lab, at, leg);
    let place = 1;
    for (const other of legs) {
      const theirs = pt2(lab, at, other);
      if (theirs > own || (theirs === own && other < leg)) place++;
    }
    if (place === rank) return leg;
  }
  return legs[0];
}
