import type { SamplingBounds } from './bounds.js';
import { maxTransfer } from './max-transfer.js';
import { firstOf, isSingle, membersOf, type ParticleSet } from './particle-sets.js';
import { PeakMap } from './peak-map.js';
import type { Subsystems } from './subsystems.js';
import type { Pole, Split } from './topology.js';

/** The minimum sin²(θ/2) at which a momentum q has the transverse part pT. */
function minAngle(pT: number, q: number): number {
  const sin2 = Math.min(1, (pT / q) ** 2);
  return sin2 / (2 + 2 * Math.sqrt(1 - sin2));
}

/** Draws the polar angle of a split, as sin²(θ/2) and cos²(θ/2), and inverts that. */
export class AngleMap {
  /** The results of `place`. */
  sin2 = 0.5;
  cos2 = 0.5;

  private readonly peaks = new PeakMap();
  private readonly forward: Pole | undefined;
  private readonly backward: Pole | undefined;
  /** The slots of the products, and of the transfers before, between and after them. */
  private readonly slots: Int32Array;
  /** What the cuts leave, if the split is of the whole system: the minimum sin², cos² and pT. */
  private readonly limits = new Float64Array(3);
  /** The minimum tan²(θ/2) and cot²(θ/2) in the laboratory, of the first product and of the second. */
  private readonly labLimits = new Float64Array(4);
  /** Transfers below this size hardly pass the cuts. */
  private readonly minTransfer: number;
  private hasLabLimits = false;
  private lower = NaN;
  private upper = NaN;
  private range = NaN;
  private maximum = NaN;
  private swing = NaN;

  constructor(
    { first, second, before, forward, backward }: Split,
    private readonly systems: Subsystems,
    bounds: SamplingBounds,
  ) {
    this.forward = forward;
    this.backward = backward;
    const parent = first.set | second.set;
    const transfers = before === undefined ? [] : [before, before | first.set, before | parent];
    this.slots = Int32Array.from([first.set, second.set, ...transfers], (set) =>
      systems.slotOf(set),
    );
    const softest = (set: ParticleSet): number =>
      Math.min(...membersOf(set).map((i) => bounds.minPt[i]));
    const side = (before ?? 0) | first.set;
    this.minTransfer = Math.max(softest(side), softest(systems.all ^ side)) ** 2 / 4;
    if (parent !== systems.all) return;
    [first.set, second.set].forEach((set, flip) => {
      if (!isSingle(set)) return;
      const i = firstOf(set);
      const own = [bounds.minHalfAngle[flip][i], bounds.minHalfAngle[1 - flip][i], bounds.minPt[i]];
      this.labLimits.set([bounds.minLabTangents[0][i], bounds.minLabTangents[1][i]], 2 * flip);
      this.limits.set(own.map((limit, k) => Math.max(limit, this.limits[k])));
    });
    this.hasLabLimits = this.labLimits.some((limit) => limit > 0);
  }

  /** Sets the angle from a coordinate, for products of momentum q; false if the cuts leave none. */
  place(x: number, s: number, q: number): boolean {
    if (!this.prepare(s, q)) return false;
    this.peaks.forward(x);
    this.sin2 = this.lower + this.peaks.y * this.range;
    this.cos2 = this.upper + this.peaks.rest * this.range;
    this.recordTransfer();
    return true;
  }

  /** Writes the coordinate of the angle that `sin2` and `cos2` hold, and returns its density. */
  locate(coordinates: Float64Array, axis: number, s: number, q: number): number {
    const allowed = this.prepare(s, q);
    this.recordTransfer();
    if (!allowed) return 0;
    const { peaks, range } = this;
    const density = peaks.inverse(
      (this.sin2 - this.lower) / range,
      (this.cos2 - this.upper) / range,
    );
    coordinates[axis] = peaks.x;
    return density / range;
  }

  private recordTransfer(): void {
    if (this.slots.length > 2)
      this.systems.transfer[this.slots[3]] = this.maximum - 2 * this.swing * this.sin2;
  }

  private prepare(s: number, q: number): boolean {
    const { peaks, limits, slots, forward, backward } = this;
    const minimum = limits[2] > 0 ? minAngle(limits[2], q) : 0;
    this.lower = Math.max(minimum, limits[0]);
    this.upper = Math.max(minimum, limits[1]);
    if (this.hasLabLimits) this.narrowToLaboratory();
    this.range = 1 - this.lower - this.upper;
    peaks.clear();
    if (slots.length > 2) {
      const { mass2, transfer } = this.systems;
      const a = transfer[slots[2]],
        b = transfer[slots[4]],
        c = mass2[slots[0]],
        d = mass2[slots[1]];
      const p = Math.sqrt(Math.max(0, (s - a - b) ** 2 - 4 * a * b) / s) / 2;
      this.swing = 2 * p * q;
      this.maximum = maxTransfer(a, b, c, d, s, p, q);
      if (forward) this.addPole(forward, this.maximum, false);
      if (backward) this.addPole(backward, maxTransfer(a, b, d, c, s, p, q), true);
    }
    return this.range > 0;
  }

  /** A boost along z scales tan(θ/2) of a massless particle, so the limits follow the present collision. */
  private narrowToLaboratory(): void {
    const { labLimits } = this;
    const { boost, beamSign } = this.systems.collision;
    const factor = boost * boost;
    const alongZ = 1 / (1 + 1 / Math.max(labLimits[0] * factor, labLimits[3] / factor));
    const againstZ = 1 / (1 + 1 / Math.max(labLimits[1] / factor, labLimits[2] * factor));
    this.lower = Math.max(this.lower, beamSign > 0 ? alongZ : againstZ);
    this.upper = Math.max(this.upper, beamSign > 0 ? againstZ : alongZ);
  }

  private addPole({ mass2, massWidth }: Pole, maximum: number, upper: boolean): void {
    const span = 2 * this.swing;
    const gap = mass2 - maximum + span * (upper ? this.upper : this.lower);
    const softened = gap < 0 ? gap : Math.max(gap, this.minTransfer);
    const unit = span * this.range;
    this.peaks.addPole(softened / unit, massWidth / unit, upper);
  }
}
