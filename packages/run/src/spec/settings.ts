// Every setting of a run, once: its key in a card is also its flag.
import { InvalidInputError } from '@qedjs/base';
import { parseInteger, parseNumber, quoted } from '@qedjs/base/internal';
import { parseEnergy } from '@qedjs/core/internal';
import type * as t from 'io-ts';
import { parseBeam } from './beam-text.js';
import {
  assignments,
  asText,
  fromText,
  list,
  oneOf,
  onOff,
  parsed,
  table,
  type TableOf,
  text,
} from './codecs.js';
import { colliderCodecs } from './collider-settings.js';
import { cutSettings, parseCut } from './cut-settings.js';
import { cutCodec } from './cut-table.js';
import { laserCodecs } from './laser-settings.js';
import type { ExecutionSpec, PhysicsSpec } from './run-spec.js';

/** One of `count` parts of a run, numbered from 1. */
export interface Shard {
  number: number;
  count: number;
}

/** The version of the format of cards, and so of the settings in event files. */
export const CARD_VERSION = 1;

/** The most shards or Slurm tasks of one run. */
export const MAX_SHARDS = 100_000;

/** Reads `2/10`. */
export function parseShard(value: string): Shard {
  const [number, count] = /^(\d{1,9}) *\/ *(\d{1,9})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (number >= 1 && number <= count && count <= MAX_SHARDS) return { number, count };
  throw new InvalidInputError(
    `Write I/N, with I from 1 to N and N at most ${MAX_SHARDS}, not ${quoted(value)}.`,
  );
}

function parsePrecision(value: string): number {
  const precision = value.endsWith('%')
    ? parseNumber(value.slice(0, -1)) / 100
    : parseNumber(value);
  if (precision > 0 && precision < 1) return precision;
  throw new InvalidInputError(`A relative precision lies between 0 and 1, unlike ${value}.`);
}

const integer = (minimum: number, maximum?: number): t.Type<number> =>
  fromText((value) => parseInteger(value, minimum, maximum));

const cuts: t.Type<Partial<Record<string, string[]>>> = table(
  Object.fromEntries(cutSettings.map((cut) => [cut.key, list(text((s) => parseCut(cut, s)))])),
  {
    hint: (key) =>
      Object.hasOwn({ ...physicsCodecs, ...executionCodecs }, key)
        ? ' among the cuts: move it above the first [table].'
        : undefined,
  },
);

/** What fixes the result, bit for bit. */
export const physicsCodecs = {
  process: parsed((input) => (Array.isArray(input) ? input.map(asText).join('; ') : input)).pipe(
    text(),
  ),
  plugin: list(text()),
  model: text(),
  set: assignments(String),
  'width-scheme': oneOf('fixed', 'complex-mass'),
  'max-order': assignments((value) => parseInteger(value, 0, 100)),
  exclude: list(text()),
  spins: text(),
  'sqrt-s': text(parseEnergy),
  beam1: text(parseBeam),
  beam2: text(parseBeam),
  ...colliderCodecs,
  cuts,
  cut: list(cutCodec),
  'cut-frame': oneOf('cm', 'lab', 'mixed'),
  map: list(text()),
  precision: fromText(parsePrecision),
  'min-points': integer(1, 1e9),
  'max-points': integer(1000),
  seed: integer(0),
  tracing: oneOf('on', 'off'),
  events: integer(1, 1e10),
  helicities: oneOf('auto', 'all', 'none'),
  resonances: oneOf('on', 'off'),
  'equal-weights': onOff,
} satisfies Record<keyof PhysicsSpec, unknown>;

/** Where the work is done and where the result goes; none of it changes the result. */
export const executionCodecs = {
  out: text(),
  force: onOff,
  threads: integer(1, 256),
  checkpoint: text(),
  shard: text(parseShard),
  slurm: onOff,
  'slurm-tasks': integer(1, MAX_SHARDS),
  'slurm-option': list(text()),
} satisfies Record<keyof ExecutionSpec, unknown>;

/** The settings that fix a result. Event files and shards carry them, and they are a valid card. */
export type RunDescription = TableOf<typeof physicsCodecs & typeof laserCodecs> & {
  version?: number;
  process: string;
};

/** How a run is carried out. */
export type Execution = TableOf<typeof executionCodecs>;

/** The settings that fix the result, in a fixed order and with their defaults written out. */
export function describeRun(settings: RunDescription): RunDescription {
  const frame = settings.cuts && { 'cut-frame': 'mixed' };
  const all: Record<string, unknown> = { precision: 1e-3, seed: 1, ...frame, ...settings };
  const given = Object.keys({ ...physicsCodecs, ...laserCodecs }).filter(
    (key) => all[key] !== undefined,
  );
  const entries = given.map((key) => [key, all[key]]);
  return { version: CARD_VERSION, process: settings.process, ...Object.fromEntries(entries) };
}
