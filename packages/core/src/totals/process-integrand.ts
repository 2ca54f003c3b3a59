import {
  type AbstractPhaseSpacePoint,
  AllPolarization,
  AllSpin,
  averagingNorm,
  type BatchEvaluator,
  type Cut,
  type GenericFunction,
  incidentFlux,
  incomingSpinPols,
  InvalidInputError,
  isInPhaseSpace,
  isVacuum,
  methods,
  outgoingSpinPols,
  symmetryFactor,
  which,
} from '@qedjs/base';
import { describeCut, runEvaluator } from '@qedjs/base/internal';
import { BATCH_SIZE, type Integrand } from '../integration/integrand.js';
import { RandomStream } from '../numerics/random-stream.js';
import { SamplingBounds } from '../sampling/bounds.js';
import { ChannelMaps } from '../sampling/channel-maps.js';
import { chainsOf } from '../sampling/channels.js';
import { Collision } from '../sampling/collision.js';
import { CutFilter } from '../sampling/cut-filter.js';
import { pointReader } from '../sampling/packed-momenta.js';
import { MAX_BODIES } from '../sampling/final-state.js';
import { rambo } from '../sampling/rambo.js';
import { Reaction, settingOf } from '../sampling/reaction.js';
import { DivergenceProbe } from './divergence.js';

/**
 * Overwrites the incoming momenta, [particle][E, px, py, pz], with a draw from the beams, and
 * returns the weight of that draw.
 */
export type IncomingSampler = (random: RandomStream, momenta: Float64Array) => number;

/** How many draws from the beams may fall below threshold before all are taken to. */
const MAX_CLOSED_DRAWS = 2e5;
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

/** Whether the process has a method of its own, and not the first one, which is the default. */
const overrides = (hook: GenericFunction, point: AbstractPhaseSpacePoint): boolean =>
  which(hook, point).implementation !== methods(hook)[0].implementation;

/** N·Σ|M|²/(4I) with the factor for identical particles, over the phase space that passes the cuts. */
export class ProcessIntegrand implements Integrand {
  readonly blocks: readonly number[];
  readonly channels: readonly (readonly number[])[];
  readonly reaction: Reaction;
  /** The numbers per point. */
  readonly stride: number;
  /** The batch, as [slot][particle, incoming first][E, px, py, pz] in the laboratory. */
  readonly momenta: Float64Array;
  readonly pointAt: ReturnType<typeof pointReader>;
  readonly probe: DivergenceProbe;

  /** The batch that the amplitude sees: `momenta`, unless there is a `centred` frame. */
  private readonly seen: Float64Array;
  private readonly centred?: Collision;
  private readonly maps: ChannelMaps;
  private readonly cuts: CutFilter;
  private readonly evaluator: BatchEvaluator;
  private readonly norm: number;
  private readonly ownFlux: boolean;
  private readonly ownPhaseSpace: boolean;
  private readonly fixed: Float64Array;
  private readonly drawn: Float64Array;
  /** Σ|M|², per slot. */
  private readonly squares = new Float64Array(BATCH_SIZE);
  /** All that multiplies Σ|M|², per slot. */
  private readonly factors = new Float64Array(BATCH_SIZE);

  constructor(
    point: AbstractPhaseSpacePoint,
    cuts: readonly Cut[],
    private readonly drawIncoming?: IncomingSampler,
  ) {
    const reaction = (this.reaction = new Reaction(settingOf(point)));
    const { process, model, incoming, outgoing, collision } = reaction;
    if (outgoing.length > MAX_BODIES)
      throw new InvalidInputError(
        `At most ${MAX_BODIES} outgoing particles are integrated over, not ${outgoing.length}.`,
      );
    this.cuts = new CutFilter(cuts, reaction);
    this.fixed = collision.lab.slice();
    this.drawn = collision.lab.slice();
    if (drawIncoming) this.findOpenDraw();
    reaction.open();
    this.norm = averagingNorm(process, model) * symmetryFactor(process);
    if (!drawIncoming) this.factors.fill(this.norm / (4 * positiveFlux(point, reaction)));
    this.ownFlux = overrides(incidentFlux, point);
    this.ownPhaseSpace = overrides(isInPhaseSpace, point);
    this.evaluator = runEvaluator(point);
    const topologies = reaction.topologies();
    this.probe = new DivergenceProbe(reaction, topologies, this.cuts, this.evaluator);
    this.probe.search();

    const bounds = new SamplingBounds(
      outgoing,
      this.cuts.bounds,
      drawIncoming ? undefined : collision,
    );
    this.maps = new ChannelMaps(chainsOf(topologies, reaction), outgoing, collision, bounds);
    this.blocks = this.maps.blocks;
    this.channels = this.maps.channels;
    this.stride = 4 * (incoming.length + outgoing.length);
    this.momenta = new Float64Array(BATCH_SIZE * this.stride);
    if (needsCentring(reaction)) this.centred = new Collision(incoming);
    this.seen = this.centred ? this.momenta.slice() : this.momenta;
    this.pointAt = pointReader(point);
  }

