import { type EventRecord, ParticleStatus } from '../record/event-record.js';

/** What the header of a file must know of all its events. It is plain data, for any thread. */
export interface EventSurvey {
  events: number;
  /** The largest energy that came from each beam, in electron masses. */
  maxEnergies: [number, number];
  /** The largest absolute weight. */
  maxWeight: number;
  /** The collisions whose first particle does not come along +z, or whose second not along −z. */
  offAxis: number;
}

/** A transverse momentum below this fraction of the energy is rounding. */
const COLLINEAR = 1e-9;

export const emptySurvey = (): EventSurvey => ({
  events: 0,
  maxEnergies: [0, 0],
  maxWeight: 0,
  offAxis: 0,
});

export function addToSurvey(survey: EventSurvey, { particles, weight }: EventRecord): void {
  survey.events++;
  survey.maxWeight = Math.max(survey.maxWeight, Math.abs(weight));
  let beam = 0;
  let offAxis = false;
  for (let i = 0; i < particles.length && beam < 2; i++) {
    if (particles[i].status !== ParticleStatus.incoming) continue;
    const { E, px, py, pz } = particles[i].momentum;
    const mother = particles[particles[i].mothers[0] - 1];
    survey.maxEnergies[beam] = Math.max(survey.maxEnergies[beam], E, mother?.momentum.E ?? 0);
    const backwards = beam++ === 0 ? -pz : pz;
    offAxis ||= Math.max(Math.abs(px), Math.abs(py), backwards) > COLLINEAR * E;
  }
  if (offAxis && beam === 2) survey.offAxis++;
}

export function joinSurveys(a: EventSurvey, b: EventSurvey): EventSurvey {
  const maxEnergy = (i: number): number => Math.max(a.maxEnergies[i], b.maxEnergies[i]);
  return {
    events: a.events + b.events,
    maxEnergies: [maxEnergy(0), maxEnergy(1)],
    maxWeight: Math.max(a.maxWeight, b.maxWeight),
    offAxis: a.offAxis + b.offAxis,
  };
}
