import { InvalidInputError } from '@qedjs/base';
import type { PhaseSpacePoint, RandomStream } from '@qedjs/core';
import type { IntegrationState, PhaseSpaceIntegrator, WeightedPoints } from '@qedjs/core/internal';
import { writeColourTags } from './colour-tags.js';
import { type UnweightingStatistics, unweightingMonoid } from './statistics.js';

/** Room above the largest weight seen, for those that the integration did not meet. */
const MARGIN = 1.1;
/** The share of the total that may lie above the ceiling… */
const EXCESS_SHARE = 1e-3;
/** …if the efficiency is otherwise below this. */
const GOOD_EFFICIENCY = 0.25;

/** Events in flat arrays, and how they came about. */
export interface Unweighted {
  readonly momenta: Float64Array;
  readonly weights: Float64Array;
  readonly colours?: Int32Array;
  readonly statistics: UnweightingStatistics;
}

/**
 * Hit or miss: a point of weight w becomes an event with the probability min(1, w/ceiling), and has
 * the weight max(1, w/ceiling). The product is w/ceiling whatever the ceiling, so there is no bias.
 */
export class Unweighter {
  private readonly points: WeightedPoints;
  private readonly ceiling: number;
  /** The weight of an ordinary event, such that the mean over all events is 1. */
  private readonly unit: number;
  /** The ceiling for single points, which have no weight to make up for a low one. */
  private safeCeiling: number;

  constructor(integrator: PhaseSpaceIntegrator, state: IntegrationState) {
    const { smallest, largest } = state.spectrum;
    if (state.phase !== 'done')
      throw new InvalidInputError('Events need an integration that has ended.');
    if (smallest < -1e-9 * largest)
      throw new InvalidInputError(
        'The squared amplitude is negative in places, so it cannot be unweighted.',
      );
    if (!(largest > 0))
      throw new InvalidInputError('The total is 0, so there are no events to generate.');
    this.points = integrator.weightedPoints(state);
    const lowered = integrator.weightCeiling(state, EXCESS_SHARE);
    const lower = state.measured.mean < GOOD_EFFICIENCY * MARGIN * largest && lowered.share > 0;
    this.ceiling = lower ? lowered.ceiling : MARGIN * largest;
    this.unit = lower ? 1 - lowered.share : 1;
    this.safeCeiling = 2 * largest;
  }

  events(random: RandomStream, count: number, legs: number, coloured: boolean): Unweighted {
    const { points, ceiling } = this;
    const stride = 4 * legs;
    const momenta = new Float64Array(count * stride);
    const weights = new Float64Array(count);
    const colours = coloured ? new Int32Array(2 * legs * count) : undefined;
    const statistics = { ...unweightingMonoid.empty };
    while (statistics.events < count) {
      // No more points than events are missing, so none is drawn in vain and the count of trials is exact.
      const batch = points.draw(random, count - statistics.events);
      statistics.trials += batch.points;
      statistics.invalidPoints += batch.invalid;
      for (let slot = 0; slot < batch.evaluated; slot++) {
        const ratio = points.weights[slot] / ceiling;
        if (random.uniform() >= ratio) continue;
        const event = statistics.events++;
        const weight = Math.max(1, ratio);
        for (let i = 0; i < stride; i++)
          momenta[event * stride + i] = points.momenta[slot * stride + i];
        weights[event] = this.unit * weight;
        if (colours)
          writeColourTags(points.pointAt(slot), random.uniform(), colours, 2 * legs * event);
        if (ratio > 1) statistics.overweights++;
        statistics.excess += weight - 1;
        statistics.largestWeight = Math.max(statistics.largestWeight, weight);
      }
    }
    return { momenta, weights, ...(colours && { colours }), statistics };
  }

  /** One point without a weight. Should a weight ever exceed the ceiling, the ceiling rises for good. */
  point(random: RandomStream): PhaseSpacePoint {
    for (;;) {
      if (this.points.draw(random, 1).evaluated === 0) continue;
      const [weight] = this.points.weights;
      this.safeCeiling = Math.max(this.safeCeiling, weight);
      if (random.uniform() * this.safeCeiling < weight) return this.points.pointAt(0);
    }
  }
}
