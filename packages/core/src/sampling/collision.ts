import { twoBodyMomentum } from '../phase-space/two-body-momentum.js';
import { onShellDot, RestFrame } from './rest-frame.js';

/**
 * The one or two incoming particles, and the way between the laboratory and their centre-of-momentum
 * frame. That frame is reached by a pure boost if they move along z; otherwise it is also turned,
 * so that the first beam does.
 */
export class Collision {
  /** √s, or the mass of a decaying particle. */
  sqrtS = NaN;
  /** The incoming momenta in the laboratory. */
  readonly lab: Float64Array;
  /** The incoming momenta in the centre-of-momentum frame. */
  readonly cm: Float64Array;
  /** −1 if the first beam runs against z there, and otherwise 1. */
  beamSign = 1;
  /** e^y for the rapidity y of the frame; NaN if it does not move along z. */
  boost = NaN;

  private readonly frame = new RestFrame();
  private readonly total = new Float64Array(4);

  constructor(readonly masses: readonly number[]) {
    this.lab = new Float64Array(4 * masses.length);
    this.cm = new Float64Array(4 * masses.length);
  }

  /** Takes the incoming momenta in the laboratory. */
  set(momenta: ArrayLike<number>): this {
    const { lab, cm, total, masses, frame } = this;
    const isDecay = masses.length === 1;
    const a = masses[0];
    const b = isDecay ? 0 : masses[1];
    let alongZ = true;
    for (let i = 0; i < lab.length; i++) {
      lab[i] = momenta[i];
      total[i & 3] = (i < 4 ? 0 : total[i & 3]) + lab[i];
      if (lab[i] !== 0 && (i & 3) % 3 !== 0) alongZ = false;
    }
    const sqrtS = isDecay ? a : Math.sqrt(a * a + b * b + 2 * onShellDot(lab, 0, 4, a * a, b * b));
    const factor = total[3] === 0 ? 1 : (total[0] + Math.abs(total[3])) / sqrtS;
    this.sqrtS = sqrtS;
    this.boost = !alongZ ? NaN : total[3] < 0 ? 1 / factor : factor;
    frame.follow(total, 0, sqrtS);
    if (isDecay) {
      cm[0] = sqrtS;
      return this;
    }
    const p = sqrtS > a + b ? twoBodyMomentum(sqrtS, a, b) : 0;
    this.beamSign = alongZ && lab[3] / lab[0] < lab[7] / lab[4] ? -1 : 1;
    cm[0] = Math.sqrt(a * a + p * p);
    cm[4] = Math.sqrt(b * b + p * p);
    cm[3] = this.beamSign * p;
    cm[7] = -cm[3];
    if (!alongZ) {
      frame.observe(lab, 0, cm[0]);
      frame.align(frame.x, frame.y, frame.z);
    }
    return this;
  }

  /** Takes the centre-of-momentum frame at an energy as the laboratory, with the first beam along +z. */
  centre(sqrtS: number): this {
    if (sqrtS === this.sqrtS && this.boost === 1 && this.beamSign === 1) return this;
    const [a, b] = this.masses;
    if (b === undefined) return this.set([sqrtS, 0, 0, 0]);
    const p = twoBodyMomentum(sqrtS, a, b);
    this.set([Math.hypot(a, p), 0, 0, p, Math.hypot(b, p), 0, 0, -p]);
    this.sqrtS = sqrtS;
    return this;
  }

  /** Writes the laboratory momentum of a particle whose centre-of-momentum one is given. */
  toLab(from: Float64Array, at: number, mass2: number, to: Float64Array, target: number): void {
    const { boost } = this;
    const x = from[at + 1],
      y = from[at + 2],
      z = from[at + 3];
    if (Number.isNaN(boost)) return this.frame.emit(x, y, z, mass2, to, target);
    to[target] = from[at];
    to[target + 1] = x;
    to[target + 2] = y;
    to[target + 3] = z;
    if (boost === 1) return;
    // E ± pz scale by e^±y; the smaller of them comes from the mass shell, where nothing cancels.
    const large = from[at] + Math.abs(z);
    const small = (mass2 + x * x + y * y) / large;
    const plus = (z > 0 ? large : small) * boost;
    const minus = (z > 0 ? small : large) / boost;
    to[target] = (plus + minus) / 2;
    to[target + 3] = (plus - minus) / 2;
  }

  /** The inverse of `toLab`. */
  fromLab(from: Float64Array, at: number, mass2: number, to: Float64Array, target: number): void {
    const { frame, masses } = this;
    const all = Float64Array.of(...from.subarray(at, at + 4), ...this.lab);
    const dots = masses.map((mass, i) => onShellDot(all, 0, 4 + 4 * i, mass2, mass * mass));
    const energy = dots.reduce((sum, dot) => sum + dot) / this.sqrtS;
    frame.observe(from, at, energy);
    to.set([energy, frame.x, frame.y, frame.z], target);
  }
}
