import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import type { EventParticle, EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { restoreRecord } from './arrangement.js';
import { Fields, ifPositive, looseNumbers } from './fields.js';
import { LheInit } from './lhe-init.js';
import { attributeOf, LheMarkup, type MarkupListener } from './lhe-markup.js';
import { NamedWeights } from './named-weights.js';
import { checkParticleCount, readParticle } from './particle-row.js';
import { decodeRun } from './stored-run.js';
import type { LineParser, Warn } from './text-format.js';

/** Comments from which an event of qedjs gets back its order, and the particles that have no line. */
export const ORDER_NOTE = '#qedjs-order ';
export const LEFT_OUT_NOTE = '#qedjs-particle ';

type Place = 'start' | 'header' | 'run' | 'init' | 'between' | 'event' | 'end';

/** Where each tag leads. */
const transitions: Record<Place, Record<string, Place>> = {
  start: { header: 'header', init: 'init' },
  header: { qedjs: 'run', '/header': 'start' },
  run: { '/qedjs': 'header' },
  init: { '/init': 'between' },
  between: { event: 'event', '/LesHouchesEvents': 'end' },
  event: { '/event': 'between' },
  end: {},
};

/** The tags that have a meaning within a place. */
const details: Partial<Record<Place, readonly string[]>> = {
  header: ['weight'],
  init: ['generator', 'xsecinfo', 'weight', 'weightinfo'],
  between: ['eventgroup', '/eventgroup'],
  event: ['wgt', '/wgt', 'weight', '/weight', 'weights', '/weights'],
};

/** Tags that would make events go missing if they were passed over out of place. */
const structural = new Set(['event', '/event', '/LesHouchesEvents']);

const particleLine = /^(?:[+-]?\d+\s+){6}(?:[\d.eEdD+-]+\s+){6}[\d.eEdD+-]+\s*$/;

/** Reads Les Houches files of versions 1 to 3. */
export class LheParser implements LineParser, MarkupListener {
  readonly formatName = 'Les Houches';
  readonly events: EventRecord[] = [];
  private readonly markup = new LheMarkup(this);
  private readonly init = new LheInit();
  private readonly weights: NamedWeights;
  private place: Place = 'start';
  private ownRun?: RunHeader;
  /** The particles that the open event still owes; undefined before its first line. */
  private owed?: number;
  private particles: EventParticle[] = [];
  private event: EventRecord = { particles: [], weight: 0 };
  /** Within a tag of weights: the name of the weight, or true for a list of them. */
  private weightTag?: string | true;
  private groups = 0;
  private inGroup = false;

  constructor(warn: Warn) {
    this.weights = new NamedWeights(warn);
  }

  get header(): RunHeader {
    const { ownRun, init, weights } = this;
    const { names: weightNames } = weights;
    if (!ownRun) return weightNames.length > 0 ? { ...init.header, weightNames } : init.header;
    // Another program may have added weights to a file of qedjs.
    const isUnchanged = weightNames.length === (ownRun.weightNames?.length ?? 0);
    return isUnchanged ? ownRun : { ...ownRun, weightNames };
  }

  get finished(): boolean {
    return this.place === 'end';
  }

  line(text: string): void {
    if (this.owed === 0 && text.startsWith('#qedjs-')) this.note(text);
    else this.markup.line(text);
  }

  expects(name: string): boolean {
    const { place } = this;
    if (Object.hasOwn(transitions[place], name) || details[place]?.includes(name)) return true;
    return place !== 'header' && structural.has(name);
  }

  tag(name: string, rest: string): void {
    if (details[this.place]?.includes(name)) return this.detail(name, rest);
    const next: Place | undefined = transitions[this.place][name];
    if (!next) throw new InvalidInputError(`<${name}> is out of place: ${this.misplacement()}.`);
    if (name === '/init' && this.init.isEmpty)
      throw new InvalidInputError('The <init> block is empty.');
    if (name === '/event') this.closeEvent();
    this.place = next;
  }

  text(text: string): void {
    if (text.startsWith('#')) return;
    if (this.place === 'event') this.eventLine(text);
    else if (this.place === 'init') this.init.line(text);
    else if (this.place === 'run') this.ownRun = decodeRun(text);
  }

  private detail(name: string, rest: string): void {
    const label = (): string | undefined => attributeOf(rest, 'id') ?? attributeOf(rest, 'name');
    if (this.place === 'between') {
      this.inGroup = name === 'eventgroup';
      if (this.inGroup) this.groups++;
    } else if (this.place === 'event') {
      this.weightTag = name === 'weights' || (name.startsWith('/') ? undefined : label());
    } else {
      const declared = name.startsWith('weight') ? label() : undefined;
      if (declared !== undefined) this.weights.declare(declared);
      if (this.place === 'init') this.init.tag(name, rest);
    }
  }

  private misplacement(): string {
    if (this.place === 'end') return 'it follows </LesHouchesEvents>, as in two joined files';
    if (this.place === 'start') return 'no <init> block precedes it';
    if (this.place === 'between') return 'no <event> is open';
    return `the <${this.place === 'run' ? 'qedjs' : this.place}> block before it is not closed`;
  }

  private eventLine(text: string): void {
    if (this.owed === undefined) return this.firstLine(new Fields(text));
    if (this.owed > 0) {
      this.owed--;
      this.particles.push(readParticle(new Fields(text)));
    } else if (this.weightTag !== undefined) {
      const values = looseNumbers(text);
      if (this.weightTag !== true) this.weights.set(this.weightTag, values[0]);
      else for (const value of values) this.weights.append(value);
    } else if (particleLine.test(text)) {
      throw new InvalidInputError(
        `The event has more than its ${this.particles.length} particles.`,
      );
    }
  }

  private firstLine(fields: Fields): void {
    this.owed = checkParticleCount(fields.integer('the number of particles'));
    this.particles = [];
    this.event = {
      particles: this.particles,
      subprocess: fields.integer('the process number'),
      weight: fields.real('the weight'),
      scale: ifPositive(fields.real('the scale') * GeV),
      alphaQed: ifPositive(fields.real('the QED coupling')),
      alphaQcd: ifPositive(fields.real('the QCD coupling')),
    };
  }

  private note(text: string): void {
    if (text.startsWith(LEFT_OUT_NOTE)) {
      this.particles = [...this.particles, readParticle(new Fields(text, LEFT_OUT_NOTE.length))];
      checkParticleCount(this.particles.length);
    } else if (text.startsWith(ORDER_NOTE)) {
      const particles = restoreRecord(this.particles, text.slice(ORDER_NOTE.length));
      this.event = { ...this.event, particles };
    }
  }

  private closeEvent(): void {
    if (this.owed !== 0) {
      const missing = this.owed === undefined ? 'is empty' : `lacks ${this.owed} of its lines`;
      throw new InvalidInputError(`The <event> block ${missing}.`);
    }
    let { event } = this;
    const namedWeights = this.weights.take(event.weight);
    if (namedWeights) event = { ...event, namedWeights };
    this.events.push(this.inGroup ? { ...event, group: this.groups } : event);
    this.owed = this.weightTag = undefined;
  }
}
