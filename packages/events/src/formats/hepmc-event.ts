// What the events of HepMC2 and HepMC3 share.
import { InvalidInputError } from '@qedjs/base';
import { GeV, MeV, pb, SFourMomentum } from '@qedjs/core';
import type { EventParticle, EventRecord } from '../record/event-record.js';
import { type Fields, looseNumbers } from './fields.js';

export const BEAM_STATUS = 4;

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** An event while its lines are read. */
export abstract class HepMcEvent {
  /** Its number in the file. */
  readonly number: number;
  /** All its weights. */
  weights: number[] = [];
  /** The names of its weights, if the event states them. */
  weightNames?: string[];
  protected readonly record: Mutable<EventRecord> = { particles: [], weight: 1 };
  /** The unit of momentum, in electron masses. */
  protected unit = GeV;
  /** The unit of length, in millimetres. */
  protected length = 1;

  /** Takes the start of the line `E`. */
  constructor(fields: Fields) {
    this.number = fields.real('the event number');
  }

  /** Takes one of its other lines, and returns whether the event is whole with it. */
  abstract line(text: string): boolean;

  /** The event without its weights. It throws if lines are missing. */
  abstract finish(): Mutable<EventRecord>;

  protected readUnits(text: string): false {
    const [, momentum, length] = /^U\s+([GM]EV)\b(?:\s+(CM))?/i.exec(text) ?? [];
    if (!momentum) throw new InvalidInputError('The unit of momentum must be GEV or MEV.');
    this.unit = /GEV/i.test(momentum) ? GeV : MeV;
    this.length = length ? 10 : 1;
    return false;
  }

  protected readWeights(fields: Fields): void {
    this.weights = [fields.real('the weight'), ...looseNumbers(fields.rest)];
  }

  /** Until they have an estimate, generators write 0. */
  protected readCrossSection(fields: Fields): false {
    const [value, error] = [fields.real('the cross section'), fields.real('its error')];
    if (value !== 0)
      this.record.crossSection = { value: value * pb, error: Math.max(error, 0) * pb };
    return false;
  }

  protected readMomentum(fields: Fields): Pick<EventParticle, 'momentum' | 'mass'> {
    const next = (name: string): number => fields.real(name) * this.unit;
    const [px, py, pz] = [next('px'), next('py'), next('pz')];
    return { momentum: new SFourMomentum(next('E'), px, py, pz), mass: next('mass') };
  }

  /** The time ct of the position x, y, z, ct, in millimetres. */
  protected readTime(fields: Fields): number {
    for (const name of 'xyz') fields.real(name);
    return fields.real('ct') * this.length;
  }
}

/** Sets the lifetime of a particle that flew for the time ct, unless the file has stated it. */
export function setLifetime(particle: Mutable<EventParticle> | undefined, flight: number): void {
  if (particle && flight > 0 && particle.mass > 0 && particle.momentum.E > 0)
    particle.lifetime ??= (flight * particle.mass) / particle.momentum.E;
}

export const unexpectedLine = (text: string): Error =>
  new InvalidInputError(`Unexpected line ${JSON.stringify(text.slice(0, 40))}.`);
