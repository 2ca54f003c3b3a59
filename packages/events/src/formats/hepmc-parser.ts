import { InvalidInputError } from '@qedjs/base';
import { beamsOf, type EventRecord } from '../record/event-record.js';
import { RELATIVE_WEIGHTS } from '../record/normalisation.js';
import type { RunHeader } from '../record/run-header.js';
import { Fields } from './fields.js';
import { type HepMcEvent, type Mutable, unexpectedLine } from './hepmc-event.js';
import { HepMc2Event } from './hepmc2-event.js';
import { HepMc3Event } from './hepmc3-event.js';
import { MAX_RUN_LENGTH_WITH_LISTS } from './limits.js';
import { NamedWeights } from './named-weights.js';
import { decodeRun } from './stored-run.js';
import type { LineParser, Warn } from './text-format.js';

export const START_LINE = 'HepMC::Asciiv3-START_EVENT_LISTING';
export const END_LINE = 'HepMC::Asciiv3-END_EVENT_LISTING';

const marker = /^HepMC::(\w+)-(START|END)_EVENT_LISTING$/;

/** Reads the ASCII formats of HepMC3 and HepMC2. */
export class HepMcParser implements LineParser {
  readonly events: EventRecord[] = [];
  header: RunHeader = { legs: [], beams: [], weightStrategy: RELATIVE_WEIGHTS };
  finished = false;
  formatName = 'HepMC3';
  private readonly weights: NamedWeights;
  /** The pieces of the description of a run of qedjs, until it is decoded. */
  private ownRun = '';
  private isOwnRun = false;
  private weightNames: string[] = [];
  private inEvents = false;
  /** The index of the main weight, from the first event on. */
  private mainWeight?: number;
  private event?: HepMcEvent;
  private previous = { number: NaN, weight: NaN, group: 0 };

  constructor(warn: Warn) {
    this.weights = new NamedWeights(warn);
  }

  line(text: string): void {
    if (text.startsWith('#')) return;
    if (text.startsWith('HepMC::')) return this.marker(text.trim());
    // For an event without weights, HepMC 3.1 joins the line N to the line E of HepMC2.
    if (text[0] === 'E') return this.beginEvent(new Fields(text.replace(/N 0\s*$/, ''), 1));
    if (this.finished) return;
    if (!this.inEvents) return this.runLine(text);
    if (this.event?.line(text)) this.closeEvent();
    // Vertices without outgoing particles may follow an event, and run information may come again.
    else if (!this.event && !'AVTW'.includes(text[0])) throw unexpectedLine(text);
  }

  private marker(text: string): void {
    this.closeEvent();
    this.closeRun();
    const [, listing, side] = marker.exec(text) ?? [];
    if (listing && listing !== 'Asciiv3' && listing !== 'IO_GenEvent')
      throw new InvalidInputError(
        `qedjs reads HepMC's Asciiv3 and IO_GenEvent, but not ${listing}.`,
      );
    if (side === 'START') this.formatName = listing === 'Asciiv3' ? 'HepMC3' : 'HepMC2';
    this.finished = side === 'END';
    this.inEvents = false;
  }

  private runLine(text: string): void {
    const own = /^A\s+qedjs\d*\s/.exec(text);
    if (own) {
      this.ownRun += text.slice(own[0].length).replaceAll('\\\\', '\\');
      if (this.ownRun.length > MAX_RUN_LENGTH_WITH_LISTS) this.closeRun();
    } else if (/^W\s/.test(text)) {
      const names = text.slice(2).trim();
      this.weightNames = names.split(names.includes('\\|') ? '\\|' : /\s+/);
    } else if (/^T\s/.test(text) && !this.header.generator) {
      this.header = { ...this.header, generator: text.slice(2).split('\\|', 2).join(' ') };
    } else if (/^[PV]\s/.test(text)) {
      throw new InvalidInputError('A particle or vertex stands outside any event.');
    }
  }

  private closeRun(): void {
    if (this.ownRun === '') return;
    this.header = decodeRun(this.ownRun);
    this.weightNames = ['Default', ...(this.header.weightNames ?? [])];
    [this.isOwnRun, this.ownRun] = [true, ''];
  }

  private beginEvent(fields: Fields): void {
    if (this.finished) throw new InvalidInputError('An event follows the end of the listing.');
    this.closeEvent();
    this.closeRun();
    this.inEvents = true;
    this.event = this.formatName === 'HepMC3' ? new HepMc3Event(fields) : new HepMc2Event(fields);
  }

  /** An event is handed over with its last particle, and one that has none with the next line. */
  private closeEvent(): void {
    const { event, weights } = this;
    if (!event) return;
    const record = event.finish();
    const main = (this.mainWeight ??= this.declareWeights(event.weightNames ?? this.weightNames));
    record.weight = event.weights[main] ?? 1;
    if (!Number.isFinite(record.weight))
      throw new InvalidInputError('The main weight is not a number.');
    event.weights.forEach((weight, i) => i === main || weights.append(weight));
    const namedWeights = weights.take(record.weight);
    if (namedWeights) record.namedWeights = namedWeights;
    if (this.isOwnRun) record.crossSection &&= undefined;
    else this.learnFrom(record, event.number);
    this.events.push(record);
    this.event = undefined;
  }

  /** Gives the index of the main weight, which is known by its name or else is the first. */
  private declareWeights(names: readonly string[]): number {
    const main = Math.max(
      0,
      names.findIndex((name) => /^(default|weight|nominal|0|)$/i.test(name)),
    );
    names.forEach((name, i) => i === main || this.weights.declare(name));
    return main;
  }

  /** Another generator's file describes its run in its events. */
  private learnFrom(record: Mutable<EventRecord>, number: number): void {
    // The correlated events of a fixed-order calculation share their number. Where their weights are
    // equal too, or the number is 0, the generator has merely not numbered its events.
    const { previous } = this;
    const isCorrelated =
      number > 0 && number === previous.number && record.weight !== previous.weight;
    record.group = previous.group + (isCorrelated ? 0 : 1);
    this.previous = { number, weight: record.weight, group: record.group };
    const { crossSection = this.header.crossSection } = record;
    const beams = this.header.beams.length > 0 ? this.header.beams : beamsOf(record);
    const { names: weightNames } = this.weights;
    this.header = {
      ...this.header,
      ...(crossSection && { crossSection }),
      ...(beams.length === 2 && { beams }),
      ...(weightNames.length > 0 && { weightNames }),
    };
  }
}
