import { InvalidInputError } from '@qedjs/base';
import { SFourMomentum } from '@qedjs/core';
import type { EventChunk } from './event-chunk.js';
import { type EventParticle, type EventRecord, ParticleStatus } from './event-record.js';
import { fileCrossSection } from './file-unit.js';
import type { RunHeader } from './run-header.js';

const none: readonly number[] = [];

/** The invariant mass of the initial state, from Σm² + 2Σp·q, which keeps its digits in a boost. */
function hardScale(particles: readonly EventParticle[], incoming: number): number {
  let s = 0;
  for (let i = 0; i < incoming; i++) {
    s += particles[i].mass ** 2;
    for (let j = 0; j < i; j++) s += 2 * particles[i].momentum.dot(particles[j].momentum);
  }
  return Math.sqrt(Math.max(s, 0));
}

/** The events of a chunk, as a file of the run holds them. */
export function* eventsOf(run: RunHeader, chunk: EventChunk): Generator<EventRecord> {
  const { legs, alphaQed, alphaQcd } = run;
  const { count, momenta: p, weights, colours } = chunk;
  if (legs.length === 0 || p.length < 4 * legs.length * count || weights.length < count) {
    throw new InvalidInputError(
      `The chunk does not hold ${count} events of the run's ${legs.length} particles.`,
    );
  }
  const mothers = legs.filter((leg) => leg.incoming).map((_, i) => i + 1);
  const meanWeight = run.crossSection ? fileCrossSection(run)[0] : 1;
  for (let event = 0, at = 0; event < count; event++) {
    const particles = new Array<EventParticle>(legs.length);
    for (let i = 0; i < legs.length; i++, at++) {
      const { pdgId, incoming, mass, helicity } = legs[i];
      particles[i] = {
        pdgId,
        status: incoming ? ParticleStatus.incoming : ParticleStatus.outgoing,
        momentum: new SFourMomentum(p[4 * at], p[4 * at + 1], p[4 * at + 2], p[4 * at + 3]),
        mass,
        mothers: incoming ? none : mothers,
        colour: colours ? colours[2 * at] : 0,
        anticolour: colours ? colours[2 * at + 1] : 0,
        helicity,
        lifetime: 0,
      };
    }
    const scale = hardScale(particles, mothers.length);
    yield { particles, weight: meanWeight * weights[event], scale, alphaQed, alphaQcd };
  }
}
