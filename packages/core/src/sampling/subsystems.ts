import type { Collision } from './collision.js';
import { firstOf, fullSet, membersOf, type ParticleSet } from './particle-sets.js';
import { onShellDot } from './rest-frame.js';

/** The momenta and masses of the sets of outgoing particles that channels speak of, at one point. */
export class Subsystems {
  /** [slot][E, px, py, pz] in the centre-of-momentum frame. Particle i has slot i. */
  momenta = new Float64Array(0);
  /** The invariant mass per slot. */
  mass = new Float64Array(0);
  /** Its square. */
  mass2 = new Float64Array(0);
  /** The square of the first incoming momentum minus the slot's. */
  transfer = new Float64Array(0);

  readonly all: ParticleSet;
  private readonly slots = new Map<ParticleSet, number>();
  /** The sums to form, as (slot, slot without its first particle, particles). */
  private readonly sums: { slot: number; rest: number; members: number[] }[] = [];
  private readonly dots: Float64Array;

  constructor(
    readonly masses: readonly number[],
    readonly collision: Collision,
  ) {
    this.all = fullSet(masses.length);
    this.dots = new Float64Array(masses.length ** 2);
    for (const set of [...masses.map((_, i) => 1 << i), this.all, 0])
      this.slots.set(set, this.slots.size);
    this.allocate();
  }

  /** The slot of a set, which is kept from now on. */
  slotOf(set: ParticleSet): number {
    const known = this.slots.get(set);
    if (known !== undefined) return known;
    const rest = this.slotOf(set ^ (1 << firstOf(set)));
    const slot = this.slots.size;
    this.slots.set(set, slot);
    this.sums.push({ slot, rest, members: membersOf(set) });
    if (slot >= this.mass.length) this.allocate();
    return slot;
  }

  /** Takes the whole system from the collision. */
  begin(): void {
    const { sqrtS, masses } = this.collision;
    const whole = this.masses.length;
    this.momenta[4 * whole] = this.mass[whole] = sqrtS;
    this.mass2[whole] = sqrtS * sqrtS;
    this.transfer[whole + 1] = masses[0] * masses[0];
    this.transfer[whole] = masses.length > 1 ? masses[1] * masses[1] : 0;
  }

  /** Forms all sums from the single particles. */
  combine(): void {
    const { momenta, mass, mass2, dots, sums } = this;
    if (sums.length === 0) return;
    const n = this.masses.length;
    for (let i = 0; i < n; i++)
      for (let j = i + 1; j < n; j++)
        dots[i * n + j] = onShellDot(momenta, 4 * i, 4 * j, mass2[i], mass2[j]);
    for (let k = 0; k < sums.length; k++) {
      const { slot, rest, members } = sums[k];
      const first = members[0];
      let square = mass2[rest] + mass2[first];
      for (let j = 1; j < members.length; j++) square += 2 * dots[first * n + members[j]];
      mass2[slot] = square;
      mass[slot] = Math.sqrt(square);
      this.add(first, rest, slot);
    }
  }

  /** Puts the sum of two slots' momenta into a third. */
  add(a: number, b: number, sum: number): void {
    const { momenta } = this;
    for (let mu = 0; mu < 4; mu++)
      momenta[4 * sum + mu] = momenta[4 * a + mu] + momenta[4 * b + mu];
  }

  private allocate(): void {
    const size = 2 * this.slots.size;
    this.momenta = new Float64Array(4 * size);
    [this.mass, this.mass2, this.transfer] = [0, 1, 2].map(() => new Float64Array(size));
    this.mass.set(this.masses);
    this.mass2.set(this.masses.map((mass) => mass * mass));
  }
}
