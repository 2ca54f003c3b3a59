// In a record the legs of the process come first, because programs index them. Les Houches and HepMC
// files list mothers before their daughters instead, and each has its own status codes. This module
// arranges a record for those files, and writes a note from which the record is restored exactly.
import { InvalidInputError } from '@qedjs/base';
import { type EventParticle, ParticleStatus } from '../record/event-record.js';

const { incoming, outgoing, intermediate, beam } = ParticleStatus;

/** The particles of an event as a file lists them. */
export interface Arrangement {
  /** With the statuses and mothers that the file gives them. */
  readonly listed: readonly EventParticle[];
  /** The indices, in the record, of the listed particles. */
  readonly order: readonly number[];
}

/** Beam particles come first, then incoming particles and resonances. */
const ranks = new Map<number | undefined, number>(
  [beam, incoming, intermediate].map((status, i) => [status, i]),
);
const rankOf = (particle?: EventParticle): number => ranks.get(particle?.status) ?? ranks.size;

/** Whether every particle follows its mothers. */
export function hasMothersFirst(particles: readonly EventParticle[]): boolean {
  for (let i = 0; i < particles.length; i++) {
    const { mothers } = particles[i];
    for (let k = 0; k < mothers.length; k++) if (mothers[k] > i) return false;
  }
  return true;
}

/**
 * Lists the particles, except the gaps, with mothers first and starting from the indices `first`.
 * A mother that closes a loop is dropped.
 */
export function mothersFirst(
  particles: readonly (EventParticle | undefined)[],
  first: readonly number[],
): Arrangement {
  const order: number[] = [];
  const listed: EventParticle[] = [];
  const lines = new Int32Array(particles.length);
  const visited = new Uint8Array(particles.length);
  const byRank = particles
    .map((_, i) => i)
    .sort((a, b) => rankOf(particles[a]) - rankOf(particles[b]));
  // A stack takes the place of recursion, since a shower's history can be thousands deep.
  const stack = [...first, ...byRank].reverse();
  while (stack.length > 0) {
    const i = stack[stack.length - 1];
    const particle = particles[i];
    if (particle && !visited[i]) {
      visited[i] = 1;
      for (const mother of particle.mothers.toReversed())
        if (visited[mother - 1] === 0) stack.push(mother - 1);
      continue;
    }
    stack.pop();
    if (!particle || lines[i] > 0) continue;
    const mothers = particle.mothers.map((mother) => lines[mother - 1]).filter((line) => line > 0);
    lines[i] = listed.push({ ...particle, mothers: mothers.sort((a, b) => a - b) });
    order.push(i);
  }
  return { listed, order };
}

/** Whether a status is one of the Les Houches codes of a hard process: −1, 1, ±2 or 3. */
export const isHardStatus = (status: number): boolean =>
  status >= -2 && status <= 3 && status !== 0;

/** Whether all statuses are those of a hard process or of its beams. */
export const isUnshowered = (particles: readonly EventParticle[]): boolean =>
  particles.every(({ status }) => isHardStatus(status) || status === beam);

/** In a HepMC event without a shower, the partons from the beams are the true initial state. */
function withPartonsIncoming(particles: readonly EventParticle[]): readonly EventParticle[] {
  const energyOf = (list: readonly EventParticle[]): number =>
    list.reduce((sum, { momentum }) => sum + momentum.E, 0);
  const partons = particles.filter(
    ({ status, mothers }) =>
      !isHardStatus(status) &&
      mothers.length === 1 &&
      particles[mothers[0] - 1]?.status === incoming,
  );
  const final = energyOf(particles.filter(({ status }) => status === outgoing));
  if (partons.length !== 2 || Math.abs(energyOf(partons) / final - 1) > 1e-6) return particles;
  return particles.map((particle) => {
    if (partons.includes(particle)) return { ...particle, status: incoming };
    return particle.status === incoming ? { ...particle, status: beam } : particle;
  });
}

/**
 * An event as a shower program needs it: two incoming particles without mothers, whose momentum is
 * that of the final state. A beam particle that radiated stands in for the incoming particle that
 * it became, and any other is left out. So are particles with a generator's own status.
 */
export function hardProcessOf(record: readonly EventParticle[]): Arrangement {
  const particles = withPartonsIncoming(record);
  const motherOf = ({ mothers }: EventParticle): EventParticle | undefined =>
    particles[mothers[0] - 1];
  const radiating = new Set(particles.filter(({ status }) => status === outgoing).map(motherOf));
  const kept = particles.map((one) => (isHardStatus(one.status) ? one : undefined));
  const initial = particles.flatMap((particle, i) => {
    if (particle.status !== incoming) return [];
    const mother = motherOf(particle);
    const standsIn = mother?.status === beam && radiating.has(mother);
    if (standsIn) kept[i] = undefined;
    const at = standsIn ? particle.mothers[0] - 1 : i;
    if (mother) kept[at] = { ...particles[at], status: incoming, mothers: [] };
    return at + 1;
  });

  /** The resonance that a particle stems from, past the particles that are left out. */
  function resonanceAbove(particle: EventParticle): number | undefined {
    let [number] = particle.mothers;
    for (let steps = 0; particles[number - 1] && !kept[number - 1] && steps < kept.length; steps++)
      [number] = particles[number - 1].mothers;
    return kept[number - 1]?.status === intermediate ? number : undefined;
  }
  const linked = kept.map((particle) => {
    if (!particle || particle.status === incoming) return particle;
    const isIntact = particle.mothers.every((mother) => kept[mother - 1] === particles[mother - 1]);
    if (isIntact) return particle;
    const resonance = resonanceAbove(particle);
    return { ...particle, mothers: resonance ? [resonance] : initial };
  });
  return mothersFirst(
    linked,
    initial.map((number) => number - 1),
  );
}

/**
 * For each particle of the record, `line/status/mothers`. The lines of the particles that are left
 * out continue those of the listed ones, and these particles are returned too.
 */
export function noteOn(
  record: readonly EventParticle[],
  { order }: Arrangement,
): [note: string, leftOut: EventParticle[]] {
  const lines = new Int32Array(record.length);
  order.forEach((i, line) => (lines[i] = line + 1));
  const leftOut: EventParticle[] = [];
  const words = record.map((particle, i) => {
    const line = lines[i] || order.length + leftOut.push(particle);
    return `${line}/${particle.status}/${particle.mothers.join(',')}`;
  });
  return [words.join(' '), leftOut];
}

/** The record that a note describes, given the listed particles and then those that were left out. */
export function restoreRecord(lines: readonly EventParticle[], note: string): EventParticle[] {
  const words = note.trim().split(/\s+/);
  const parts = words.map((word) => /^(\d+)\/(-?\d+)\/((?:\d+,?)*)$/.exec(word));
  return parts.map((part) => {
    const particle = part && words.length === lines.length && lines[Number(part[1]) - 1];
    if (!particle)
      throw new InvalidInputError(
        `The note on the order of the particles does not fit the event's ${lines.length} particles. If the event was edited, remove its note.`,
      );
    const mothers = part[3] === '' ? [] : part[3].split(',').map(Number);
    return { ...particle, status: Number(part[2]), mothers };
  });
}