  place(slot: number, channel: number, coordinates: Float64Array, random: RandomStream): boolean {
    const { maps, momenta, reaction } = this;
    const weight = this.drawIncoming ? this.collide(random) : 1;
    if (weight === 0 || !maps.place(channel, coordinates, random)) return false;
    reaction.writePoint(maps.momenta, momenta, slot * this.stride);
    if (!this.cuts.passes(momenta, slot * this.stride, maps.momenta)) return false;
    if (this.centred)
      reaction.writePoint(
        maps.momenta,
        this.seen,
        slot * this.stride,
        this.centred.set(reaction.collision.cm),
      );
    if (this.drawIncoming) this.factors[slot] = (weight * this.norm) / (4 * this.flux(slot));
    return !this.ownPhaseSpace || isInPhaseSpace(this.pointAt(momenta, slot));
  }

  locate(coordinates: Float64Array, densities: Float64Array): void {
    this.maps.locate(coordinates, densities);
  }

  evaluate(count: number, values: Float64Array): void {
    const { squares, factors } = this;
    this.evaluator(this.seen, squares, count);
    for (let slot = 0; slot < count; slot++) values[slot] = squares[slot] * factors[slot];
  }

  roundingShares(count: number, shares: Float64Array): void {
    const { seen, squares } = this;
    const shaken = new RandomStream(0).fill(new Float64Array(count * this.stride));
    for (let i = 0; i < shaken.length; i++)
      shaken[i] = seen[i] + seen[i] * (2 * shaken[i] - 1) * Number.EPSILON;
    this.evaluator(shaken, shares, count);
    for (let slot = 0; slot < count; slot++) {
      const change =
        shares[slot] === squares[slot] ? 0 : Math.abs(shares[slot] / squares[slot] - 1);
      shares[slot] = change < 1 ? change : 1;
    }
  }

  /** The outgoing momenta of the point just placed, in the centre-of-momentum frame. */
  get centredMomenta(): Float64Array {
    return this.maps.momenta;
  }

  /** A sentence on a cut that no point of a flat sample meets, if there is one. */
  blame(): string {
    const { reaction, momenta } = this;
    const random = new RandomStream(0);
    const cm = new Float64Array(4 * reaction.outgoing.length);
    let unmet = this.cuts.applied;
    for (let draw = 0; draw < BLAME_DRAWS; draw++) {
      if (this.drawIncoming && this.collide(random) === 0) continue;
      rambo(reaction.outgoing, reaction.collision.sqrtS, random.fill(cm));
      reaction.writePoint(cm, momenta, 0);
      unmet = this.cuts.failed(unmet, momenta, cm);
    }
    if (unmet.length === 0) return '';
    return ` The cut on ${describeCut(unmet[0], reaction.process)}, seems out of reach.`;
  }

  /** Draws the incoming momenta, and returns their weight, which is 0 below threshold. */
  private collide(random: RandomStream): number {
    this.drawn.set(this.fixed);
    const weight = this.drawIncoming?.(random, this.drawn) ?? 1;
    this.reaction.collision.set(this.drawn);
    return this.reaction.isOpen ? weight : 0;
  }

  private findOpenDraw(): void {
    const random = new RandomStream(0);
    for (let draw = 0; draw < MAX_CLOSED_DRAWS; draw++) if (this.collide(random) !== 0) return;
  }

  private flux(slot: number): number {
    if (this.ownFlux) return incidentFlux(this.pointAt(this.momenta, slot));
    const { sqrtS, cm } = this.reaction.collision;
    return cm.length === 4 ? sqrtS / 2 : sqrtS * Math.abs(cm[3]);
  }
}

function positiveFlux(point: AbstractPhaseSpacePoint, reaction: Reaction): number {
  const flux = incidentFlux(point);
  if (flux > 0) return flux;
  throw new InvalidInputError(
    `The incoming particles of ${reaction} do not move toward each other: their flux is ${flux}.`,
  );
}
