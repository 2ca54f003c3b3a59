// The description of a run, as the one line of JSON that every event file of qedjs holds.
import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import * as t from 'io-ts';
import { crossSectionUnit } from '../record/file-unit.js';
import type { JsonValue, RunHeader, RunLeg } from '../record/run-header.js';
import { decodeStored } from '../stored-format.js';
import { toFileDigits } from './decimal.js';
import { MAX_NAMED_WEIGHTS, MAX_RUN_LENGTH, MAX_RUN_LENGTH_WITH_LISTS } from './limits.js';

const RUN_FORMAT = {
  format: 'qedjs-run',
  version: 2,
  // Version 1 knew a single process and no named weights, which version 2 says by leaving out its lists.
  migrations: { 1: (run: object) => ({ ...run, version: 2 }) },
} as const;

const estimate = t.type({ value: t.number, error: t.number });
const leg = t.intersection([
  t.type({ name: t.string, pdgId: t.number, mass: t.number, incoming: t.boolean }),
  t.partial({ helicity: t.number, hasMadeUpId: t.boolean }),
]);
const beam = t.intersection([
  t.type({ pdgId: t.number, energy: t.number }),
  t.partial({ pdfId: t.number }),
]);
/** Subprocesses share most of their legs, so each names its own by their indices in `sharedLegs`. */
const subprocess = t.intersection([
  t.type({ id: t.number, legs: t.array(t.number) }),
  t.partial({ process: t.string, crossSection: estimate }),
]);
const species = t.intersection([
  t.type({ name: t.string, pdgId: t.number, mass: t.number, width: t.number }),
  t.type({ charge: t.number, spin: t.number, colour: t.number }),
  t.partial({ antiparticle: t.string }),
]);

const codec = t.exact(
  t.intersection([
    t.type({ legs: t.array(leg), beams: t.array(beam) }),
    t.partial({
      process: t.string,
      crossSection: estimate,
      events: t.number,
      alphaQed: t.number,
      alphaQcd: t.number,
      weightStrategy: t.number,
      weightNames: t.array(t.string),
      sharedLegs: t.array(leg),
      subprocesses: t.array(subprocess),
      extras: t.array(t.type({ name: t.string, pdgId: t.number })),
      sets: t.record(t.string, t.array(t.number)),
      species: t.array(species),
      settings: t.unknown,
      generator: t.string,
    }),
  ]),
);

/** The same run in other units. `convert` takes a value and the size of its unit in files. */
function converted(run: RunHeader, convert: (value: number, unit: number) => number): RunHeader {
  const [, unit] = crossSectionUnit(run);
  const total = (given: RunHeader['crossSection']): RunHeader['crossSection'] =>
    given && { value: convert(given.value, unit), error: convert(given.error, unit) };
  const legs = (list: readonly RunLeg[]): RunLeg[] =>
    list.map(({ name, pdgId, mass, incoming, helicity, hasMadeUpId }) => ({
      ...{ name, pdgId, mass: convert(mass, GeV), incoming },
      ...(helicity !== undefined && { helicity }),
      ...(hasMadeUpId && { hasMadeUpId }),
    }));
  return {
    ...run,
    crossSection: total(run.crossSection),
    legs: legs(run.legs),
    beams: run.beams.map(({ pdgId, energy, pdfId }) => {
      return { pdgId, energy: convert(energy, GeV), ...(pdfId !== undefined && { pdfId }) };
    }),
    ...(run.subprocesses && {
      subprocesses: run.subprocesses.map(({ id, process, legs: own, crossSection }) => {
        return { id, process, legs: legs(own), crossSection: total(crossSection) };
      }),
    }),
    ...(run.species && {
      species: run.species.map((one) => {
        return { ...one, mass: convert(one.mass, GeV), width: convert(one.width, GeV) };
      }),
    }),
  };
}

function inFileUnit(value: number, unit: number): number {
  if (Number.isFinite(value)) return toFileDigits(value / unit);
  throw new InvalidInputError(`The run header holds the number ${value}.`);
}

/** JSON in ASCII, without the characters that have a meaning in XML. */
function asciiJson(value: object, limit: number, what: string): string {
  const json = JSON.stringify(value).replace(
    /[<>&\u007f-\uffff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  if (json.length <= limit) return json;
  throw new InvalidInputError(`${what} has at most ${limit} characters as JSON.`);
}

export function checkWeightCount(count: number): void {
  if (count > MAX_NAMED_WEIGHTS)
    throw new InvalidInputError(`An event has at most ${MAX_NAMED_WEIGHTS} named weights.`);
}

/** One line of JSON, in GeV and pb. */
export function encodeRun(header: RunHeader): string {
  const run = converted(header, inFileUnit);
  const { weightNames } = run;
  checkWeightCount(weightNames?.length ?? 0);
  if (weightNames && new Set(weightNames).size < weightNames.length)
    throw new InvalidInputError("The run's weightNames must differ from each other.");
  const description = {
    format: RUN_FORMAT.format,
    version: RUN_FORMAT.version,
    process: run.process,
    generator: run.generator,
    crossSection: run.crossSection && { ...run.crossSection, unit: crossSectionUnit(run)[0] },
    events: run.events,
    energyUnit: 'GeV',
    beams: run.beams,
    legs: run.legs,
    extras: run.extras?.map(({ name, pdgId }) => ({ name, pdgId })),
    sets: run.sets,
    species: run.species,
    alphaQed: run.alphaQed,
    alphaQcd: run.alphaQcd,
    weightStrategy: run.weightStrategy,
    settings: run.settings,
  };
  asciiJson(description, MAX_RUN_LENGTH, 'A run header');

  const indices = new Map<string, number>();
  const indexOf = (text: string): number =>
    indices.get(text) ?? indices.set(text, indices.size).size - 1;
  const subprocesses = run.subprocesses?.map((one) => {
    return { ...one, legs: one.legs.map((own) => indexOf(JSON.stringify(own))) };
  });
  const sharedLegs = subprocesses && [...indices.keys()].map((text): unknown => JSON.parse(text));
  return asciiJson(
    { ...description, weightNames, sharedLegs, subprocesses },
    MAX_RUN_LENGTH_WITH_LISTS,
    'A run header with its subprocesses and the names of its weights',
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidInputError('The description of the run is not valid JSON. Was it edited?');
  }
}

export function decodeRun(text: string): RunHeader {
  const { sharedLegs, subprocesses, ...stored } = decodeStored(RUN_FORMAT, codec, parseJson(text));
  checkWeightCount(stored.weightNames?.length ?? 0);
  const legAt = (index: number): RunLeg => {
    if (sharedLegs?.[index]) return sharedLegs[index];
    throw new InvalidInputError(`The description of the run lacks the shared leg ${index}.`);
  };
  const run = {
    ...stored,
    settings: stored.settings as JsonValue | undefined,
    ...(subprocesses && {
      subprocesses: subprocesses.map((one) => ({ ...one, legs: one.legs.map(legAt) })),
    }),
  };
  return converted(run, (value, unit) => value * unit);
}
