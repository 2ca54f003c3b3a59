import { twoBodyMomentum } from '../phase-space/two-body-momentum.js';
import { AngleMap } from './angle-map.js';
import type { SamplingBounds } from './bounds.js';
import { MassMap } from './mass-map.js';
import { isSingle, sizeOf } from './particle-sets.js';
import { RestFrame } from './rest-frame.js';
import type { Subsystems } from './subsystems.js';
import type { Branch, Split } from './topology.js';

const TAU = 2 * Math.PI;

/** Resonances get their masses first, the narrowest before all, while there is most room. */
const urgency = ({ pole }: Branch): number => (pole && pole.massWidth > 0 ? 1 / pole.massWidth : 0);

/**
 * The map of one split, between its coordinates (masses, polar angle, azimuth) and momenta:
 * dΦ = q/(4πM) · dΩ/4π · Π ds/2π. Angles are taken from the colliding particles if there is an
 * exchange, and otherwise from the parent's line of flight.
 */
export class SplitMap {
  readonly dimension: number;

  private readonly massMaps: MassMap[];
  private readonly angle: AngleMap;
  private readonly frame = new RestFrame();
  private readonly beam = new Float64Array(4);
  private readonly parent: number;
  private readonly first: number;
  private readonly second: number;
  /** The slots of all that the first beam gave off before, between and after the products. */
  private readonly ladder: number[];
  /** The product of fewer particles shows the direction with more digits. */
  private readonly watched: number;

  constructor(
    split: Split,
    private readonly systems: Subsystems,
    bounds: SamplingBounds,
  ) {
    const { first, second, before } = split;
    const parent = first.set | second.set;
    this.massMaps = [first, second]
      .filter(({ set }) => !isSingle(set))
      .sort((a, b) => urgency(b) - urgency(a))
      .map(
        (branch, i, all) =>
          new MassMap(branch, parent ^ branch.set, i === all.length - 1, systems, bounds),
      );
    this.angle = new AngleMap(split, systems, bounds);
    this.dimension = this.massMaps.length + 2;
    [this.parent, this.first, this.second] = [parent, first.set, second.set].map((set) =>
      systems.slotOf(set),
    );
    const sets = before === undefined ? [] : [before, before | first.set, before | parent];
    this.ladder = sets.map((set) => systems.slotOf(set));
    this.watched = sizeOf(first.set) <= sizeOf(second.set) ? this.first : this.second;
  }

  /** Splits the parent; false if the cuts leave no way to. */
  place(coordinates: Float64Array, axis: number): boolean {
    const { massMaps, angle, frame, systems, parent, first, second, ladder } = this;
    const { momenta, mass2 } = systems;
    for (let i = 0; i < massMaps.length; i++)
      if (!massMaps[i].place(coordinates[axis++])) return false;
    const q = this.momentum();
    if (!(q > 0 && angle.place(coordinates[axis], mass2[parent], q))) return false;
    const phi = TAU * coordinates[axis + 1];
    const transverse = 2 * q * Math.sqrt(angle.sin2 * angle.cos2);
    const x = transverse * Math.cos(phi);
    const y = transverse * Math.sin(phi);
    const z = q * (angle.cos2 - angle.sin2);
    this.enterFrame();
    frame.emit(x, y, z, mass2[first], momenta, 4 * first);
    frame.emit(-x, -y, -z, mass2[second], momenta, 4 * second);
    if (ladder.length > 0 && ladder[1] !== first) systems.add(ladder[0], first, ladder[1]);
    return true;
  }

  /** Writes the coordinates of the present momenta, and returns their density in dΦ. */
  locate(coordinates: Float64Array, axis: number): number {
    const { massMaps, angle, frame, parent, watched } = this;
    const { momenta, mass, mass2 } = this.systems;
    let density = 1;
    for (let i = 0; i < massMaps.length; i++) density *= massMaps[i].locate(coordinates, axis++);
    this.enterFrame();
    const other = this.first + this.second - watched;
    frame.observe(
      momenta,
      4 * watched,
      (mass2[parent] + mass2[watched] - mass2[other]) / (2 * mass[parent]),
    );
    const sign = watched === this.first ? 1 : -1;
    const transverse2 = frame.x * frame.x + frame.y * frame.y;
    const q = Math.sqrt(transverse2 + frame.z * frame.z);
    const small = transverse2 / (2 * q * (q + Math.abs(frame.z)));
    angle.sin2 = sign * frame.z > 0 ? small : 1 - small;
    angle.cos2 = sign * frame.z > 0 ? 1 - small : small;
    density *= angle.locate(coordinates, axis, mass2[parent], q);
    const turns = Math.atan2(sign * frame.y, sign * frame.x) / TAU;
    coordinates[axis + 1] = turns < 0 ? turns + 1 : turns;
    return (density * 2 * TAU * mass[parent]) / q;
  }

  private momentum(): number {
    const { mass } = this.systems;
    const M = mass[this.parent],
      m1 = mass[this.first],
      m2 = mass[this.second];
    return M > m1 + m2 ? twoBodyMomentum(M, m1, m2) : 0;
  }

  private enterFrame(): void {
    const { frame, beam, ladder, parent } = this;
    const { momenta, mass, mass2, transfer, collision, masses } = this.systems;
    const whole = masses.length;
    const at = 4 * parent;
    frame.follow(momenta, at, mass[parent]);
    if (parent === whole) return frame.align(0, 0, collision.beamSign);
    if (ladder.length === 0) return frame.align(momenta[at + 1], momenta[at + 2], momenta[at + 3]);
    // The second beam, if it has given off nothing, is the same axis reversed, and exactly known.
    const sign = ladder[2] === whole ? -1 : 1;
    for (let mu = 0; mu < 4; mu++)
      beam[mu] = sign < 0 ? collision.cm[4 + mu] : collision.cm[mu] - momenta[4 * ladder[0] + mu];
    const difference = sign * (transfer[ladder[0]] - transfer[ladder[2]]);
    frame.observe(beam, 0, (mass2[parent] + difference) / (2 * mass[parent]));
    frame.align(sign * frame.x, sign * frame.y, sign * frame.z);
  }
}
