import { InvalidInputError } from '@qedjs/base';
import { SFourMomentum } from '@qedjs/core';
import type { EventChunk } from './event-chunk.js';
import {
  type EventParticle,
  type EventRecord,
  ParticleStatus,
  UNKNOWN_HELICITY,
} from './event-record.js';
import { fileCrossSection } from './file-unit.js';
import { addResonance } from './resonances.js';
import { type RunHeader, type RunSubprocess, subprocessesOf } from './run-header.js';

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

/** Throws unless every array is long enough for the events that the chunk says it holds. */
function checkLengths(run: RunHeader, table: readonly RunSubprocess[], chunk: EventChunk): void {
  const { count, subprocesses, extraCounts } = chunk;
  let [legs, extras, resonances] = [0, 0, 0];
  for (let event = 0; event < count; event++) {
    const index = subprocesses?.[event] ?? 0;
    if (!table[index]?.legs.length)
      throw new InvalidInputError(`The run's header has no legs for subprocess ${index + 1}.`);
    legs += table[index].legs.length;
    extras += extraCounts?.[event] ?? 0;
    resonances += chunk.resonanceCounts?.[event] ?? 0;
  }
  const particles = legs + extras;
  const required = {
    momenta: 4 * particles,
    weights: count,
    namedWeights: count * (run.weightNames?.length ?? 0),
    extraPdgIds: extras,
    extraStatuses: extras,
    extraMasses: extras,
    resonancePdgIds: resonances,
    resonanceProducts: resonances,
    resonanceMasses: resonances,
  };
  const optional = {
    colours: 2 * particles,
    helicities: particles,
    lifetimes: particles,
    mothers: particles,
    subprocesses: count,
    scales: count,
    strongCouplings: count,
    extraCounts: count,
    resonanceCounts: count,
    resonanceLifetimes: resonances,
  };
  for (const [name, needed] of Object.entries({ ...required, ...optional })) {
    const array = chunk[name as keyof typeof required | keyof typeof optional];
    const length = array?.length ?? (name in required ? 0 : needed);
    if (length < needed) {
      throw new InvalidInputError(
        `The chunk does not hold ${count} events of the run: its array ${name} has ${length} entries, not ${needed}.`,
      );
    }
  }
}

/** The events of a chunk, as a file of the run holds them. */
export function* eventsOf(run: RunHeader, chunk: EventChunk): Generator<EventRecord> {
  const table = subprocessesOf(run);
  checkLengths(run, table, chunk);
  const { momenta: p, colours, helicities, lifetimes, mothers, namedWeights } = chunk;
  const { extraPdgIds = none, extraStatuses = none, extraMasses = none } = chunk;
  const { resonancePdgIds = none, resonanceProducts = none, resonanceMasses = none } = chunk;
  const initialStates = table.map(({ legs }) =>
    legs.flatMap((leg, i) => (leg.incoming ? i + 1 : [])),
  );
  const meanWeight = run.crossSection ? fileCrossSection(run)[0] : 1;
  const names = run.weightNames?.length ?? 0;
  let [at, extra, resonance] = [0, 0, 0];

  function nextParticle(
    pdgId: number,
    status: number,
    mass: number,
    helicity: number | undefined,
    initialState: readonly number[],
  ): EventParticle {
    const i = at++;
    if (helicities) helicity = helicities[i] === UNKNOWN_HELICITY ? undefined : helicities[i];
    return {
      pdgId,
      status,
      momentum: new SFourMomentum(p[4 * i], p[4 * i + 1], p[4 * i + 2], p[4 * i + 3]),
      mass,
      mothers: mothers?.[i] ? [mothers[i]] : status < 0 ? none : initialState,
      colour: colours ? colours[2 * i] : 0,
      anticolour: colours ? colours[2 * i + 1] : 0,
      helicity,
      lifetime: lifetimes ? lifetimes[i] : 0,
    };
  }

  for (let event = 0; event < chunk.count; event++) {
    const index = chunk.subprocesses?.[event] ?? 0;
    const { id, legs } = table[index];
    const initial = initialStates[index];
    const particles = new Array<EventParticle>(legs.length + (chunk.extraCounts?.[event] ?? 0));
    for (let i = 0; i < legs.length; i++) {
      const { pdgId, incoming, mass, helicity } = legs[i];
      const status = incoming ? ParticleStatus.incoming : ParticleStatus.outgoing;
      particles[i] = nextParticle(pdgId, status, mass, helicity, initial);
    }
    for (let i = legs.length; i < particles.length; i++, extra++) {
      const [pdgId, status] = [extraPdgIds[extra], extraStatuses[extra]];
      particles[i] = nextParticle(pdgId, status, extraMasses[extra], undefined, initial);
    }
    for (let left = chunk.resonanceCounts?.[event] ?? 0; left > 0; left--, resonance++)
      addResonance(particles, resonanceProducts[resonance], {
        pdgId: resonancePdgIds[resonance],
        mass: resonanceMasses[resonance],
        lifetime: chunk.resonanceLifetimes?.[resonance] ?? 0,
      });
    const record = {
      particles,
      weight: meanWeight * chunk.weights[event],
      scale: chunk.scales?.[event] ?? hardScale(particles, initial.length),
      alphaQed: run.alphaQed,
      alphaQcd: chunk.strongCouplings?.[event] ?? run.alphaQcd,
      subprocess: id,
    };
    const further = names > 0 && namedWeights?.subarray(event * names, (event + 1) * names);
    yield further
      ? { ...record, namedWeights: Array.from(further, (w) => meanWeight * w) }
      : record;
  }
}
