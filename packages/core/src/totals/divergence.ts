import type { BatchEvaluator } from '@qedjs/base';
import { RandomStream } from '../numerics/random-stream.js';
import { SamplingBounds } from '../sampling/bounds.js';
import { ChannelMaps } from '../sampling/channel-maps.js';
import type { CutFilter } from '../sampling/cut-filter.js';
import { fullSet, isSingle } from '../sampling/particle-sets.js';
import type { Reaction } from '../sampling/reaction.js';
import type { Topology } from '../sampling/topology.js';
import { refusalOf } from './divergence-error.js';
import { centredSquare, flatPoint } from './flat-points.js';
import { type SingularLimit, singularLimits } from './singular-limits.js';

/** How often to look for a way into a limit that the cuts leave open. */
const ATTEMPTS = 300;
/** A pole is ignored if it adds less than this fraction of the total, however closely it is approached. */
const NEGLIGIBLE = 1e-6;

/** Whether no value is much smaller than the one before it. */
const isSteady = (shares: readonly number[]): boolean =>
  shares.slice(1).every((share, i) => share > 0.25 * shares[i] && share < Infinity);

/**
 * Follows |M|² into the singular limits that the cuts leave open. If ε·dσ/dε does not fall as ε
 * does, every decade adds as much as the last: the total is infinite, and it throws a DivergenceError.
 */
export class DivergenceProbe {
  private readonly limits: { limit: SingularLimit; deepest: ChannelMaps }[];
  private readonly point: Float64Array;
  private readonly x: Float64Array;
  private readonly densities: Float64Array;
  /** The limits that were entered, and are finite. */
  private readonly cleared = new Set<SingularLimit>();
  private roughTotal: number | undefined;

  constructor(
    private readonly reaction: Reaction,
    private readonly topologies: readonly Topology[],
    private readonly cuts: CutFilter,
    private readonly evaluate: BatchEvaluator,
  ) {
    const { incoming, outgoing } = reaction;
    this.point = new Float64Array(4 * (incoming.length + outgoing.length));
    this.x = new Float64Array(3 * outgoing.length - 4);
    this.densities = new Float64Array(outgoing.length - 1);
    this.limits = singularLimits(reaction, topologies).map((limit) => ({
      limit,
      deepest: this.mapsAt(limit, limit.steps[limit.steps.length - 1]),
    }));
  }

  /** Whether the cuts kept the search out of a limit. */
  get hasClosedLimits(): boolean {
    return this.limits.some(({ limit }) => limit.remedy !== 'width' && !this.cleared.has(limit));
  }

  /** Tries each limit from random points. */
  search(): this {
    const { x, reaction } = this;
    const random = new RandomStream(0);
    const attempts = reaction.outgoing.length > 2 ? ATTEMPTS : 8;
    this.refuseBarePole();
    for (const { limit, deepest } of this.limits) {
      // A pole in t is not reached at all masses; the other limits look alike from everywhere.
      let looks = limit.remedy === 'width' ? 10 : 1;
      for (let attempt = 0; attempt < attempts && looks > 0; attempt++) {
        random.fill(x).forEach((u, i) => (x[i] = 0.02 + 0.96 * u));
        if (this.enter(limit, deepest)) looks--;
      }
    }
    return this;
  }

  /** Tries the other limits from centre-of-momentum momenta that pass the cuts, however tight. */
  searchFrom(momenta: Float64Array): void {
    const { x } = this;
    for (const { limit, deepest } of this.limits) {
      if (limit.remedy === 'width' || this.cleared.has(limit)) continue;
      deepest.momenta.set(momenta.subarray(0, 4 * this.reaction.outgoing.length));
      deepest.locate(x, this.densities);
      x.forEach((u, i) => (x[i] = Math.min(Math.max(u, 1e-7), 1 - 1e-7)));
      this.enter(limit, deepest);
    }
  }

  private refuseBarePole(): void {
    const { reaction } = this;
    const mass = reaction.collision.sqrtS;
    const isHit = ({ annihilation: pole }: Topology): boolean =>
      pole?.massWidth === 0 && Math.abs(pole.mass2 / mass ** 2 - 1) < 1e-12;
    if (this.topologies.some(isHit))
      throw refusalOf(reaction, { remedy: 'width', set: fullSet(reaction.outgoing.length), mass });
  }

