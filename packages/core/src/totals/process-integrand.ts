import {
  AllPolarization,
  AllSpin,
  incomingSpinPols,
  isVacuum,
  outgoingSpinPols,
  processOf,
} from '@qedjs/base';
import { describeCut } from '@qedjs/base/internal';
import { BATCH_SIZE, coordinateCount, type Integrand } from '../integration/integrand.js';
import { RandomStream } from '../numerics/random-stream.js';
import type { BeamChannels } from '../sampling/beams/beam-channels.js';
import { SamplingBounds } from '../sampling/bounds.js';
import { chainsOf, guessedChannels, topologyOf } from '../sampling/channels.js';
import { Collision } from '../sampling/collision.js';
import type { CutFilter } from '../sampling/cut-filter.js';
import type { SamplingOptions } from '../sampling/event-source.js';
import {
  FinalStateChannels,
  type MapSource,
  testedMap,
} from '../sampling/maps/final-state-channels.js';
import type { Reaction } from '../sampling/reaction.js';
import { scaleReader } from '../sampling/scale.js';
import type { Topology } from '../sampling/topology.js';
import { AmplitudeSum } from './amplitude-sum.js';
import { type BeamPlan, planBeams, refuseSharpBeams } from './beam-plan.js';
import { DivergenceProbe } from './divergence.js';
import { flatPoint } from './flat-points.js';
import type { ScaleSetting } from './scale-setting.js';
import { refuseSoftCollisions } from './soft-collisions.js';
import type { Group } from './subprocess-groups.js';

const BLAME_DRAWS = 1e4;
/** Seen from a frame with this γ, products of momenta lose γ², or ten digits. */
const FAST = 1e5;

/** Whether the laboratory would cost the amplitude its digits, and no spin or field ties it to that frame. */
function needsCentring({ process, model, collision }: Reaction): boolean {
  const energy = collision.lab[0] + (collision.lab[4] ?? 0);
  return (
    energy > FAST * collision.sqrtS &&
    isVacuum(model) &&
    [...incomingSpinPols(process), ...outgoingSpinPols(process)].every(
      (state) => state instanceof AllSpin || state instanceof AllPolarization,
    )
  );
}

/** The integrand of a group of subprocesses, or `undefined` if they are below threshold. */
export function integrandOf(group: Group, options: SamplingOptions): ProcessIntegrand | undefined {
  const { members, cuts, beams } = group;
  const [{ reaction }] = members;
  if (!beams && !reaction.isOpen) return undefined;
  // Subprocesses with one twin have the same channels, so the first speaks for all.
  const twins = members.map(({ twin }) => processOf(twin));
  const offered = [...new Set(twins)].map((twin) =>
    members[twins.indexOf(twin)].reaction.topologies(),
  );
  const isAlongZ = beams?.isAlongZ;
  const fixed = beams ? undefined : reaction.collision;
  const bounds = new SamplingBounds(reaction.outgoing, cuts.bounds, fixed, isAlongZ);
  if (fixed) refuseSharpBeams(reaction, offered.flat(), (test) => Number(test(fixed.sqrtS ** 2)));
  const plan = beams && planBeams(beams, reaction, offered.flat(), bounds);
  if (beams && !plan) return undefined;
  return new ProcessIntegrand(group, offered, bounds, plan, options);
}

/**
 * Beams × phase-space maps × cuts × subprocesses, for subprocesses with the same masses. Each
 * channel of the beams is combined with each channel of the final state.
 */
export class ProcessIntegrand implements Integrand {
  readonly blocks: readonly number[];
  readonly channels: readonly (readonly number[])[];
  readonly followsAllPeaks: boolean;
  readonly smoothCoordinates: number;
  /** That of the first subprocess. All share its collision. */
  readonly reaction: Reaction;
  readonly topologies: readonly Topology[];
  readonly amplitudes: AmplitudeSum;
  readonly probes: readonly DivergenceProbe[];
  /** Those of the option `maps` that serve this final state. */
  readonly usedMaps: readonly MapSource[];
  readonly minPoints: number;
  /** The numbers per point. */
  readonly stride: number;
  /** The batch, as [slot][particle, incoming first][E, px, py, pz] in the laboratory. */
  readonly momenta: Float64Array;

  /** The batch that the amplitudes see: `momenta`, unless there is a `centred` frame. */
  private readonly seen: Float64Array;
  private readonly centred?: Collision;
  private readonly beams?: BeamChannels;
  private readonly finals: FinalStateChannels;
  /** The first coordinate of the beams' blocks, which follow those of the final state. */
  private readonly beamAxis: number;
  private readonly cuts: CutFilter;
  private readonly scaleAt?: ReturnType<typeof scaleReader>;
  private readonly setting: ScaleSetting;

