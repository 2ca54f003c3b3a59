// The columns that CSV and Parquet files share. On reading, the titles decide what each column is,
// so a table may have lost columns, gained others or changed their order and units.
import { InvalidInputError } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import { GeV, pb } from '@qedjs/core';
import {
  beamsOf,
  type EventParticle,
  type EventRecord,
  ParticleStatus,
  UNKNOWN_HELICITY,
} from '../record/event-record.js';
import { MEAN_WEIGHT, RELATIVE_WEIGHTS } from '../record/normalisation.js';
import type { RunHeader } from '../record/run-header.js';
import { conversionFactor, parseUnit, splitTitle } from '../text/column-title.js';
import { ifPositive } from './fields.js';
import { checkParticleCount, COLUMNS, INTEGER_COLUMNS, particleOf } from './particle-row.js';
import { checkWeightCount } from './stored-run.js';
import type { Warn } from './text-format.js';

/** What a table says of each event, after its number and weight. */
export const EVENT_COLUMNS = ['subprocess', 'group', 'scale', 'alpha_qed', 'alpha_qcd'];
const WEIGHT_PREFIX = 'weight_';

export const namedWeightColumns = (run: RunHeader): string[] =>
  (run.weightNames ?? []).map((name) => WEIGHT_PREFIX + name);

/** Puts the numbers of `EVENT_COLUMNS` into `row`. A group of 0, or −1 for the rest, means that there is none. */
export function setEventColumns(row: Float64Array, event: EventRecord): void {
  row[0] = event.subprocess ?? 1;
  row[1] = event.group ?? 0;
  row[2] = event.scale === undefined ? -1 : event.scale / GeV;
  row[3] = event.alphaQed ?? -1;
  row[4] = event.alphaQcd ?? -1;
}

const NAMES = [...COLUMNS, ...EVENT_COLUMNS, 'event', 'weight', 'particles'];
const slot = Object.fromEntries(NAMES.map((name, i) => [name, i]));
const keyOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const slotsByKey = new Map([
  ...NAMES.map((name, i) => [keyOf(name), i] as const),
  ...Object.entries({
    pdg: 'pdg_id',
    pid: 'pdg_id',
    energy: 'E',
    m: 'mass',
    color: 'colour',
    anticolor: 'anticolour',
  }).map(([alias, name]) => [alias, slot[name]] as const),
]);

/** What an absent column or an empty cell stands for. NaN is worked out from the others, or left out. */
const defaults: Record<string, number | undefined> = {
  ...{ status: ParticleStatus.outgoing, mother1: 0, mother2: 0, colour: 0, anticolour: 0 },
  ...{ E: NaN, mass: NaN, lifetime: 0, helicity: UNKNOWN_HELICITY, particles: NaN },
  ...Object.fromEntries(EVENT_COLUMNS.map((name) => [name, NaN])),
};

/** Whether these are the titles of a table of events. */
export function isEventTable(titles: readonly string[]): boolean {
  const slots = titles.map((title) => slotsByKey.get(keyOf(splitTitle(title)[0])));
  return new Set(slots.filter((found) => found !== undefined)).size >= 4;
}

/** A column that is read. */
export interface Column {
  /** Its index in the table. */
  readonly index: number;
  readonly title: string;
  /** Its index among the numbers of a row. */
  readonly slot: number;
  /** Converts its numbers to GeV or pb. */
  readonly factor: number;
  readonly isInteger: boolean;
}

function unitFactor(title: string, name: string, text: string | undefined): number {
  if (text === undefined || (name === 'lifetime' && text === 'mm')) return 1;
  const isEnergy = ['px', 'py', 'pz', 'E', 'mass', 'scale'].includes(name);
  const unit = parseUnit(text);
  const toGeV = unit && conversionFactor(unit, { size: GeV, powers: [1, 0] });
  const toPb = unit && conversionFactor(unit, { size: pb, powers: [0, 1] });
  const factor = isEnergy ? toGeV : name === 'weight' ? (toPb ?? toGeV) : undefined;
  if (factor === undefined)
    throw new InvalidInputError(
      `The column ${quoted(title)} cannot be read in the unit ${quoted(text)}.`,
    );
  return Number(factor.toPrecision(12));
}

/** Puts events together from the numbers of a table. */
export class EventTable {
  readonly events: EventRecord[] = [];
  readonly columns: Column[] = [];
  header: RunHeader;
  private readonly row: Float64Array;
  private readonly weightNames: string[] = [];
  private open?: { event: EventRecord; particles: EventParticle[]; number: number; size: number };
  private previousNumber = -Infinity;
  private isDescribed: boolean;
  private hasWarnedOfRows = false;

  /** `run` is the description that the file holds, unless it has lost it. */
  constructor(
    titles: readonly string[],
    run: RunHeader | undefined,
    private readonly warn: Warn,
  ) {
    titles.forEach((title, index) => this.addColumn(title, index));
    const missing = ['pdg_id', 'px', 'py', 'pz'].find((name) => !this.has(name));
    if (missing || !(this.has('E') || this.has('mass'))) {
      throw new InvalidInputError(
        `The column ${missing ?? 'E'} is missing. A table of events needs pdg_id, px, py, pz, and E or mass.`,
      );
    }
    const { weightNames } = this;
    this.row = new Float64Array(NAMES.length + weightNames.length);
    NAMES.forEach((name, i) => (this.row[i] = defaults[name] ?? 1));
    this.isDescribed = run !== undefined;
    this.header = run ?? { legs: [], beams: [] };
    if (weightNames.length !== (run?.weightNames?.length ?? 0))
      this.header = { ...this.header, weightNames };
  }

