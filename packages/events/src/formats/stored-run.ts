import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import * as t from 'io-ts';
import { crossSectionUnit, fileCrossSection } from '../record/file-unit.js';
import type { JsonValue, RunHeader } from '../record/run-header.js';
import { decodeStored } from '../stored-format.js';
import { MAX_RUN_LENGTH } from './limits.js';

const RUN_FORMAT = { format: 'qedjs-run', version: 1 } as const;

const leg = t.intersection([
  t.type({ name: t.string, pdgId: t.number, mass: t.number, incoming: t.boolean }),
  t.partial({ helicity: t.number }),
]);

const codec = t.exact(
  t.intersection([
    t.type({ legs: t.array(leg), beams: t.array(t.type({ pdgId: t.number, energy: t.number })) }),
    t.partial({
      process: t.string,
      crossSection: t.type({ value: t.number, error: t.number }),
      events: t.number,
      alphaQed: t.number,
      alphaQcd: t.number,
      weightStrategy: t.number,
      settings: t.unknown,
      generator: t.string,
    }),
  ]),
);

/** To 15 digits, which a change of units and back leaves as they are. */
function rounded(x: number): number {
  if (!Number.isFinite(x)) throw new InvalidInputError(`The run header holds the number ${x}.`);
  return Number(x.toPrecision(15));
}

/** One line of JSON in GeV and pb, in ASCII without the characters that XML gives a meaning. */
export function encodeRun(run: RunHeader): string {
  const [value, error] = fileCrossSection(run).map(rounded);
  const json = JSON.stringify({
    ...RUN_FORMAT,
    process: run.process,
    generator: run.generator,
    crossSection: run.crossSection && { value, error, unit: crossSectionUnit(run)[0] },
    events: run.events,
    energyUnit: 'GeV',
    beams: run.beams.map(({ pdgId, energy }) => ({ pdgId, energy: rounded(energy / GeV) })),
    legs: run.legs.map(({ name, pdgId, mass, incoming, helicity }) => {
      return { name, pdgId, mass: rounded(mass / GeV), incoming, helicity };
    }),
    alphaQed: run.alphaQed,
    alphaQcd: run.alphaQcd,
    weightStrategy: run.weightStrategy,
    settings: run.settings,
  }).replace(/[<>&\u007f-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
  if (json.length > MAX_RUN_LENGTH)
    throw new InvalidInputError(`A run header has at most ${MAX_RUN_LENGTH} characters as JSON.`);
  return json;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidInputError(
      'The description of the run is not valid JSON. Was the file edited, or saved by a spreadsheet?',
    );
  }
}

export function decodeRun(text: string): RunHeader {
  const stored = decodeStored(RUN_FORMAT, codec, parseJson(text));
  const [, unit] = crossSectionUnit(stored);
  const total = stored.crossSection;
  return {
    ...stored,
    legs: stored.legs.map((one) => ({ ...one, mass: one.mass * GeV })),
    beams: stored.beams.map(({ pdgId, energy }) => ({ pdgId, energy: energy * GeV })),
    crossSection: total && { value: total.value * unit, error: total.error * unit },
    settings: stored.settings as JsonValue | undefined,
  };
}
