import type { SamplingBounds } from './bounds.js';
import { firstOf, isSingle, type ParticleSet, sizeOf } from './particle-sets.js';
import { PeakMap } from './peak-map.js';
import type { Subsystems } from './subsystems.js';
import type { Branch, Pole } from './topology.js';

/** Draws the squared mass of one product of a split, and inverts that. */
export class MassMap {
  private readonly peaks = new PeakMap();
  private readonly slot: number;
  private readonly parent: number;
  private readonly sibling: number;
  private readonly pole: Pole | undefined;
  private readonly recoils: boolean;
  /** Massless phase space of k particles grows as s^(k−2) ds, which is flat in s^(k−1). */
  private readonly power: number;
  private readonly lowest: number;
  private readonly highest: number;
  /** The sibling's minimum mass, or NaN if its mass is known by now. */
  private readonly siblingMass: number;
  private readonly siblingEnergy: number;
  private range = NaN;

  constructor(
    { set, pole, recoils = false }: Branch,
    sibling: ParticleSet,
    siblingIsKnown: boolean,
    private readonly systems: Subsystems,
    bounds: SamplingBounds,
  ) {
    [this.slot, this.sibling, this.parent] = [set, sibling, set | sibling].map((s) =>
      systems.slotOf(s),
    );
    this.pole = pole;
    this.recoils = recoils;
    this.power = pole || recoils ? 1 : sizeOf(set) - 1;
    this.lowest = bounds.minMass2(set);
    this.highest = bounds.maxMass2(set);
    this.siblingMass = siblingIsKnown ? NaN : Math.sqrt(bounds.minMass2(sibling));
    this.siblingEnergy = isSingle(sibling) ? bounds.minEnergy[firstOf(sibling)] : 0;
  }

  /** Sets the mass from a coordinate; false if there is no room for it. */
  place(x: number): boolean {
    if (!this.prepare()) return false;
    const { peaks, systems, power } = this;
    peaks.forward(power === 1 ? x : x ** (1 / power));
    systems.mass2[this.slot] = this.lowest + peaks.y * this.range;
    systems.mass[this.slot] = Math.sqrt(systems.mass2[this.slot]);
    return true;
  }

  /** Writes the coordinate of the present mass, and returns its density in ds/2π. */
  locate(coordinates: Float64Array, axis: number): number {
    if (!this.prepare()) return 0;
    const { peaks, power, range } = this;
    const y = (this.systems.mass2[this.slot] - this.lowest) / range;
    const density = (2 * Math.PI * peaks.inverse(y, 1 - y)) / range;
    const growth = power === 1 ? 1 : peaks.x ** (power - 1);
    coordinates[axis] = growth * peaks.x;
    return density * power * growth;
  }

  private prepare(): boolean {
    const { peaks, pole, lowest, siblingMass } = this;
    const { mass, mass2, collision } = this.systems;
    const s = mass2[this.parent];
    const room = mass[this.parent] - (Number.isNaN(siblingMass) ? mass[this.sibling] : siblingMass);
    let highest = Math.min(room * room, this.highest);
    // A sibling k of energy ω takes 2P·k ≥ 2ωP²/√s out of its parent P.
    if (this.siblingEnergy > 0)
      highest = Math.min(
        highest,
        s * (1 - (2 * this.siblingEnergy) / collision.sqrtS) + mass2[this.sibling],
      );
    const range = (this.range = highest - lowest);
    if (!(room > 0 && range > 0)) return false;
    peaks.clear();
    if (pole) peaks.addPole((lowest - pole.mass2) / range, pole.massWidth / range, false);
    // The sibling is massless, so without a cut the pole is exactly at the end. The difference would
    // then be pure rounding, and `place` and `locate` would see different maps.
    if (this.recoils) peaks.addPole(highest === room * room ? 0 : (s - highest) / range, 0, true);
    return true;
  }
}
