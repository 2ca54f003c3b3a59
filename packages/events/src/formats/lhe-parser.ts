import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import type { EventParticle, EventRecord } from '../record/event-record.js';
import { crossSectionUnit } from '../record/file-unit.js';
import type { RunHeader } from '../record/run-header.js';
import { Fields } from './fields.js';
import { LheMarkup, type MarkupListener } from './lhe-markup.js';
import { checkParticleCount, readParticle } from './particle-row.js';
import { decodeRun } from './stored-run.js';
import type { LineParser } from './text-format.js';

type Place = 'start' | 'header' | 'run' | 'init' | 'between' | 'event' | 'end';

/** Where each tag leads. */
const transitions: Record<Place, Record<string, Place>> = {
  start: { header: 'header', init: 'init' },
  header: { qedjs: 'run', '/header': 'start' },
  run: { '/qedjs': 'header' },
  init: { generator: 'init', '/init': 'between' },
  between: { event: 'event', '/LesHouchesEvents': 'end' },
  event: { '/event': 'between' },
  end: {},
};

/** Tags that would make events go missing if they were passed over out of place. */
const structural = new Set(['event', '/event', '/LesHouchesEvents']);

const particleLine = /^(?:[+-]?\d+\s+){6}(?:[\d.eEdD+-]+\s+){6}[\d.eEdD+-]+\s*$/;
const ifPositive = (x: number): number | undefined => (x > 0 ? x : undefined);

function generatorIn(tag: string): string | undefined {
  const attribute = (key: string): string | undefined =>
    new RegExp(`^[^>]*?\\b${key}=["']([^"'>]*)`).exec(tag)?.[1];
  const name = attribute('name') ?? /^[^>]*>([^<]*)/.exec(tag)?.[1];
  return `${name ?? ''} ${attribute('version') ?? ''}`.trim() || undefined;
}

/** Reads Les Houches files of versions 1 to 3. */
export class LheParser implements LineParser, MarkupListener {
  readonly events: EventRecord[] = [];
  private readonly markup = new LheMarkup(this);
  private place: Place = 'start';
  private ownRun?: RunHeader;
  private init: RunHeader = { legs: [], beams: [] };
  /** The lines that the open block still owes; undefined before its first line. */
  private owed?: number;
  private particles: EventParticle[] = [];
  private event: EventRecord = { particles: [], weight: 0 };

  get header(): RunHeader {
    return this.ownRun ?? this.init;
  }

  get finished(): boolean {
    return this.place === 'end';
  }

  line(text: string): void {
    this.markup.line(text);
  }

  expects(name: string): boolean {
    const inHeader = this.place === 'header';
    return Object.hasOwn(transitions[this.place], name) || (!inHeader && structural.has(name));
  }

  tag(name: string, rest: string): void {
    if (name === 'generator') {
      if (!this.init.generator) this.init = { ...this.init, generator: generatorIn(rest) };
      return;
    }
    const next: Place | undefined = transitions[this.place][name];
    if (!next) throw new InvalidInputError(`<${name}> is out of place: ${this.misplacement()}.`);
    if ((name === '/init' || name === '/event') && this.owed !== 0) {
      const missing = this.owed === undefined ? 'is empty' : `lacks ${this.owed} of its lines`;
      throw new InvalidInputError(`The <${this.place}> block ${missing}.`);
    }
    if (name === '/event') this.events.push(this.event);
    this.place = next;
    this.owed = undefined;
  }

  text(text: string): void {
    if (text.startsWith('#')) return;
    if (this.place === 'event') this.eventLine(text);
    else if (this.place === 'init') this.initLine(text);
    else if (this.place === 'run') this.ownRun = decodeRun(text);
  }

  private misplacement(): string {
    if (this.place === 'end') return 'it follows </LesHouchesEvents>, as in two joined files';
    if (this.place === 'start') return 'no <init> block precedes it';
    if (this.place === 'between') return 'no <event> is open';
    return `the <${this.place === 'run' ? 'qedjs' : this.place}> block before it is not closed`;
  }

  private initLine(text: string): void {
    const fields = new Fields(text);
    if (this.owed === undefined) {
      const beams = [fields.integer('IDBMUP'), fields.integer('IDBMUP')]
        .map((pdgId) => ({ pdgId, energy: fields.real('EBMUP') * GeV }))
        .filter(({ pdgId, energy }) => pdgId !== 0 || energy !== 0);
      for (const name of ['PDFGUP', 'PDFGUP', 'PDFSUP', 'PDFSUP']) fields.real(name);
      this.init = { ...this.init, beams, weightStrategy: fields.integer('IDWTUP') };
      this.owed = Math.max(0, fields.integer('NPRUP'));
    } else if (this.owed > 0) {
      this.owed--;
      const [, unit] = crossSectionUnit(this.init);
      const [value, error] = [fields.real('XSECUP'), fields.real('XERRUP')];
      // What generators write when they do not know it; Sherpa's is 1 ± 1.
      if (value === 0 || value === -1 || (value === 1 && error === 1)) return;
      const sum = this.init.crossSection ?? { value: 0, error: 0 };
      const crossSection = {
        value: sum.value + value * unit,
        error: Math.hypot(sum.error, error * unit),
      };
      this.init = { ...this.init, crossSection };
    }
  }

  private eventLine(text: string): void {
    const fields = new Fields(text);
    if (this.owed === undefined) {
      this.owed = checkParticleCount(fields.integer('the number of particles'));
      fields.integer('the process number');
      this.particles = [];
      this.event = {
        particles: this.particles,
        weight: fields.real('the weight'),
        scale: ifPositive(fields.real('the scale') * GeV),
        alphaQed: ifPositive(fields.real('the QED coupling')),
        alphaQcd: ifPositive(fields.real('the QCD coupling')),
      };
    } else if (this.owed > 0) {
      this.owed--;
      this.particles.push(readParticle(fields));
    } else if (particleLine.test(text)) {
      throw new InvalidInputError(
        `The event has more than its ${this.particles.length} particles.`,
      );
    }
  }
}
