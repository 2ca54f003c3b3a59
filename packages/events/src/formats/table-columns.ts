// The columns that CSV and Parquet files share. On reading, the titles decide what each column is,
// so a table may have lost columns, gained others or changed their order and units.
import { InvalidInputError } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import { GeV, pb } from '@qedjs/core';
import { type EventRecord, ParticleStatus, UNKNOWN_HELICITY } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { conversionFactor, parseUnit, splitTitle } from '../text/column-title.js';
import { COLUMNS, INTEGER_COLUMNS } from './particle-row.js';
import { checkWeightCount } from './stored-run.js';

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

/** The known columns. In a row of numbers they have these slots, and the named weights follow. */
export const NAMES = [...COLUMNS, ...EVENT_COLUMNS, 'event', 'weight', 'particles'];
export const slot = Object.fromEntries(NAMES.map((name, i) => [name, i]));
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
export const defaults: Record<string, number | undefined> = {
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

/** The columns that these titles name, and the names of the further weights among them. */
export function columnsOf(titles: readonly string[]): [Column[], weightNames: string[]] {
  const weightNames: string[] = [];
  const taken = new Set<number>();
  // Beside a column called weight, weight_pb is a named weight and not the main one with its unit.
  const hasMainWeight = titles.some((title) => keyOf(title) === 'weight');
  const columns = titles.flatMap((title, index): Column[] => {
    const [name, unit] = splitTitle(title);
    const known = slotsByKey.get(keyOf(name));
    if (title.toLowerCase().startsWith(WEIGHT_PREFIX) && (hasMainWeight || known === undefined)) {
      const count = weightNames.push(title.slice(WEIGHT_PREFIX.length));
      checkWeightCount(count);
      return [{ index, title, slot: NAMES.length + count - 1, factor: 1, isInteger: false }];
    }
    if (known === undefined) return [];
    if (taken.has(known)) throw new InvalidInputError(`Two columns hold ${NAMES[known]}.`);
    taken.add(known);
    const factor = unitFactor(title, NAMES[known], unit);
    return [{ index, title, slot: known, factor, isInteger: known < INTEGER_COLUMNS.length }];
  });
  const missing = ['pdg_id', 'px', 'py', 'pz'].find((name) => !taken.has(slot[name]));
  if (!missing && (taken.has(slot.E) || taken.has(slot.mass))) return [columns, weightNames];
  throw new InvalidInputError(
    `The column ${missing ?? 'E'} is missing. A table of events needs pdg_id, px, py, pz, and E or mass.`,
  );
}
