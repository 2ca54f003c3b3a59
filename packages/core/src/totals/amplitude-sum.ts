import {
  type AbstractProcessDefinition,
  averagingNorm,
  incidentFlux,
  InvalidInputError,
  isInPhaseSpace,
  processOf,
  symmetryFactor,
} from '@qedjs/base';
import { usesDefault } from '@qedjs/base/internal';
import { BATCH_SIZE } from '../integration/integrand.js';
import { RandomStream } from '../numerics/random-stream.js';
import { partonsOf } from '../sampling/beams/beam-maps.js';
import type { BeamSide } from '../sampling/beams/colliding-beams.js';
import { pointReader } from '../sampling/packed-momenta.js';
import type { Reaction } from '../sampling/reaction.js';
import { SharedKernel } from './shared-kernel.js';
import type { Group, Member } from './subprocess-groups.js';

function positiveFlux({ point, reaction }: Member): number {
  const flux = incidentFlux(point);
  if (flux > 0) return flux;
  throw new InvalidInputError(
    `The incoming particles of ${reaction} do not move toward each other: their flux is ${flux}.`,
  );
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
    readonly kernel: SharedKernel,
    isFixed: boolean,
  ) {
    const { point, reaction } = member;
    this.index = member.index;
    this.pointAt = pointReader(point);
    this.norm = averagingNorm(reaction.process, reaction.model) * symmetryFactor(reaction.process);
    this.ownFlux = !usesDefault(incidentFlux, point);
    this.ownPhaseSpace = !usesDefault(isInPhaseSpace, point);
    this.fixedFactor = isFixed ? this.norm / (4 * positiveFlux(member)) : NaN;
    this.factors.fill(this.fixedFactor);
  }

  valueAt(slot: number): number {
    return this.factors[slot] === 0 ? 0 : this.kernel.squares[slot] * this.factors[slot];
  }
}

/** A beam, with what a batch needs of it. */
interface BeamBatch {
  readonly beam: BeamSide;
  /** The number of its partons. */
  readonly partons: number;
  /** The parton of each term. */
  readonly indices: readonly number[];
  /** [slot][coordinate] */
  readonly coordinates: Float64Array;
  /** [slot][parton] */
  readonly densities: Float64Array;
}

/** Σ f₁f₂·N·Σ|M|²/(4I) over subprocesses with the same masses, for a batch of points. */
export class AmplitudeSum {
  readonly kernels: readonly SharedKernel[];
  /** Whether all points are admitted with the same factors, so that `admit` need not be called. */
  readonly admitsAll: boolean;
  /** Per slot. */
  readonly scales = new Float64Array(BATCH_SIZE);
  /** Per slot: α_s, if it follows the scale. */
  readonly couplings = new Float64Array(BATCH_SIZE);

  private readonly terms: readonly Term[];
  /** The place among the terms of each place in the whole sum. */
  private readonly places: ReadonlyMap<number, number>;
  private readonly reaction: Reaction;
  /** The beams whose coordinates are needed after a point is placed. */
  private readonly batches: readonly BeamBatch[];
  /** Per slot: the scale within the range of the beams. */
  private readonly frozen = new Float64Array(BATCH_SIZE);

  constructor(private readonly group: Group) {
    const { members, beams, setting, variations } = group;
    const kernels = new Map<AbstractProcessDefinition, SharedKernel>();
    this.terms = members.map((member) => {
      const twin = processOf(member.twin);
      const kernel = kernels.get(twin) ?? new SharedKernel(member, setting, variations.length > 0);
      kernels.set(twin, kernel);
      return new Term(member, kernel, !beams);
    });
    this.admitsAll = !beams && !this.terms.some((term) => term.ownPhaseSpace);
    this.places = new Map(members.map(({ index }, place) => [index, place]));
    this.kernels = [...kernels.values()];
    this.reaction = members[0].reaction;
    const processes = members.map(({ reaction }) => reaction.process);
    this.batches = (beams?.beams ?? [])
      .filter(({ map }) => map.partonDensities || map.lossRatio)
      .map((beam) => {
        const { partons, indices } = partonsOf(processes, beam.side);
        const coordinates = new Float64Array(BATCH_SIZE * beam.map.dimension);
        const densities = new Float64Array(BATCH_SIZE * partons.length);
        return { beam, partons: partons.length, indices, coordinates, densities };
      });
  }

