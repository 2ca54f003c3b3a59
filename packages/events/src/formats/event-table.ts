import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import { beamsOf, type EventParticle, type EventRecord } from '../record/event-record.js';
import { MEAN_WEIGHT, RELATIVE_WEIGHTS } from '../record/normalisation.js';
import type { RunHeader } from '../record/run-header.js';
import { ifPositive } from './fields.js';
import { checkParticleCount, particleOf } from './particle-row.js';
import { type Column, columnsOf, defaults, NAMES, slot } from './table-columns.js';
import type { Warn } from './text-format.js';

/** Puts events together from the numbers of a table. */
export class EventTable {
  readonly events: EventRecord[] = [];
  readonly columns: readonly Column[];
  header: RunHeader;
  private readonly row: Float64Array;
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
    const [columns, weightNames] = columnsOf(titles);
    this.columns = columns;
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
