// The events of a run have few patterns of statuses and mothers, so each pattern is arranged once.
import type { EventParticle } from '../record/event-record.js';
import { type Arrangement, isUnshowered, noteOn } from './arrangement.js';

const MAX_PATTERNS = 64;

/** An event as a file lists it, with the note that restores its record. */
export interface NotedArrangement {
  readonly listed: readonly EventParticle[];
  readonly note: string;
  readonly leftOut: readonly EventParticle[];
}

interface Pattern extends Arrangement {
  readonly record: readonly EventParticle[];
  readonly note: string;
  readonly leftOut: readonly number[];
}

function isAlike(a: readonly EventParticle[], b: readonly EventParticle[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const own = a[i].mothers;
    const other = b[i].mothers;
    if (a[i].status !== b[i].status || own.length !== other.length) return false;
    for (let k = 0; k < own.length; k++) if (own[k] !== other[k]) return false;
  }
  return true;
}

/** A particle with the status and the mothers of another. Spreading it would take several times as long. */
const placedLike = (one: EventParticle, { status, mothers }: EventParticle): EventParticle => ({
  pdgId: one.pdgId,
  status,
  momentum: one.momentum,
  mass: one.mass,
  mothers,
  colour: one.colour,
  anticolour: one.anticolour,
  helicity: one.helicity,
  lifetime: one.lifetime,
});

/** Arranges records with `arrange`, which without a shower must depend on statuses and mothers alone. */
export function cachedArrangements(
  arrange: (record: readonly EventParticle[]) => Arrangement,
): (record: readonly EventParticle[]) => NotedArrangement {
  const patterns: Pattern[] = [];
  return (record) => {
    const known = patterns.find((pattern) => isAlike(pattern.record, record));
    if (known) {
      const listed = known.order.map((i, line) => placedLike(record[i], known.listed[line]));
      return { listed, note: known.note, leftOut: known.leftOut.map((i) => record[i]) };
    }
    const arranged = arrange(record);
    const [note, leftOut] = noteOn(record, arranged);
    if (patterns.length < MAX_PATTERNS && isUnshowered(record))
      patterns.push({
        ...arranged,
        record: record.map((one) => ({ ...one, mothers: [...one.mothers] })),
        note,
        leftOut: [...record.keys()].filter((i) => !arranged.order.includes(i)),
      });
    return { listed: arranged.listed, note, leftOut };
  };
}
