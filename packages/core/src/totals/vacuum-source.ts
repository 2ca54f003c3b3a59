import {
  AbstractOutPhaseSpaceLayout,
  AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  Any,
  defineMethod,
  incoming,
  incomingParticles,
  InvalidInputError,
  modelOf,
  momenta,
  processOf,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { DisjointSum } from '../integration/disjoint-sum.js';
import type { Integrand } from '../integration/integrand.js';
import type { PhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { AbstractBeam, beamSpecies } from '../sampling/beams/beam.js';
import {
  type EventSource,
  eventSource,
  type SamplingOptions,
  type SourceBeam,
} from '../sampling/event-source.js';
import { AbstractPhaseSpaceMap } from '../sampling/maps/phase-space-map.js';
import { AbstractProcessSum, nameOf, termsOf } from '../sampling/process-sum.js';
import { checkScale, type Variation } from '../sampling/scale.js';
import { outOfReach } from './beam-plan.js';
import { narrowestResonance } from './divergence-error.js';
import { integrandOf, type ProcessIntegrand, withTerms } from './process-integrand.js';
import type { ScaleSetting } from './scale-setting.js';
import { type Group, groupsOf } from './subprocess-groups.js';

const MAX_MAPS = 100;
const MAX_VARIATIONS = 2000;

function checkOptions({ maps = [], scale, alphaS, variations = [] }: SamplingOptions): void {
  const isMap = (map: unknown): boolean =>
    map instanceof AbstractPhaseSpaceMap || map instanceof AbstractOutPhaseSpaceLayout;
  if (!Array.isArray(maps) || !maps.every(isMap))
    throw new InvalidInputError(`maps is a list of phase-space maps or out-layouts, not ${maps}.`);
  if (maps.length > MAX_MAPS)
    throw new InvalidInputError(`A total takes at most ${MAX_MAPS} maps, not ${maps.length}.`);
  if (scale !== undefined) checkScale(scale);
  if (alphaS !== undefined && typeof alphaS !== 'function')
    throw new InvalidInputError(
      `alphaS is a function of the scale, not ${alphaS}. A fixed value is a parameter of the model.`,
    );
  if (!Array.isArray(variations) || variations.length > MAX_VARIATIONS)
    throw new InvalidInputError(`variations is a list of at most ${MAX_VARIATIONS} variations.`);
  for (const variation of variations as Variation[]) {
    refuseUnknownKeys(
      variation,
      ['name', 'renormalization', 'factorization', 'incoming'],
      'A variation',
    );
    const { name, renormalization = 1, factorization = 1 } = variation;
    if (
      typeof name !== 'string' ||
      ![renormalization, factorization].every((factor) => factor > 0 && factor < Infinity)
    )
      throw new InvalidInputError(
        `A variation has a name and positive factors on the scales, unlike ${name}.`,
      );
  }
}

/** Throws the error of the group with the lowest threshold. */
function refuseClosed(groups: readonly Group[]): never {
  const thresholdOf = ({ members }: Group): number => members[0].reaction.threshold;
  const { members, beams } = groups.reduce((a, b) => (thresholdOf(b) < thresholdOf(a) ? b : a));
  const [{ reaction }] = members;
  if (beams) throw outOfReach(beams, reaction);
  throw reaction.belowThreshold();
}

/** The source of collisions and decays in vacuum, and the default for any point. */
export class VacuumSource implements EventSource {
  readonly integrand: Integrand;
  readonly quantity: EventSource['quantity'];
  readonly subprocesses: readonly AbstractProcessDefinition[];
  readonly beams: readonly SourceBeam[];
  readonly minPoints: number;
  readonly variables?: EventSource['variables'];
  readonly weightNames?: readonly string[];

  /** One for each group of subprocesses that is above threshold. */
  private readonly parts: readonly ProcessIntegrand[];
  private readonly setting: ScaleSetting;
  /** Their sum, if there are several. */
  private readonly sum?: DisjointSum<ProcessIntegrand>;

  /** With `drawing`, distributions draw their samples and are not adapted. */
  constructor(point: AbstractPhaseSpacePoint, options: SamplingOptions, drawing = false) {
    checkOptions(options);
    const process = processOf(point);
    const terms = termsOf(process, modelOf(point));
    const groups = groupsOf(point, terms, options, drawing);
    const open = groups.flatMap((group) => integrandOf(group, options) ?? []);
    if (open.length === 0) refuseClosed(groups);
    const unused = options.maps?.find(
      (map) => !open.some(({ usedMaps }) => usedMaps.includes(map)),
    );
    if (unused) throw new InvalidInputError(`${unused} does not serve ${nameOf(process)}.`);
    this.parts = process instanceof AbstractProcessSum ? open.map(withTerms) : open;
    if (open.length > 1) this.sum = new DisjointSum(this.parts);
    this.integrand = this.sum ?? this.parts[0];
    this.subprocesses = terms.map((term) => term.process);
    this.quantity = incomingParticles(process).length === 1 ? 'width' : 'cross section';
    this.minPoints = open.reduce((sum, { minPoints }) => sum + minPoints, 0);
    const given = [options.incoming].flat();
    this.beams = momenta(point, incoming).map((p, side) => {
      const beam = given[side];
      const map = groups[0].beams?.beams.find((one) => one.side === side)?.map;
      return {
        species:
          beam instanceof AbstractBeam ? beamSpecies(beam) : incomingParticles(process)[side],
        energy: map?.nominalEnergy ?? p.E,
        pdfId: map?.pdfId,
        remnant: map?.remnant,
        lossRatioAt:
          map?.lossRatio &&
          ((slot: number) =>
            map.lossRatio?.(this.partAt(slot).amplitudes.coordinatesAt(this.ownSlot(slot), side)) ??
            0),
      };
    });
    const { scale, setsAlphaS } = (this.setting = groups[0].setting);
    const reader = (key: 'scales' | 'couplings') => (slot: number) =>
      this.partAt(slot).amplitudes[key][this.ownSlot(slot)];
    if (scale !== undefined)
      this.variables = {
        scale: reader('scales'),
        ...(setsAlphaS && { alphaS: reader('couplings') }),
      };
    if (options.variations?.length) this.weightNames = options.variations.map(({ name }) => name);
  }

  writeMomenta(slot: number, target: Float64Array, at: number): void {
    const { momenta: batch, stride } = this.partAt(slot);
    const from = this.ownSlot(slot) * stride;
    for (let i = 0; i < stride; i++) target[at + i] = batch[from + i];
  }

  pointAt(slot: number, subprocess: number): PhaseSpacePoint {
    const part = this.partAt(slot);
    return part.amplitudes.termOf(subprocess).pointAt(part.momenta, this.ownSlot(slot));
  }

  twinAt(slot: number, subprocess: number): PhaseSpacePoint {
    const part = this.partAt(slot);
    return part.amplitudes.termOf(subprocess).kernel.pointAt(part.momenta, this.ownSlot(slot));
  }

  writeWeightRatios(slot: number, subprocess: number, ratios: Float64Array, at: number): void {
    this.partAt(slot).writeWeightRatios(this.ownSlot(slot), subprocess, ratios, at);
  }

  warnOfMarked(fraction: number): string {
    return (
      `The parton densities reach ${this.setting.rangeText}, and ${Number((100 * fraction).toPrecision(2))}% of the total has a scale beyond that. ` +
      'The densities and α_s are frozen there. Cut those points away, or choose another scale or set.'
    );
  }

  probe(next: () => boolean): void {
    if (!this.parts.some(({ probes }) => probes.some((probe) => probe.hasClosedLimits))) return;
    while (next()) this.partAt(0).probeFromLatest();
  }

  explain(failure: 'cuts' | 'rounding'): string | undefined {
    if (failure === 'cuts') return this.parts[0].blame();
    return narrowestResonance(this.parts.flatMap(({ topologies }) => topologies));
  }

  private partAt(slot: number): ProcessIntegrand {
    return this.sum ? this.sum.integrandAt(slot) : this.parts[0];
  }

  private ownSlot(slot: number): number {
    return this.sum ? this.sum.ownSlots[slot] : slot;
  }
}

defineMethod(
  eventSource,
  [AbstractPhaseSpacePoint, Any],
  (point, options) => new VacuumSource(point, options as SamplingOptions),
);