  constructor(
    group: Group,
    /** The channels of each kernel. */
    offered: readonly (readonly Topology[])[],
    bounds: SamplingBounds,
    plan: BeamPlan | undefined,
    { maps = [] }: SamplingOptions,
  ) {
    const { members, cuts, beams, setting } = group;
    const reaction = (this.reaction = members[0].reaction);
    const { incoming, outgoing } = reaction;
    this.cuts = cuts;
    this.setting = setting;
    if (setting.scale !== undefined) this.scaleAt = scaleReader(setting.scale, reaction);
    this.beams = plan?.channels;
    this.minPoints = plan?.minPoints ?? 0;
    this.amplitudes = new AmplitudeSum(group);
    const kernels = outgoing.length > 1 ? this.amplitudes.kernels : [];
    this.probes = kernels.map((kernel, i) =>
      new DivergenceProbe(kernel.reaction, offered[i], cuts, kernel.fixed).search(),
    );
    if (beams?.axes.length && plan?.minimum === 0)
      for (const kernel of kernels)
        refuseSoftCollisions(beams, kernel.reaction, cuts, kernel.fixed);

    this.followsAllPeaks = offered.every((topologies) => topologies.length > 0);
    this.topologies = offered.flat();
    const isMixed = !this.followsAllPeaks && this.topologies.length > 0;
    const guessed = isMixed
      ? guessedChannels(reaction).map((one) => topologyOf(one, reaction))
      : [];
    const chains = outgoing.length > 1 ? chainsOf([...this.topologies, ...guessed], reaction) : [];
    const tested = maps.map((map) => testedMap(map, reaction));
    this.usedMaps = maps.filter((_, i) => tested[i]);
    const own = tested.filter((map) => map !== undefined);
    const finals = (this.finals = new FinalStateChannels(chains, own, reaction, bounds));
    this.beamAxis = coordinateCount(finals);
    const { aims = [], dimension = 0 } = this.beams ?? {};
    this.smoothCoordinates = aims.some(Boolean) ? 0 : dimension;
    this.blocks = [...finals.blocks, ...(dimension > 0 ? aims.map(() => dimension) : [])];
    this.channels =
      dimension > 0
        ? aims.flatMap((_, i) =>
            finals.channels.map((chain) => [finals.blocks.length + i, ...chain]),
          )
        : finals.channels;

    this.stride = 4 * (incoming.length + outgoing.length);
    this.momenta = new Float64Array(BATCH_SIZE * this.stride);
    if (members.every((one) => needsCentring(one.reaction))) this.centred = new Collision(incoming);
    this.seen = this.centred ? this.momenta.slice() : this.momenta;
  }

  place(slot: number, channel: number, coordinates: Float64Array, random: RandomStream): boolean {
    const { beams, finals, momenta, reaction, centred } = this;
    const at = slot * this.stride;
    let weight = 1;
    if (beams) {
      const own = (channel / finals.channels.length) | 0;
      weight = beams.place(own, coordinates, this.beamAxis + own * beams.dimension, random);
      if (weight === 0 || !(reaction.isOpen || reaction.outgoing.length === 1)) return false;
      channel -= own * finals.channels.length;
    }
    if (!finals.place(channel, coordinates, random)) return false;
    reaction.writePoint(finals.momenta, momenta, at);
    if (!this.cuts.passes(momenta, at, finals.momenta)) return false;
    if (centred)
      reaction.writePoint(finals.momenta, this.seen, at, centred.set(reaction.collision.cm));
    this.amplitudes.scales[slot] = this.scaleAt
      ? this.scaleAt(momenta, at)
      : reaction.collision.sqrtS;
    return this.amplitudes.admitsAll || this.amplitudes.admit(slot, momenta, weight);
  }

  locate(coordinates: Float64Array, densities: Float64Array): void {
    const { beams, finals } = this;
    finals.locate(coordinates, densities);
    if (beams?.dimension) beams.locate(coordinates, this.beamAxis, densities, finals.blocks.length);
  }

  evaluate(count: number, values: Float64Array): void {
    this.amplitudes.evaluate(this.seen, count, values);
  }

  roundingErrors(count: number, errors: Float64Array): void {
    this.amplitudes.roundingErrors(this.seen, count, errors);
  }

  /** Marks the points whose scale is frozen. */
  isMarked(slot: number): boolean {
    const scale = this.amplitudes.scales[slot];
    return this.setting.frozen(scale) !== scale;
  }

  /** Writes the weight of each variation over the main one, for a subprocess at a slot. */
  writeWeightRatios(slot: number, subprocess: number, ratios: Float64Array, at: number): void {
    const point = this.seen.subarray(slot * this.stride, (slot + 1) * this.stride);
    this.amplitudes.writeWeightRatios(slot, subprocess, point, ratios, at);
  }

  /** Looks for a divergence, starting from the point just placed. */
  probeFromLatest(): void {
    for (const probe of this.probes) probe.searchFrom(this.finals.momenta);
  }

  /** A sentence on a cut that no point of a flat sample meets, if there is one. */
  blame(): string | undefined {
    const { reaction, beams, cuts } = this;
    const random = new RandomStream(0);
    const coordinates = new Float64Array(beams?.dimension ?? 0);
    let unmet = cuts.applied;
    for (let draw = 0; draw < BLAME_DRAWS; draw++) {
      const weight = beams?.place(draw % beams.aims.length, random.fill(coordinates), 0, random);
      if (weight === 0 || !(reaction.isOpen || reaction.outgoing.length === 1)) continue;
      const { lab, cm } = flatPoint(reaction, random);
      unmet = cuts.failed(unmet, lab, cm);
    }
    return unmet[0] && `The cut on ${describeCut(unmet[0], reaction.process)}, seems out of reach.`;
  }
}

/** The integrand of a group in a sum, which reports the share of each subprocess. */
export function withTerms(integrand: ProcessIntegrand): ProcessIntegrand & Integrand {
  const { amplitudes } = integrand;
  return Object.assign(integrand, { forEachTerm: amplitudes.forEachTerm.bind(amplitudes) });
}
