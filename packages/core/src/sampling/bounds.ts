import type { CutBound } from '@qedjs/base/internal';
import type { Collision } from './collision.js';
import { contains, membersOf, pairsOf, type ParticleSet, setOf } from './particle-sets.js';

/** The minima of tan²(θ/2) and of cot²(θ/2) within a cut on a polar angle. */
function minTangents({ on, min, max }: CutBound): [number, number] {
  const fromCosine = (cos: number): number => (cos < 1 ? (1 - cos) / (1 + cos) : 0);
  if (on === 'cosTheta') return [fromCosine(max), fromCosine(-min)];
  if (on === 'eta') return [Math.exp(-2 * max), Math.exp(2 * min)];
  if (on !== 'theta') return [0, 0];
  return [min > 0 ? Math.tan(min / 2) ** 2 : 0, max < Math.PI ? Math.tan(max / 2) ** -2 : 0];
}

/**
 * What the declarative cuts imply for the variables of the sampling, in the centre-of-momentum
 * frame. Every point that passes the cuts lies within these bounds; not all within them pass.
 */
export class SamplingBounds {
  /** Per particle; 0 where no cut says more than the mass. */
  readonly minEnergy: number[];
  readonly minPt: number[];
  /** The minimum sin²(θ/2) of each particle from the first beam, and from the second. */
  readonly minHalfAngle: [number[], number[]];

  /**
   * If the collision moves along z at varying speed: the minimum tan²(θ/2) and cot²(θ/2) of each
   * massless particle in the laboratory.
   */
  readonly minLabTangents: [number[], number[]];

  private readonly windows: { set: ParticleSet; min: number; max: number }[];
  /** The minimum 2p·k of each pair. */
  private readonly pairs = new Map<ParticleSet, number>();
  private readonly known = new Map<ParticleSet, number>();

  /** Without a collision, the incoming momenta differ from point to point, perhaps only along z. */
  constructor(
    private readonly masses: readonly number[],
    cuts: readonly CutBound[] = [],
    private readonly collision?: Collision,
    private readonly isAlongZ = false,
  ) {
    const zeros = (): number[] => masses.map(() => 0);
    [this.minEnergy, this.minPt, this.minHalfAngle] = [zeros(), zeros(), [zeros(), zeros()]];
    this.minLabTangents = [zeros(), zeros()];
    const setOfCut = (cut: CutBound): ParticleSet => setOf(cut.particles.map((n) => n - 1));
    this.windows = cuts
      .filter(({ on }) => on === 'mass')
      .map((cut) => ({ ...cut, set: setOfCut(cut) }));
    for (const cut of cuts)
      if (cut.particles.length === 1) this.boundParticle(cut, cut.particles[0] - 1);
    masses.forEach((mass, i) => {
      const edge = Math.min(0.5, this.minHalfAngle[0][i], this.minHalfAngle[1][i]);
      this.minPt[i] = Math.max(
        this.minPt[i],
        2 * this.minMomentum(i) * Math.sqrt(edge * (1 - edge)),
      );
      if (this.minPt[i] > 0)
        this.minEnergy[i] = Math.max(this.minEnergy[i], Math.hypot(mass, this.minPt[i]));
    });
    for (const [i, j] of pairsOf([...masses.keys()])) {
      const set = setOf([i, j]);
      this.pairs.set(
        set,
        this.minDot(
          i,
          j,
          cuts.filter((cut) => setOfCut(cut) === set),
        ),
      );
    }
  }

  minMass2(set: ParticleSet): number {
    let minimum = this.known.get(set);
    if (minimum !== undefined) return minimum;
    const members = membersOf(set);
    minimum = members.reduce((sum, i) => sum + this.masses[i] ** 2, 0);
    for (const pair of pairsOf(members)) minimum += this.pairs.get(setOf(pair)) ?? 0;
    for (const { set: part, min } of this.windows) {
      if (!(min > 0 && contains(set, part))) continue;
      const others = membersOf(set ^ part).reduce((sum, i) => sum + this.masses[i], 0);
      minimum = Math.max(minimum, (min + others) ** 2);
    }
    this.known.set(set, minimum);
    return minimum;
  }

  maxMass2(set: ParticleSet): number {
    return Math.min(
      ...this.windows.filter((window) => contains(window.set, set)).map(({ max }) => max ** 2),
    );
  }

  /** e^y of the centre-of-momentum frame in the cut's frame; ∞ for any boost along z, NaN for others. */
  private boostOf({ frame }: CutBound): number {
    return frame === 'cm' ? 1 : (this.collision?.boost ?? (this.isAlongZ ? Infinity : NaN));
  }

  private minMomentum(i: number): number {
    return Math.sqrt(Math.max(0, this.minEnergy[i] ** 2 - this.masses[i] ** 2));
  }

  private boundParticle(cut: CutBound, i: number): void {
    const boost = this.boostOf(cut);
    if (Number.isNaN(boost)) return;
    if (cut.on === 'pt') this.minPt[i] = Math.max(this.minPt[i], cut.min);
    if (boost === Infinity) {
      if (this.masses[i] > 0) return;
      return minTangents(cut).forEach((tan2, end) => {
        this.minLabTangents[end][i] = Math.max(this.minLabTangents[end][i], tan2);
      });
    }
    if (cut.on === 'energy')
      this.minEnergy[i] = Math.max(this.minEnergy[i], cut.min * Math.min(boost, 1 / boost));
    if (boost !== 1 && this.masses[i] > 0) return;
    // A boost along z scales tan(θ/2) of a massless particle.
    const [forward, backward] = minTangents(cut);
    const ends = [forward * boost ** 2, backward / boost ** 2].map((tan2) => 1 / (1 + 1 / tan2));
    if (!this.collision) ends.fill(Math.min(...ends));
    else if (this.collision.beamSign < 0) ends.reverse();
    this.minHalfAngle.forEach((minimum, end) => (minimum[i] = Math.max(minimum[i], ends[end])));
  }

  private minDot(i: number, j: number, cuts: readonly CutBound[]): number {
    const { masses, minEnergy, minPt } = this;
    const atRest = 2 * masses[i] * masses[j];
    // p·k ≥ ω(E − |p|) ≥ ωm²/√s
    const soft =
      (2 * Math.max(minEnergy[i] * masses[j] ** 2, minEnergy[j] * masses[i] ** 2)) /
      (this.collision?.sqrtS ?? Infinity);
    const apart = cuts.map((cut) => {
      if (!(cut.min > 0)) return 0;
      if (cut.on === 'mass') return cut.min ** 2 - masses[i] ** 2 - masses[j] ** 2;
      const boost = this.boostOf(cut);
      const momenta =
        cut.on === 'deltaR'
          ? boost > 0
            ? minPt[i] * minPt[j]
            : 0
          : boost === 1
            ? this.minMomentum(i) * this.minMomentum(j)
            : 0;
      return atRest + 4 * momenta * Math.sin(Math.min(cut.min, Math.PI) / 2) ** 2;
    });
    return Math.max(atRest, soft, ...apart);
  }
}
