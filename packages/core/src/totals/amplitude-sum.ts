import {
  type AbstractPhaseSpacePoint,
  averagingNorm,
  incidentFlux,
  InvalidInputError,
  isInPhaseSpace,
  symmetryFactor,
} from '@qedjs/base';
import { runEvaluator, usesDefault } from '@qedjs/base/internal';
import { BATCH_SIZE } from '../integration/integrand.js';
import { RandomStream } from '../numerics/random-stream.js';
import { partonsOf } from '../sampling/beams/beam-maps.js';
import type { BeamSide } from '../sampling/beams/colliding-beams.js';
import { pointReader } from '../sampling/packed-momenta.js';
import type { ScaledEvaluator } from '../sampling/process-sum.js';
import type { Reaction } from '../sampling/reaction.js';

/** A subprocess, ready to be integrated. */
export interface Member {
  /** Its place in the whole sum, from 0. */
  readonly index: number;
  /** Its process and model, at nominal incoming momenta. */
  readonly point: AbstractPhaseSpacePoint;
  readonly reaction: Reaction;
  readonly squaredAmplitude?: ScaledEvaluator;
}

function positiveFlux({ point, reaction }: Member): number {
  const flux = incidentFlux(point);
  if (flux > 0) return flux;
  throw new InvalidInputError(
    `The incoming particles of ${reaction} do not move toward each other: their flux is ${flux}.`,
  );
}

/** A function for Σ|M|², with its values and their relative rounding errors in the latest batch. */
export interface Kernel {
  /** The first subprocess that uses it. */
  readonly reaction: Reaction;
  readonly evaluate: ScaledEvaluator;
  readonly squares: Float64Array;
  readonly errors: Float64Array;
}

class Term {
  readonly index: number;
  readonly pointAt: ReturnType<typeof pointReader>;
  readonly norm: number;
  readonly ownFlux: boolean;
  readonly ownPhaseSpace: boolean;
  /** Per slot: all that multiplies Σ|M|². */
  readonly factors = new Float64Array(BATCH_SIZE);
  /** norm/4I, if the beams are fixed. */
  readonly fixedFactor: number;

  constructor(
    member: Member,
    readonly kernel: Kernel,
    isFixed: boolean,
  ) {
    const { point, reaction } = member;
    this.index = member.index;
    this.pointAt = pointReader(point);
    this.norm = averagingNorm(reaction.process, reaction.model) * symmetryFactor(reaction.process);
    this.ownFlux = !usesDefault(incidentFlux, point);
    this.ownPhaseSpace = !usesDefault(isInPhaseSpace, point);
    this.fixedFactor = isFixed ? this.norm / (4 * positiveFlux(member)) : NaN;
  }

  valueAt(slot: number): number {
    return this.factors[slot] === 0 ? 0 : this.kernel.squares[slot] * this.factors[slot];
  }
}

/** Σ f₁f₂·N·Σ|M|²/(4I) over subprocesses with the same masses, for a batch of points. */
export class AmplitudeSum {
  readonly kernels: readonly Kernel[];
  /** Per slot. */
  readonly scales = new Float64Array(BATCH_SIZE);

  private readonly terms: readonly Term[];
  private readonly reaction: Reaction;
  /** For each beam with parton densities: its coordinates per slot, and each term's parton. */
  private readonly partonBeams: {
    beam: BeamSide;
    partons: number;
    indices: number[];
    coordinates: Float64Array;
    densities: Float64Array;
  }[];

  constructor(
    members: readonly Member[],
    private readonly beams: readonly BeamSide[],
  ) {
    const kernels = new Map<unknown, Kernel>();
    this.terms = members.map((member) => {
      const { reaction, point, squaredAmplitude } = member;
      const kernel = kernels.get(squaredAmplitude) ?? {
        reaction,
        evaluate: squaredAmplitude ?? runEvaluator(point),
        squares: new Float64Array(BATCH_SIZE),
        errors: new Float64Array(BATCH_SIZE),
      };
      kernels.set(squaredAmplitude ?? member, kernel);
      return new Term(member, kernel, beams.length === 0);
    });
    this.kernels = [...kernels.values()];
    this.reaction = members[0].reaction;
    const processes = members.map(({ reaction }) => reaction.process);
    this.partonBeams = beams
      .filter(({ map }) => map.partonDensities)
      .map((beam) => {
        const { partons, indices } = partonsOf(processes, beam.side);
        const coordinates = new Float64Array(BATCH_SIZE * beam.map.dimension);
        const densities = new Float64Array(BATCH_SIZE * partons.length);
        return { beam, partons: partons.length, indices, coordinates, densities };
      });
  }

