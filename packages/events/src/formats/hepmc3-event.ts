import { InvalidInputError } from '@qedjs/base';
import { type EventParticle, type EventRecord, ParticleStatus } from '../record/event-record.js';
import { restoreRecord } from './arrangement.js';
import { Fields, ifPositive } from './fields.js';
import {
  BEAM_STATUS,
  HepMcEvent,
  type Mutable,
  setLifetime,
  unexpectedLine,
} from './hepmc-event.js';
import { checkParticleCount } from './particle-row.js';

const particleAttributes = new Map([
  ['flow1', 'colour'],
  ['flow2', 'anticolour'],
  ['helicity', 'helicity'],
  ['lifetime', 'lifetime'],
]);

/** An event of HepMC3, which numbers its particles and lists the incoming ones of each vertex. */
export class HepMc3Event extends HepMcEvent {
  private readonly size: number;
  private readonly particles: Mutable<EventParticle>[] = [];
  /** The time ct at which each particle was made. */
  private readonly times: number[] = [];
  /** By their negative numbers. */
  private readonly vertices = new Map<number, { incoming: number[]; time: number }>();
  private readonly attributes = new Map<number, Partial<EventParticle>>();
  private orderNote?: string;

  constructor(fields: Fields) {
    super(fields);
    fields.integer('the number of vertices');
    this.size = checkParticleCount(fields.integer('the number of particles'));
  }

  line(text: string): boolean {
    const fields = new Fields(text, 1);
    if (text[0] === 'P') return this.particle(fields);
    if (text[0] === 'U') return this.readUnits(text);
    if (text[0] === 'A') this.attribute(fields);
    else if (text[0] === 'V') this.vertex(fields, text);
    else if (text[0] === 'W') this.readWeights(fields);
    else if (text[0] !== 'T') throw unexpectedLine(text);
    return false;
  }

  finish(): Mutable<EventRecord> {
    const { particles, size, orderNote } = this;
    if (particles.length < size)
      throw new InvalidInputError(`The event has ${particles.length} of its ${size} particles.`);
    this.record.particles = orderNote ? restoreRecord(particles, orderNote) : particles;
    return this.record;
  }

  private attribute(fields: Fields): void {
    const { record, attributes } = this;
    const id = fields.integer("the attribute's owner");
    const { rest } = fields;
    const [name] = rest.split(/\s/, 1);
    const value = new Fields(rest, name.length);
    const key = particleAttributes.get(name);
    if (key && id > 0 && id <= this.size)
      attributes.set(id, { ...attributes.get(id), [key]: value.real(name) });
    if (id !== 0) return;
    if (name === 'event_scale') record.scale = ifPositive(value.real(name) * this.unit);
    else if (name === 'alphaQED') record.alphaQed = ifPositive(value.real(name));
    else if (name === 'alphaQCD') record.alphaQcd = ifPositive(value.real(name));
    else if (name === 'signal_process_id') record.subprocess = value.integer(name);
    else if (name === 'GenCrossSection') this.readCrossSection(value);
    else if (name === 'qedjs_group') record.group = value.real(name);
    else if (name === 'qedjs_order') this.orderNote = value.rest;
  }

  private vertex(fields: Fields, text: string): void {
    const id = fields.integer("the vertex's number");
    const [, numbers = '', position] = /^[^[]*\[([^\]]*)\]?(?:\s*@(.*))?/.exec(text) ?? [];
    const list = new Fields(numbers, 0, ',');
    const listed: number[] = [];
    while (list.rest !== '') listed.push(list.integer('an incoming particle'));
    const incoming = listed.filter((number) => number > 0);
    // A vertex without a position lies where its incoming particles were made.
    const start = this.times[incoming[0] - 1] ?? 0;
    const time = position ? this.readTime(new Fields(position)) : start;
    if (incoming.length === 1) setLifetime(this.particles[incoming[0] - 1], time - start);
    checkParticleCount(this.vertices.set(id, { incoming, time }).size);
  }

  private particle(fields: Fields): boolean {
    const id = fields.integer("the particle's number");
    if (id !== this.particles.length + 1)
      throw new InvalidInputError(`Expected particle ${this.particles.length + 1}, not ${id}.`);
    const parent = fields.integer('the parent');
    const pdgId = fields.integer('the particle code');
    const { momentum, mass } = this.readMomentum(fields);
    const status = fields.integer('the status');
    const vertex = this.vertices.get(parent);
    this.times.push(vertex?.time ?? this.times[parent - 1] ?? 0);
    this.particles.push({
      pdgId,
      status: status === BEAM_STATUS ? ParticleStatus.incoming : status,
      momentum,
      mass,
      mothers: parent > 0 ? [parent] : (vertex?.incoming ?? []),
      colour: 0,
      anticolour: 0,
      ...this.attributes.get(id),
    });
    return id >= this.size;
  }
}