  /** Notes the present collision for a slot of `momenta`; false if no subprocess admits that point. */
  admit(slot: number, momenta: Float64Array, beamWeight: number): boolean {
    const { terms, batches } = this;
    const { sqrtS, cm } = this.reaction.collision;
    const usualFlux = cm.length === 4 ? sqrtS / 2 : sqrtS * Math.abs(cm[3]);
    let isAdmitted = false;
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      const isInside = !term.ownPhaseSpace || isInPhaseSpace(term.pointAt(momenta, slot));
      if (!isInside) term.factors[slot] = 0;
      else if (!this.group.beams) term.factors[slot] = term.fixedFactor;
      else {
        const flux = term.ownFlux ? incidentFlux(term.pointAt(momenta, slot)) : usualFlux;
        term.factors[slot] = (beamWeight * term.norm) / (4 * flux);
      }
      isAdmitted ||= isInside;
    }
    for (let i = 0; i < batches.length; i++) {
      const own = batches[i].beam.coordinates;
      for (let k = 0; k < own.length; k++) batches[i].coordinates[slot * own.length + k] = own[k];
    }
    return isAdmitted;
  }

  evaluate(momenta: Float64Array, count: number, values: Float64Array): void {
    const { terms, scales, frozen, couplings } = this;
    const { setting } = this.group;
    if (setting.setsAlphaS)
      for (let slot = 0; slot < count; slot++)
        couplings[slot] =
          slot > 0 && scales[slot] === scales[0] ? couplings[0] : setting.alphaS(scales[slot]);
    for (const kernel of this.kernels) kernel.evaluate(momenta, kernel.squares, count, couplings);
    for (const { beam, partons, indices, coordinates, densities } of this.batches) {
      if (!beam.map.partonDensities) continue;
      for (let slot = 0; slot < count; slot++) frozen[slot] = setting.frozen(scales[slot]);
      beam.map.partonDensities(coordinates, frozen, densities, count);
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
    for (const kernel of this.kernels) {
      const { squares, errors: own } = kernel;
      kernel.evaluate(shaken, own, count, this.couplings);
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

  /** The subprocess with this place in the whole sum, or else the first. */
  termOf(index: number): Pick<Term, 'pointAt' | 'kernel'> {
    return this.terms[this.places.get(index) ?? 0];
  }

  /** The coordinates of one side's beam at a slot. */
  coordinatesAt(slot: number, side: number): Float64Array {
    const { beam, coordinates } = this.batches.find((one) => one.beam.side === side) as BeamBatch;
    return coordinates.subarray(slot * beam.map.dimension, (slot + 1) * beam.map.dimension);
  }

  /** Writes the weight of each variation over the main one, for a subprocess at a slot with these momenta. */
  writeWeightRatios(
    slot: number,
    index: number,
    point: Float64Array,
    ratios: Float64Array,
    at: number,
  ): void {
    const place = this.places.get(index) ?? 0;
    const { running } = this.terms[place].kernel;
    running?.prepare(point, 1);
    const square = running?.at(0, this.couplings[slot]) ?? 1;
    const scale = new Float64Array(1);
    const sides = this.batches.map((batch) => ({
      ...batch,
      coordinates: this.coordinatesAt(slot, batch.beam.side),
      varied: new Float64Array(batch.partons),
    }));
    for (const { renormalization = 1, factorization = 1, maps, setting } of this.group.variations) {
      let ratio =
        (running?.at(0, setting.alphaS(renormalization * this.scales[slot])) ?? 1) / square;
      scale[0] = setting.frozen(factorization * this.scales[slot]);
      for (const { beam, partons, indices, coordinates, densities, varied } of sides) {
        if (!beam.map.partonDensities) continue;
        maps[beam.side]?.partonDensities?.(coordinates, scale, varied, 1);
        ratio *= varied[indices[place]] / densities[slot * partons + indices[place]];
      }
      ratios[at++] = ratio;
    }
  }
}
