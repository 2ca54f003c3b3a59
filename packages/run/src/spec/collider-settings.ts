// The settings of sums over subprocesses, of hadron and lepton beams, and of scales.
import { InvalidInputError } from '@qedjs/base';
import { parseNumber, quoted } from '@qedjs/base/internal';
import { parseEnergy } from '@qedjs/core/internal';
import { fromText, list, oneOf, onOff, parsed, text } from './codecs.js';
import type { ColliderSpec } from './collider-spec.js';

/** Reads `q = u, d, s`. */
export function parseDefinition(definition: string): { name: string; members: string } {
  const [, name, members] =
    /^\s*(\p{L}[\p{L}\p{N}_]{0,30}[+\-~]?)\s*=\s*(\S.*)$/su.exec(definition) ?? [];
  if (name !== undefined) return { name, members };
  throw new InvalidInputError(
    `Write a set as NAME=PARTICLES, as in "q=u,d,s", not ${quoted(definition)}.`,
  );
}

/** Reads `e-:1GeV`, a lepton and the maximum Q of its photons. */
export function parsePhotonSource(value: string): { lepton: string; maxQ: number } {
  const [lepton, maxQ, ...others] = value.split(':');
  if (maxQ !== undefined && others.length === 0) return { lepton, maxQ: parseEnergy(maxQ) };
  throw new InvalidInputError(
    `Write the lepton and the maximum Q of its photons, as in e-:1GeV, not ${quoted(value)}.`,
  );
}

/** Reads a scale that is an energy or has a built-in name. Any other name gives `undefined`. */
export function parseScale(value: string): number | 'ht/2' | 'sqrt-s-hat' | undefined {
  const name = value.replace(/\s/g, '').toLowerCase();
  if (name === 'ht/2' || name === 'sqrt-s-hat') return name;
  if (/^\p{L}/u.test(name)) return undefined;
  const energy = parseEnergy(value);
  if (energy > 0) return energy;
  throw new InvalidInputError('A scale must be above 0.');
}

const polarization = fromText((value) => {
  const number = value.endsWith('%') ? parseNumber(value.slice(0, -1)) / 100 : parseNumber(value);
  if (Math.abs(number) <= 1) return number;
  throw new InvalidInputError(
    `A polarisation lies between -1 and 1, as -0.8 and -80% do, unlike ${value}.`,
  );
});

/** A table of sets, `{ q = ["u", "d"] }`, says the same as a list of texts. */
const asDefinitions = parsed((input) =>
  typeof input === 'object' && input !== null && !Array.isArray(input)
    ? Object.entries(input).map(([name, members]) => `${name}=${[members].flat()}`)
    : input,
);

/** Their keys, which are part of what fixes a result. */
export const colliderCodecs = {
  define: asDefinitions.pipe(list(text(parseDefinition))),
  pdf: text(),
  scale: text(parseScale),
  isr: onOff,
  'isr-photons': oneOf('on', 'off'),
  polarization1: polarization,
  polarization2: polarization,
  photons1: text(parsePhotonSource),
  photons2: text(parsePhotonSource),
  'scale-variations': onOff,
  'pdf-variations': onOff,
} satisfies Record<keyof ColliderSpec, unknown>;
