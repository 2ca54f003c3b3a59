import { InvalidInputError } from '@qedjs/base';
import type { PhaseSpacePoint, RandomStream } from '@qedjs/core';
import type { IntegrationState, PhaseSpaceIntegrator, WeightedPoints } from '@qedjs/core/internal';
import { BATCH_SIZE } from '@qedjs/core/sampling';
import type { EventCollector } from './event-collector.js';
import { type UnweightingStatistics, unweightingMonoid } from './statistics.js';

/** The factor above the largest weight seen, for weights that the integration did not meet. */
const MARGIN = 1.1;
/** Below this efficiency the maximum weight is lowered… */
const GOOD_EFFICIENCY = 0.25;
/** …or below this one with partons and radiation, whose largest weights lie in thin tails… */
const GOOD_EFFICIENCY_OF_PARTONS = 0.4;
/** …until this fraction of the total lies above it. */
const EXCESS_FRACTION = 1e-3;

/**
 * Hit or miss: a point of weight w becomes an event with the probability min(1, w/maximum), and has
 * the weight max(1, w/maximum). The product is w/maximum whatever the maximum, so there is no bias.
 * With equal weights, the point is repeated w/maximum times on average instead.
 */
export class Unweighter {
  /** The points that are drawn. */
  readonly points: WeightedPoints;

  private readonly maximum: number;
  private readonly equalWeights: boolean;
  /** The weight of an ordinary event, such that the mean over all events is 1. */
  private readonly ordinaryWeight: number;
  /** The maximum weight for single points, which have no weight to make up for one that is too low. */
  private safeMaximum: number;

  constructor(integrator: PhaseSpaceIntegrator, state: IntegrationState, equalWeights = false) {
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
    this.equalWeights = equalWeights || this.points.source.equalWeights === true;
    const lowered = integrator.maximumWeight(state, EXCESS_FRACTION);
    const hasPartons = this.points.source.beams.some(({ lossRatioAt }) => lossRatioAt);
    const good = hasPartons ? GOOD_EFFICIENCY_OF_PARTONS : GOOD_EFFICIENCY;
    const isInefficient = state.measured.mean < good * MARGIN * largest;
    const lower = isInefficient && lowered.fraction > 0 && !this.equalWeights;
    this.maximum = lower ? lowered.maximum : MARGIN * largest;
    this.ordinaryWeight = lower ? 1 - lowered.fraction : 1;
    this.safeMaximum = 2 * largest;
  }

  /** Fills a collector with events. */
  fill(events: EventCollector, random: RandomStream): UnweightingStatistics {
    const { points, maximum, equalWeights } = this;
    const statistics = { ...unweightingMonoid.empty };
    while (events.missing > 0) {
      // Drawing no more points than events are missing wastes none, and keeps the count of trials
      // exact. With equal weights, full batches make a shorter run the beginning of a longer one.
      const batch = points.draw(random, equalWeights ? BATCH_SIZE : events.missing);
      let slot = 0;
      for (; slot < batch.evaluated && events.missing > 0; slot++) {
        const ratio = points.weights[slot] / maximum;
        const uniform = random.uniform();
        if (uniform >= ratio) continue;
        const weight = equalWeights ? 1 : Math.max(1, ratio);
        const copies = equalWeights ? Math.min(Math.ceil(ratio - uniform), events.missing) : 1;
        for (let i = 0; i < copies; i++) events.add(slot, this.ordinaryWeight * weight, random);
        statistics.events += copies;
        if (weight > 1) statistics.overweights++;
        statistics.excess += weight - 1;
        statistics.largestWeight = Math.max(statistics.largestWeight, weight);
      }
      statistics.trials += Math.round(batch.points * (slot / batch.evaluated || 1));
      statistics.invalidPoints += batch.invalid;
    }
    return statistics;
  }

  /** One point without a weight. Should a weight ever exceed the maximum, the maximum rises for good. */
  point(random: RandomStream): PhaseSpacePoint {
    const { points } = this;
    for (;;) {
      if (points.draw(random, 1).evaluated === 0) continue;
      const [weight] = points.weights;
      this.safeMaximum = Math.max(this.safeMaximum, weight);
      if (random.uniform() * this.safeMaximum >= weight) continue;
      return points.pointAt(0, points.source.subprocesses.length > 1 ? random.uniform() : 0);
    }
  }
}
