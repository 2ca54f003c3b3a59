import { type EventRecord, ParticleStatus } from '@qedjs/events';
import { WeightTally } from '@qedjs/events/internal';

/** What one pass over some events finds. */
export interface EventSummary {
  readonly weights: WeightTally;
  /** How many final particles there are of each PDG code. */
  readonly finalParticles: Map<number, number>;
}

export async function summarise(events: AsyncIterable<EventRecord>): Promise<EventSummary> {
  const weights = new WeightTally();
  const finalParticles = new Map<number, number>();
  for await (const event of events) {
    weights.add(event);
    for (const { pdgId, status } of event.particles) {
      if (status === ParticleStatus.outgoing)
        finalParticles.set(pdgId, (finalParticles.get(pdgId) ?? 0) + 1);
    }
  }
  return { weights, finalParticles };
}