  has(name: string): boolean {
    return this.columns.some((column) => column.slot === slot[name]);
  }

  /** Takes the number in a column of the current row; undefined is an empty cell. */
  set(column: Column, value: number | undefined): void {
    const fallback = value === undefined ? defaults[NAMES[column.slot]] : undefined;
    if (fallback !== undefined) this.row[column.slot] = fallback;
    else if (
      value !== undefined &&
      (column.isInteger ? (value | 0) === value : Math.abs(value) < 1e300)
    )
      this.row[column.slot] = value * column.factor;
    else {
      const wanted = column.isInteger ? 'a whole number' : 'a number';
      throw new InvalidInputError(
        `Expected ${wanted} for ${column.title}, but found ${value ?? 'an empty cell'}.`,
      );
    }
  }

  /** Takes the current row of a table that has a row for each particle. */
  addRow(): void {
    if (this.open?.number !== this.row[slot.event]) this.beginEvent();
    this.addParticle();
    if (this.open && this.open.particles.length === this.open.size) this.closeEvent();
  }

  /** Begins an event with what the current row says of it. */
  beginEvent(): void {
    this.closeEvent();
    const { row } = this;
    const particles: EventParticle[] = [];
    const event = {
      particles,
      weight: row[slot.weight],
      scale: ifPositive(row[slot.scale] * GeV),
      alphaQed: ifPositive(row[slot.alpha_qed]),
      alphaQcd: ifPositive(row[slot.alpha_qcd]),
      subprocess: Number.isNaN(row[slot.subprocess]) ? undefined : row[slot.subprocess],
      ...(row[slot.group] ? { group: row[slot.group] } : {}),
      ...(row.length > NAMES.length && { namedWeights: [...row.subarray(NAMES.length)] }),
    };
    // The tables of version 1 have no subprocesses, and no particles but the legs.
    const legs = event.subprocess === undefined && this.header.legs.length;
    this.open = {
      event,
      particles,
      number: row[slot.event],
      size: row[slot.particles] || legs || NaN,
    };
  }

  /** Adds the particle of the current row to the open event. */
  addParticle(): void {
    const { row } = this;
    const [E, mass] = [row[slot.E], row[slot.mass]];
    if (Number.isNaN(E + mass)) {
      if (Number.isNaN(E) && Number.isNaN(mass))
        throw new InvalidInputError('A particle has neither an energy nor a mass.');
      const p = Math.hypot(row[slot.px], row[slot.py], row[slot.pz]);
      if (Number.isNaN(E)) row[slot.E] = Math.hypot(p, mass);
      else row[slot.mass] = Math.sqrt(Math.max(0, (E - p) * (E + p)));
    }
    checkParticleCount(this.open?.particles.push(particleOf(row)) ?? 0);
    row[slot.E] = E;
    row[slot.mass] = mass;
  }

  closeEvent(): void {
    if (!this.open) return;
    const { event, number, size } = this.open;
    const isBroken = event.particles.length < size || (!(size > 0) && number < this.previousNumber);
    if (isBroken && !this.hasWarnedOfRows) {
      this.hasWarnedOfRows = true;
      this.warn(
        `Rows were removed or reordered, first at event ${number}. Neighbouring rows with one number are read as one event.`,
      );
    }
    if (!this.isDescribed) this.describeFrom(event);
    this.events.push(event);
    [this.open, this.previousNumber] = [undefined, number];
  }

  private addColumn(title: string, index: number): void {
    const [name, unit] = splitTitle(title);
    const known = slotsByKey.get(keyOf(name));
    if (known !== undefined) {
      if (this.has(NAMES[known])) throw new InvalidInputError(`Two columns hold ${NAMES[known]}.`);
      const factor = unitFactor(title, NAMES[known], unit);
      this.columns.push({
        index,
        title,
        slot: known,
        factor,
        isInteger: known < INTEGER_COLUMNS.length,
      });
    } else if (title.toLowerCase().startsWith(WEIGHT_PREFIX)) {
      const count = this.weightNames.push(title.slice(WEIGHT_PREFIX.length));
      checkWeightCount(count);
      this.columns.push({
        index,
        title,
        slot: NAMES.length + count - 1,
        factor: 1,
        isInteger: false,
      });
    }
  }

  private describeFrom(first: EventRecord): void {
    // qedjs writes weights that average to the total, or that are all 1.
    const isRelative = Math.abs(first.weight) === 1;
    const weightStrategy = isRelative ? RELATIVE_WEIGHTS : MEAN_WEIGHT;
    this.header = { ...this.header, beams: beamsOf(first), weightStrategy };
    this.isDescribed = true;
    this.warn(
      'The header with the process, the cross section and the settings of the run is lost, as happens in pandas ' +
        'and spreadsheets. The beams are taken from the first event' +
        (isRelative
          ? '.'
          : ', and the mean weight is taken as the total, which is too large if events were removed.'),
    );
  }
}