  /** Judges a limit from the present coordinates; false if the cuts bar that way. */
  private enter(limit: SingularLimit, deepest: ChannelMaps): boolean {
    limit.approach(this.x, limit.steps[limit.steps.length - 1]);
    if (limit.decay && !this.reachesPole(limit, deepest)) return false;
    if (!deepest.place(0, this.x)) return false;
    this.reaction.writePoint(deepest.momenta, this.point, 0);
    if (!this.cuts.passes(this.point, 0, deepest.momenta)) return false;
    if (limit.remedy === 'width' ? this.isHarmfulPole(limit) : this.grows(limit))
      throw refusalOf(this.reaction, limit);
    this.cleared.add(limit);
    return true;
  }

  private grows(limit: SingularLimit): boolean {
    const shares = limit.steps
      .slice(0, -1)
      .map((step) => this.perDecade(limit, step))
      .filter(Number.isFinite);
    const noise = 1e-12 * this.perDecade(limit, 0.1);
    return shares.length > 1 && isSteady(shares) && shares[0] > noise;
  }

  /** Whether the exchange passes through its pole as the angle changes, at the present masses. */
  private reachesPole({ set, mass = 0 }: SingularLimit, maps: ChannelMaps): boolean {
    const sides = [set, fullSet(this.reaction.outgoing.length) ^ set];
    const angle = sides.filter((side) => !isSingle(side)).length;
    const [before, after] = [0.02, 0.98].map((u) =>
      maps.place(0, this.x.with(angle, u)) ? maps.transferOf(set) - mass * mass : NaN,
    );
    return before > 0 && after < 0;
  }

  /**
   * Near a pole |M|² grows as 1/ε², so `perDecade` is a constant, and the points beyond a distance ε
   * add that constant over ε to the total. Which distances show this depends on where rounding sets
   * in and on how near the edge of phase space is, so any three steps in a row will do.
   */
  private isHarmfulPole(limit: SingularLimit): boolean {
    const { mass = 0, width = 0 } = limit;
    if (width > 0) return this.matters(this.perDecade(limit, 1e-14) / (width / mass));
    const shares = limit.steps.slice(0, -1).map((step) => this.perDecade(limit, step));
    const noise = 1e-12 * this.perDecade(limit, 0.1);
    const residue = shares.find(
      (share, i) => share > noise && isSteady([share, shares[i + 1], shares[i + 2]]),
    );
    // A particle that takes days to decay, as an electron into massless quarks would, does no harm.
    return residue !== undefined && this.matters(residue / Number.EPSILON);
  }

  /** Whether a contribution is more than negligible beside the integral of |M|² over a flat sample. */
  private matters(contribution: number): boolean {
    const random = new RandomStream(0);
    this.roughTotal ??= Array.from({ length: ATTEMPTS }, () => {
      const { lab, cm, weight } = flatPoint(this.reaction, random);
      return this.cuts.passes(lab, 0, cm)
        ? weight * Math.abs(centredSquare(this.reaction, this.evaluate, cm)) || 0
        : 0;
    }).reduce((sum, weight) => sum + weight / ATTEMPTS, 0);
    return contribution > NEGLIGIBLE * this.roughTotal;
  }

  private perDecade(limit: SingularLimit, epsilon: number): number {
    const { x, densities } = this;
    const maps = this.mapsAt(limit, epsilon);
    limit.approach(x, epsilon);
    if (!maps.place(0, x)) return NaN;
    const square = centredSquare(this.reaction, this.evaluate, maps.momenta);
    maps.locate(x.slice(), densities);
    return Math.abs(epsilon * square) / densities.reduce((a, b) => a * b);
  }

  private mapsAt(limit: SingularLimit, epsilon: number): ChannelMaps {
    const { outgoing, collision } = this.reaction;
    const bounds = new SamplingBounds(outgoing, limit.within);
    return new ChannelMaps([limit.chain(epsilon)], outgoing, collision, bounds);
  }
}
