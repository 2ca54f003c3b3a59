import { InvalidInputError } from '@qedjs/base';
import { GeV, MeV, pb, SFourMomentum } from '@qedjs/core';
import { type EventParticle, type EventRecord, ParticleStatus } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { Fields } from './fields.js';
import { checkParticleCount } from './particle-row.js';
import { decodeRun } from './stored-run.js';
import type { LineParser } from './text-format.js';

export const START_LINE = 'HepMC::Asciiv3-START_EVENT_LISTING';
export const END_LINE = 'HepMC::Asciiv3-END_EVENT_LISTING';
export const BEAM_STATUS = 4;

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** The event that is being read. */
interface Draft extends Mutable<EventRecord> {
  particles: EventParticle[];
  size: number;
  unit: number;
  /** The incoming particles of each vertex, by its negative number. */
  vertices: Map<number, number[]>;
  attributes: Map<number, Partial<EventParticle>>;
}

const particleAttributes = new Map([
  ['flow1', 'colour'],
  ['flow2', 'anticolour'],
  ['helicity', 'helicity'],
]);

/** Reads HepMC3's ASCII format. */
export class HepMcParser implements LineParser {
  readonly events: EventRecord[] = [];
  header: RunHeader = { legs: [], beams: [] };
  finished = false;
  private isOwnRun = false;
  private inEvents = false;
  private draft?: Draft;

  line(text: string): void {
    if (text.startsWith('#')) return;
    if (text.startsWith('HepMC::')) return this.marker(text.trim());
    const kind = text[0];
    if (this.finished && kind !== 'E') return;
    if (kind === 'E') return this.beginEvent(new Fields(text, 1));
    if (!this.inEvents) return this.runLine(text);
    const { draft } = this;
    if (kind === 'A') return draft && this.attribute(draft, new Fields(text, 1));
    if (kind === 'V') return draft && this.vertex(draft, text);
    if (!draft || !'PUW'.includes(kind)) {
      if (kind === 'T' || (kind === 'W' && !draft)) return; // Run information may come again.
      throw new InvalidInputError(`Unexpected line ${JSON.stringify(text.slice(0, 40))}.`);
    }
    if (kind === 'P') this.particle(draft, new Fields(text, 1));
    else if (kind === 'W') draft.weight = new Fields(text, 1).real('the weight');
    else if (/^U\s+[GM]EV\b/i.test(text)) draft.unit = /GEV/i.test(text) ? GeV : MeV;
    else throw new InvalidInputError('The unit of momentum must be GEV or MEV.');
  }

  private marker(text: string): void {
    if (text.startsWith('HepMC::IO_'))
      throw new InvalidInputError('This is the format of HepMC2; qedjs reads that of HepMC3.');
    this.closeEvent();
    this.finished = text === END_LINE;
    this.inEvents = false;
  }

  private runLine(text: string): void {
    const own = /^A\s+qedjs\s/.exec(text);
    if (own) {
      this.header = decodeRun(text.slice(own[0].length).replaceAll('\\\\', '\\'));
      this.isOwnRun = true;
    } else if (/^T\s/.test(text) && !this.isOwnRun && !this.header.generator) {
      this.header = { ...this.header, generator: text.slice(2).split('\\|', 2).join(' ') };
    } else if (/^[PV]\s/.test(text)) {
      throw new InvalidInputError('A particle or vertex stands outside any event.');
    }
  }

  private beginEvent(fields: Fields): void {
    if (this.finished) throw new InvalidInputError(`An event follows ${END_LINE}.`);
    this.closeEvent();
    this.inEvents = true;
    fields.real('the event number');
    fields.integer('the number of vertices');
    const size = checkParticleCount(fields.integer('the number of particles'));
    const [vertices, attributes] = [new Map(), new Map()];
    this.draft = { particles: [], weight: 1, size, unit: GeV, vertices, attributes };
  }

  /** An event is handed over with its last particle, and one that has none with the next line. */
  private closeEvent(): void {
    if (!this.draft) return;
    const { particles, size, weight, scale, alphaQed, alphaQcd } = this.draft;
    if (particles.length < size)
      throw new InvalidInputError(`The event has ${particles.length} of its ${size} particles.`);
    this.events.push({ particles, weight, scale, alphaQed, alphaQcd });
    this.draft = undefined;
    if (this.isOwnRun || this.header.beams.length > 0) return;
    const incoming = particles.filter(({ status }) => status === ParticleStatus.incoming);
    const beams = incoming.map(({ pdgId, momentum }) => ({ pdgId, energy: momentum.E }));
    if (beams.length === 2) this.header = { ...this.header, beams };
  }

  private attribute(draft: Draft, fields: Fields): void {
    const id = fields.integer("the attribute's owner");
    const { rest } = fields;
    const [name] = rest.split(/\s/, 1);
    const value = new Fields(rest, name.length);
    const key = particleAttributes.get(name);
    if (key && id > 0 && id <= draft.size)
      draft.attributes.set(id, { ...draft.attributes.get(id), [key]: value.real(name) });
    if (id !== 0) return;
    if (name === 'event_scale') draft.scale = value.real(name) * draft.unit;
    else if (name === 'alphaQED') draft.alphaQed = value.real(name);
    else if (name === 'alphaQCD') draft.alphaQcd = value.real(name);
    else if (name === 'GenCrossSection' && !this.isOwnRun) {
      const crossSection = { value: value.real(name) * pb, error: value.real(name) * pb };
      this.header = { ...this.header, crossSection };
    }
  }

  private vertex(draft: Draft, text: string): void {
    const id = new Fields(text, 1).integer("the vertex's number");
    const list = new Fields(/^[^[]*\[([^\]]*)/.exec(text)?.[1] ?? '', 0, ',');
    const incoming: number[] = [];
    while (list.rest !== '') incoming.push(list.integer('an incoming particle'));
    const numbers = incoming.filter((number) => number > 0);
    checkParticleCount(draft.vertices.set(id, numbers).size);
  }

  private particle(draft: Draft, fields: Fields): void {
    const id = fields.integer("the particle's number");
    if (id !== draft.particles.length + 1)
      throw new InvalidInputError(`Expected particle ${draft.particles.length + 1}, not ${id}.`);
    const parent = fields.integer('the parent');
    const pdgId = fields.integer('the particle code');
    const [px, py, pz, E, mass] = ['px', 'py', 'pz', 'E', 'mass'].map(
      (name) => fields.real(name) * draft.unit,
    );
    const status = fields.integer('the status');
    draft.particles.push({
      pdgId,
      status: status === BEAM_STATUS ? ParticleStatus.incoming : status,
      momentum: new SFourMomentum(E, px, py, pz),
      mass,
      mothers: parent > 0 ? [parent] : (draft.vertices.get(parent) ?? []),
      colour: 0,
      anticolour: 0,
      ...draft.attributes.get(id),
    });
    if (id >= draft.size) this.closeEvent();
  }
}
