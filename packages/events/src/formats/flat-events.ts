// Events as a plain sequence of doubles, which loses nothing and needs no parsing. It is never
// stored: it carries events from a thread to the Parquet writer, and holds them during a conversion.
import { SFourMomentum } from '@qedjs/core';
import type { EventParticle, EventRecord } from '../record/event-record.js';
import type { AsciiBuffer } from './ascii-buffer.js';
import type { EventEncoding } from './text-format.js';

function writeList(out: AsciiBuffer, list: readonly number[]): void {
  out.binary(list.length);
  for (let i = 0; i < list.length; i++) out.binary(list[i]);
}

/** NaN stands for a value that is absent. */
function writeEvent(out: AsciiBuffer, event: EventRecord): void {
  const { scale = NaN, alphaQed = NaN, alphaQcd = NaN, subprocess = NaN, group = NaN } = event;
  out.binary(event.particles.length);
  for (const particle of event.particles) {
    const { momentum: p, helicity = NaN, lifetime = NaN } = particle;
    out.binary(particle.pdgId).binary(particle.status);
    out.binary(p.E).binary(p.px).binary(p.py).binary(p.pz).binary(particle.mass);
    writeList(out, particle.mothers);
    out.binary(particle.colour).binary(particle.anticolour).binary(helicity).binary(lifetime);
  }
  out.binary(event.weight).binary(scale).binary(alphaQed).binary(alphaQcd);
  writeList(out.binary(subprocess).binary(group), event.namedWeights ?? []);
}

export const flatEvents: EventEncoding = { writer: () => writeEvent };

/** The events in some bytes of this encoding, which must hold whole events. */
export function* readFlatEvents(bytes: Uint8Array): Generator<EventRecord> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const next = (): number => view.getFloat64(8 * at++, true);
  const optional = (value = next()): number | undefined =>
    Number.isNaN(value) ? undefined : value;
  function list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let count = next(); count > 0; count--) items.push(read());
    return items;
  }
  const particle = (): EventParticle => ({
    pdgId: next(),
    status: next(),
    momentum: new SFourMomentum(next(), next(), next(), next()),
    mass: next(),
    mothers: list(next),
    colour: next(),
    anticolour: next(),
    helicity: optional(),
    lifetime: optional(),
  });
  while (8 * at < bytes.length) {
    yield {
      particles: list(particle),
      weight: next(),
      scale: optional(),
      alphaQed: optional(),
      alphaQcd: optional(),
      subprocess: optional(),
      group: optional(),
      namedWeights: list(next),
    };
  }
}
