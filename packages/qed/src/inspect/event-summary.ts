import { type EventRecord, ParticleStatus } from '@qedjs/events';

/** What one pass over some events finds. */
export interface EventSummary {
  events: number;
  sumOfWeights: number;
  sumOfSquaredWeights: number;
  minWeight: number;
  maxWeight: number;
  negativeWeights: number;
  /** How many final particles there are of each PDG code. */
  finalParticles: Map<number, number>;
}

export async function summarise(events: AsyncIterable<EventRecord>): Promise<EventSummary> {
  const summary: EventSummary = {
    events: 0,
    sumOfWeights: 0,
    sumOfSquaredWeights: 0,
    minWeight: Infinity,
    maxWeight: -Infinity,
    negativeWeights: 0,
    finalParticles: new Map(),
  };
  let lost = 0; // Knuth's two-sum: what rounding took from the sum of weights.
  for await (const { weight, particles } of events) {
    const sum = summary.sumOfWeights + weight;
    const added = sum - summary.sumOfWeights;
    lost += summary.sumOfWeights - (sum - added) + (weight - added);
    summary.sumOfWeights = sum;
    summary.events++;
    summary.sumOfSquaredWeights += weight * weight;
    summary.minWeight = Math.min(summary.minWeight, weight);
    summary.maxWeight = Math.max(summary.maxWeight, weight);
    if (weight < 0) summary.negativeWeights++;
    for (const { pdgId, status } of particles) {
      if (status === ParticleStatus.outgoing)
        summary.finalParticles.set(pdgId, (summary.finalParticles.get(pdgId) ?? 0) + 1);
    }
  }
  return { ...summary, sumOfWeights: summary.sumOfWeights + lost };
}
