import {
  type AbstractProcessDefinition,
  type Cut,
  InvalidInputError,
  type PredicateCut,
} from '@qedjs/base';
import { resolveCut, type ResolvedCut } from '@qedjs/base/internal';
import { unpackMomenta } from './packed-momenta.js';
import { onShellDot } from './rest-frame.js';

const transverse = (p: Float64Array, i: number): number => Math.sqrt(p[i + 1] ** 2 + p[i + 2] ** 2);
const cosTheta = (p: Float64Array, i: number): number =>
  p[i + 3] / Math.sqrt(p[i + 1] ** 2 + p[i + 2] ** 2 + p[i + 3] ** 2);
const eta = (p: Float64Array, i: number): number => Math.asinh(p[i + 3] / transverse(p, i));

function deltaR(p: Float64Array, i: number, j: number): number {
  const deltaPhi = Math.atan2(
    p[i + 1] * p[j + 2] - p[i + 2] * p[j + 1],
    p[i + 1] * p[j + 1] + p[i + 2] * p[j + 2],
  );
  return Math.sqrt((eta(p, i) - eta(p, j)) ** 2 + deltaPhi ** 2);
}

function openingAngle(p: Float64Array, i: number, j: number): number {
  let along = 0;
  let across = 0;
  for (let k = 1; k <= 3; k++) {
    const next = (k % 3) + 1;
    along += p[i + k] * p[j + k];
    across += (p[i + k] * p[j + next] - p[i + next] * p[j + k]) ** 2;
  }
  return Math.atan2(Math.sqrt(across), along);
}

/** Applies cuts to momenta in flat arrays. */
export class CutFilter {
  readonly resolved: readonly ResolvedCut[];
  private readonly predicates: readonly PredicateCut[];

  constructor(
    cuts: readonly Cut[],
    process: AbstractProcessDefinition,
    private readonly incoming: number,
    private readonly masses: readonly number[],
  ) {
    if (!Array.isArray(cuts))
      throw new InvalidInputError('Cuts come as a list, even a single one.');
    this.predicates = cuts.filter((cut) => typeof cut === 'function');
    this.resolved = cuts.flatMap((cut) =>
      typeof cut === 'function' ? [] : resolveCut(cut, process),
    );
  }

  /** Tests all laboratory momenta of a point, from `at` on, and its outgoing ones in the CM frame. */
  passes(lab: Float64Array, at: number, cm: Float64Array): boolean {
    const { resolved, predicates, incoming } = this;
    for (let i = 0; i < resolved.length; i++)
      if (!this.meets(resolved[i], lab, at, cm)) return false;
    if (predicates.length === 0) return true;
    const before = unpackMomenta(lab, at, incoming);
    const after = unpackMomenta(lab, at + 4 * incoming, this.masses.length);
    return predicates.every((predicate) => predicate(after, before));
  }

  /** Those of some declarative cuts that a point fails. */
  failed(cuts: readonly ResolvedCut[], lab: Float64Array, cm: Float64Array): ResolvedCut[] {
    return cuts.filter((cut) => !this.meets(cut, lab, 0, cm));
  }

  private meets(cut: ResolvedCut, lab: Float64Array, at: number, cm: Float64Array): boolean {
    const value =
      cut.frame === 'cm'
        ? this.measure(cut, cm, 0)
        : this.measure(cut, lab, at + 4 * this.incoming);
    return value >= cut.min && value <= cut.max;
  }

  private measure({ on, particles }: ResolvedCut, p: Float64Array, at: number): number {
    const i = at + 4 * (particles[0] - 1);
    switch (on) {
      case 'energy':
        return p[i];
      case 'pt':
        return transverse(p, i);
      case 'eta':
        return eta(p, i);
      case 'absEta':
        return Math.abs(eta(p, i));
      case 'cosTheta':
        return cosTheta(p, i);
      case 'absCosTheta':
        return Math.abs(cosTheta(p, i));
      case 'theta':
        return Math.atan2(transverse(p, i), p[i + 3]);
      case 'deltaR':
        return deltaR(p, i, at + 4 * (particles[1] - 1));
      case 'openingAngle':
        return openingAngle(p, i, at + 4 * (particles[1] - 1));
      case 'mass':
        return this.invariantMass(particles, p, at);
    }
  }

  private invariantMass(particles: readonly number[], p: Float64Array, at: number): number {
    let square = 0;
    for (let a = 0; a < particles.length; a++) {
      const i = particles[a] - 1;
      square += this.masses[i] ** 2;
      for (let b = 0; b < a; b++) {
        const j = particles[b] - 1;
        square +=
          2 * onShellDot(p, at + 4 * i, at + 4 * j, this.masses[i] ** 2, this.masses[j] ** 2);
      }
    }
    return Math.sqrt(square);
  }
}
