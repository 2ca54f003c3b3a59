import { InvalidInputError } from '@qedjs/base';
import type { Integrand } from './integrand.js';
import type { IntegrationOptions, IntegrationState } from './integration-state.js';
import { dimensionOf, MIN_LATTICE_POINTS } from './lattice.js';
import { estimateOf, type WeightTally } from './weight-tally.js';
import { isNonZero } from './weight-unit.js';

/** The most points of one iteration. */
const MAX_MEASURING_POINTS = 2 ** 30;
const MAX_ADAPTING_POINTS = 2 ** 21;
const MAX_ADAPTING_ITERATIONS = 24;
/** With fewer effective points, (Σw)²/Σw², the variance itself is too uncertain to be quoted. */
const MIN_EFFECTIVE_POINTS = 1000;
/** The search for points that pass the cuts ends after so many. */
const SEARCH_POINTS = 2 ** 20;
/** The search for a value other than 0 ends after so many points have passed them. */
const SEARCH_EVALUATIONS = 250_000;
/** Adapting on fewer points within the cuts could leave allowed regions unsampled. */
const MIN_HITS = 100;

type Plan = Pick<IntegrationState, 'phase' | 'roundPoints'>;

/** The weights that estimate the integral best. */
export const latestTally = ({ pilot, measured }: IntegrationState): WeightTally =>
  measured.points > 0 ? measured : pilot;

/** Whether so few points of the last iteration passed the cuts that a larger one must come first. */
export const isSparse = ({ pilot, adapted }: IntegrationState): boolean =>
  pilot.evaluated < MIN_HITS && adapted.points < SEARCH_POINTS;

/** Decides how many points each iteration gets, and when to stop adapting and measuring. */
export class Schedule {
  readonly precision: number;
  private readonly maxPoints: number;
  private readonly minPoints: number;
  private readonly firstPoints: number;
  private readonly minIterations: number;
  /** Whether there are at most two dimensions, as for two final particles. */
  private readonly isPlane: boolean;
  private readonly followsAllPeaks: boolean;

  constructor(integrand: Integrand, options: IntegrationOptions) {
    const { precision = 1e-3, maxPoints = 1e9, minPoints = 0 } = options;
    if (!(typeof precision === 'number' && precision > 0 && precision < 1))
      throw new InvalidInputError(
        `A relative precision lies between 0 and 1, unlike ${precision}.`,
      );
    if (!(maxPoints >= 1000))
      throw new InvalidInputError(`maxPoints must be 1000 or more, not ${maxPoints}.`);
    if (!(minPoints >= 0 && minPoints < Infinity))
      throw new InvalidInputError(`minPoints must be a number of points, not ${minPoints}.`);
    this.precision = precision;
    this.maxPoints = maxPoints;
    this.minPoints = minPoints;
    const dimension = dimensionOf(integrand);
    this.isPlane = dimension <= 2;
    this.followsAllPeaks = integrand.followsAllPeaks ?? false;
    const peaked = dimension - (integrand.smoothCoordinates ?? 0);
    this.firstPoints = peaked <= 2 ? 768 : 600 * peaked + 40 * integrand.channels.length;
    this.minIterations = peaked <= 2 ? 3 : 6;
  }

  /** Whether each chunk of the next iteration is a shifted lattice. */
  takesLattices({ phase, roundPoints }: Plan): boolean {
    return this.isPlane && phase === 'measuring' && roundPoints >= MIN_LATTICE_POINTS;
  }

  first(): Plan {
    return {
      phase: 'adapting',
      roundPoints: Math.ceil(Math.min(this.firstPoints, this.maxPoints / 8)),
    };
  }

  /** The plan after an iteration, whose results `state` already holds. */
  next(state: IntegrationState): Plan {
    return state.phase === 'adapting' ? this.afterAdapting(state) : this.afterMeasuring(state);
  }

  /** The number of points that the precision needs, if further weights are like the latest. */
  needed(state: IntegrationState): number {
    const tally = latestTally(state);
    const { value, error } = estimateOf(tally);
    if (error === 0) return 0;
    const [size, rounding] = [Math.abs(value), state.rounding.mean];
    // The statistical error may fill what rounding leaves of the target. Far below rounding it is wasted.
    const room = Math.sqrt(
      Math.max((this.precision * size) ** 2 - rounding ** 2, rounding ** 2 / 4),
    );
    return tally.points * (error / Math.min(room, size / Math.sqrt(MIN_EFFECTIVE_POINTS))) ** 2;
  }

  private afterAdapting(state: IntegrationState): Plan {
    const { round, roundPoints, adapted, pilot } = state;
    const needed = Math.min(this.needed(state), this.maxPoints);
    const isBlank =
      !isNonZero(pilot) &&
      (this.followsAllPeaks
        ? pilot.evaluated < this.firstPoints
        : adapted.evaluated < SEARCH_EVALUATIONS);
    const searching = isBlank || isSparse(state);
    const unsettled = pilot.scatter > pilot.mean ** 2 * pilot.points ** 2 * 0.01;
    const useful = Math.min(needed / 3, this.isPlane ? MIN_LATTICE_POINTS : Infinity);
    const worthwhile = adapted.points < Math.max(useful, this.minPoints);
    const goOn = searching
      ? adapted.points < SEARCH_POINTS
      : round < this.minIterations ||
        ((worthwhile || unsettled) && round < MAX_ADAPTING_ITERATIONS);
    const grown = Math.min(MAX_ADAPTING_POINTS, Math.ceil((searching ? 4 : 1.5) * roundPoints));
    if (goOn && adapted.points + grown <= this.maxPoints / 2)
      return { phase: 'adapting', roundPoints: grown };
    const minimum = Math.max(4 * this.firstPoints, this.minPoints);
    return this.measure(Math.max(minimum, Math.min(1.1 * needed, adapted.points)), adapted.points);
  }

  /** Whether measuring has reached the precision, or never will. */
  hasEnded(state: IntegrationState): boolean {
    const { adapted, measured } = state;
    const needed = this.needed(state);
    const hopeless = needed > 10 * this.maxPoints && measured.points >= SEARCH_POINTS;
    return (
      needed <= measured.points || adapted.points + measured.points >= this.maxPoints || hopeless
    );
  }

  private afterMeasuring(state: IntegrationState): Plan {
    if (this.hasEnded(state)) return { phase: 'done', roundPoints: 0 };
    const { adapted, measured } = state;
    const needed = this.needed(state);
    const spent = adapted.points + measured.points;
    const missing = 1.05 * needed - measured.points;
    // Lattices gain faster than √N, which `needed` assumes; independent points would spoil them.
    if (this.isPlane && Math.max(missing, measured.points) >= MIN_LATTICE_POINTS)
      return this.measure(
        Math.max(MIN_LATTICE_POINTS, Math.min(missing, 3 * measured.points)),
        spent,
      );
    return this.measure(Math.min(missing, 64 * measured.points), spent);
  }

  private measure(points: number, spent: number): Plan {
    const roundPoints = Math.ceil(Math.min(points, MAX_MEASURING_POINTS, this.maxPoints - spent));
    return { phase: 'measuring', roundPoints };
  }
}
