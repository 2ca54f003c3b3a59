// One row per particle, between comment lines that describe the run and mark the end.
import { InvalidInputError } from '@qedjs/base';
import type { EventParticle, EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { Fields } from './fields.js';
import { checkParticleCount, COLUMNS, readParticle, rowOf } from './particle-row.js';
import { decodeRun, encodeRun } from './stored-run.js';
import type { EventWriter, LineParser, TextFormat } from './text-format.js';

const RUN_LINE = '# qedjs ';
const TITLES = ['event', 'weight', ...COLUMNS].join(',');
const END_LINE = '# end';

const writeEvent: EventWriter = (out, { particles, weight }, number) => {
  if (checkParticleCount(particles.length) === 0)
    throw new InvalidInputError('A CSV file cannot hold an event without particles.');
  for (const particle of particles) {
    const row = rowOf(particle);
    out.integer(number).text(',').real(weight);
    for (let i = 0; i < 6; i++) out.text(',').integer(row[i]);
    for (let i = 6; i < 11; i++) out.text(',').real(row[i]);
    out.text(',').brief(row[11]).text(',').brief(row[12]).text('\n');
  }
};

class CsvParser implements LineParser {
  readonly events: EventRecord[] = [];
  header: RunHeader = { legs: [], beams: [] };
  finished = false;
  private hasTitles = false;
  private number = 0;
  private weight = 0;
  private particles: EventParticle[] = [];

  line(text: string): void {
    if (text.startsWith(RUN_LINE) && !this.hasTitles) {
      this.header = decodeRun(text.slice(RUN_LINE.length));
    } else if (text.trimEnd() === END_LINE) {
      this.closeEvent();
      this.finished = true;
    } else if (!text.startsWith('#')) {
      if (this.finished) throw new InvalidInputError(`A row follows the line "${END_LINE}".`);
      if (this.hasTitles) return this.row(new Fields(text, 0, ','));
      if (text.replace(/\s/g, '') !== TITLES)
        throw new InvalidInputError(`Expected the column titles ${TITLES}.`);
      this.hasTitles = true;
    }
  }

  private row(fields: Fields): void {
    const number = fields.real('event');
    if (number !== this.number) this.closeEvent();
    this.number = number;
    this.weight = fields.real('weight');
    checkParticleCount(this.particles.push(readParticle(fields)));
    if (fields.rest !== '') throw new InvalidInputError('The row has more fields than titles.');
    if (this.particles.length === this.header.legs.length) this.closeEvent();
  }

  private closeEvent(): void {
    if (this.particles.length > 0)
      this.events.push({ particles: this.particles, weight: this.weight });
    this.particles = [];
  }
}

export const csv: TextFormat = {
  signature: /^# qedjs /,
  footer: `${END_LINE}\n`,
  header: (run) => `${RUN_LINE}${encodeRun(run)}\n${TITLES}\n`,
  writer: () => writeEvent,
  parser: () => new CsvParser(),
};