  /** Notes the present collision for a slot of `momenta`; false if no subprocess admits that point. */
  admit(slot: number, momenta: Float64Array, beamWeight: number): boolean {
    const { terms, partonBeams } = this;
    let isAdmitted = false;
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      const isInside = !term.ownPhaseSpace || isInPhaseSpace(term.pointAt(momenta, slot));
      if (!isInside) term.factors[slot] = 0;
      else if (this.beams.length === 0) term.factors[slot] = term.fixedFactor;
      else term.factors[slot] = (beamWeight * term.norm) / (4 * this.flux(term, momenta, slot));
      isAdmitted ||= isInside;
    }
    for (let i = 0; i < partonBeams.length; i++) {
      const { beam, coordinates } = partonBeams[i];
      coordinates.set(beam.coordinates, slot * beam.coordinates.length);
    }
    return isAdmitted;
  }

  evaluate(momenta: Float64Array, count: number, values: Float64Array): void {
    const { terms, scales } = this;
    for (const { evaluate, squares } of this.kernels) evaluate(momenta, squares, count, scales);
    for (const { beam, partons, indices, coordinates, densities } of this.partonBeams) {
      beam.map.partonDensities?.(coordinates, scales, densities, count);
      terms.forEach(({ factors }, i) => {
        for (let slot = 0; slot < count; slot++)
          factors[slot] *= densities[slot * partons + indices[i]];
      });
    }
    values.fill(0, 0, count);
    for (const term of terms)
      for (let slot = 0; slot < count; slot++) values[slot] += term.valueAt(slot);
  }

  /** Estimates the relative rounding errors by perturbing the momenta in their last bit. */
  roundingErrors(momenta: Float64Array, count: number, errors: Float64Array): void {
    const length = (count * momenta.length) / BATCH_SIZE;
    const shaken = new RandomStream(0).fill(new Float64Array(length));
    for (let i = 0; i < length; i++)
      shaken[i] = momenta[i] + momenta[i] * (2 * shaken[i] - 1) * Number.EPSILON;
    for (const { evaluate, squares, errors: own } of this.kernels) {
      evaluate(shaken, own, count, this.scales);
      for (let slot = 0; slot < count; slot++) {
        const change = own[slot] === squares[slot] ? 0 : Math.abs(own[slot] / squares[slot] - 1);
        own[slot] = change < 1 ? change : 1;
      }
    }
    for (let slot = 0; slot < count; slot++) {
      let [size, error] = [0, 0];
      for (const term of this.terms) size += Math.abs(term.valueAt(slot));
      for (const term of this.terms)
        error += (Math.abs(term.valueAt(slot)) / size) * term.kernel.errors[slot];
      errors[slot] = error || 0;
    }
  }

  forEachTerm(slot: number, visit: (term: number, fraction: number) => void): void {
    let sum = 0;
    for (const term of this.terms) sum += term.valueAt(slot);
    for (const term of this.terms) visit(term.index, term.valueAt(slot) / sum);
  }

  /** The reader of points for the subprocess with this place in the whole sum, or else for the first. */
  readerOf(index: number): Term['pointAt'] {
    return (this.terms.find((term) => term.index === index) ?? this.terms[0]).pointAt;
  }

  private flux(term: Term, momenta: Float64Array, slot: number): number {
    if (term.ownFlux) return incidentFlux(term.pointAt(momenta, slot));
    const { sqrtS, cm } = this.reaction.collision;
    return cm.length === 4 ? sqrtS / 2 : sqrtS * Math.abs(cm[3]);
  }
}
