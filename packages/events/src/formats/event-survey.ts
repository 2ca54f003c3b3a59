import { type EventRecord, ParticleStatus } from '../record/event-record.js';
import { isHardStatus } from './arrangement.js';

/** What the header of a file must know of all its events. It is plain data, for any thread. */
export interface EventSurvey {
  events: number;
  /** The largest energy that came from each beam, in electron masses. */
  maxEnergies: [number, number];
  /** The largest absolute weight. */
  maxWeight: number;
  /** The collisions whose first particle does not come along +z, or whose second not along −z. */
  offAxis: number;
  /** The events that have particles with a status outside the Les Houches accord. */
  showered: number;
}

/** A transverse momentum below this fraction of the energy is rounding. */
const COLLINEAR = 1e-9;

export const emptySurvey = (): EventSurvey => ({
  events: 0,
  maxEnergies: [0, 0],
  maxWeight: 0,
  offAxis: 0,
  showered: 0,
});

export function addToSurvey(survey: EventSurvey, { particles, weight }: EventRecord): void {
  survey.events++;
  survey.maxWeight = Math.max(survey.maxWeight, Math.abs(weight));
  let beam = 0;
  let offAxis = false;
  let showered = false;
  for (let i = 0; i < particles.length; i++) {
    const { status, mothers, momentum } = particles[i];
    showered ||= !isHardStatus(status) && status !== ParticleStatus.beam;
    if (status !== ParticleStatus.incoming || beam === 2) continue;
    const { E, px, py, pz } = momentum;
    const mother = mothers.length > 0 ? particles[mothers[0] - 1] : undefined;
    survey.maxEnergies[beam] = Math.max(survey.maxEnergies[beam], E, mother?.momentum.E ?? 0);
    const backwards = beam++ === 0 ? -pz : pz;
    offAxis ||= Math.max(Math.abs(px), Math.abs(py), backwards) > COLLINEAR * E;
  }
  if (offAxis && beam === 2) survey.offAxis++;
  if (showered) survey.showered++;
}

export function joinSurveys(a: EventSurvey, b: EventSurvey): EventSurvey {
  const maxEnergy = (i: number): number => Math.max(a.maxEnergies[i], b.maxEnergies[i]);
  return {
    events: a.events + b.events,
    maxEnergies: [maxEnergy(0), maxEnergy(1)],
    maxWeight: Math.max(a.maxWeight, b.maxWeight),
    offAxis: a.offAxis + b.offAxis,
    showered: a.showered + b.showered,
  };
}
