// A particle as the thirteen numbers of a Les Houches line, which CSV and Parquet files share.
import { InvalidInputError } from '@qedjs/base';
import { GeV, SFourMomentum } from '@qedjs/core';
import { type EventParticle, UNKNOWN_HELICITY } from '../record/event-record.js';
import type { Fields } from './fields.js';
import { MAX_PARTICLES } from './limits.js';

export const INTEGER_COLUMNS = ['pdg_id', 'status', 'mother1', 'mother2', 'colour', 'anticolour'];
export const COLUMNS = [...INTEGER_COLUMNS, 'px', 'py', 'pz', 'E', 'mass', 'lifetime', 'helicity'];

/** Mothers are a range of particles, and a longer one is kept as its two ends. */
const LISTED_MOTHERS = 16;

/** Holds one row at a time, so that none is allocated per particle. */
const row = new Float64Array(COLUMNS.length);

/** The particle's numbers in GeV, valid until the next call. */
export function rowOf(particle: EventParticle): Float64Array {
  const { mothers, momentum } = particle;
  row[0] = particle.pdgId;
  row[1] = particle.status;
  row[2] = mothers.length > 0 ? mothers[0] : 0;
  row[3] = mothers.length > 0 ? mothers[mothers.length - 1] : 0;
  row[4] = particle.colour;
  row[5] = particle.anticolour;
  row[6] = momentum.px / GeV;
  row[7] = momentum.py / GeV;
  row[8] = momentum.pz / GeV;
  row[9] = momentum.E / GeV;
  row[10] = particle.mass / GeV;
  row[11] = particle.lifetime ?? 0;
  row[12] = particle.helicity ?? UNKNOWN_HELICITY;
  return row;
}

function mothersBetween(first: number, last: number): number[] {
  if (first <= 0) return last > 0 ? [last] : [];
  if (last <= 0 || last === first) return [first];
  if (last <= first + 1 || last - first >= LISTED_MOTHERS) return [first, last];
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export function particleOf(values: ArrayLike<number>): EventParticle {
  return {
    pdgId: values[0] | 0,
    status: values[1] | 0,
    momentum: new SFourMomentum(values[9] * GeV, values[6] * GeV, values[7] * GeV, values[8] * GeV),
    mass: values[10] * GeV,
    mothers: mothersBetween(values[2] | 0, values[3] | 0),
    colour: values[4] | 0,
    anticolour: values[5] | 0,
    helicity: values[12] === UNKNOWN_HELICITY ? undefined : values[12],
    lifetime: values[11],
  };
}

export function readParticle(fields: Fields): EventParticle {
  for (let i = 0; i < COLUMNS.length; i++)
    row[i] = i < INTEGER_COLUMNS.length ? fields.integer(COLUMNS[i]) : fields.real(COLUMNS[i]);
  return particleOf(row);
}

export function checkParticleCount(count: number): number {
  if (count < 0 || count > MAX_PARTICLES)
    throw new InvalidInputError(`An event has 0 to ${MAX_PARTICLES} particles, not ${count}.`);
  return count;
}
