import { InvalidInputError } from '@qedjs/base';
import { quoted, orChoose } from '@qedjs/base/internal';
import { parseAngle, parseEnergy, signed } from '@qedjs/core/internal';
import { match } from 'ts-pattern';

/** An incoming particle as the user describes it. Energies are in electron masses. */
export type BeamText =
  | { kind: 'rest' }
  | { kind: 'energy'; energy: number }
  | { kind: 'momentum'; momentum: number[] }
  | { kind: 'gaussian'; energy: number; spread: number; divergence: number }
  | { kind: 'thermal' | 'maxwell-boltzmann'; temperature: number }
  | { kind: 'plugin'; name: string }
  | { kind: 'plugin-beam'; name: string; energy: number };

const forms = {
  momentum: 'momentum:E,PX,PY,PZ',
  gaussian: 'gaussian:ENERGY,SPREAD[,DIVERGENCE]',
  thermal: 'thermal:TEMPERATURE',
  'maxwell-boltzmann': 'maxwell-boltzmann:TEMPERATURE',
};

/** Reads the energy and the three components of a momentum, each with its unit. */
export function parseMomentum(text: string): number[] {
  const parts = text.split(',').map((part) => part.trim());
  if (parts.length === 4)
    return parts.map((part) => (part === '0' ? 0 : signed(parseEnergy)(part)));
  throw new InvalidInputError(`Write E,PX,PY,PZ, each with its unit, not ${quoted(text)}.`);
}

const IDENTIFIER = /^[\p{L}_$][\w$]*$/u;

/** The error for a name that is neither a built-in distribution nor one of these exported beams. */
export function unknownDistribution(
  name: string,
  beams: readonly string[] = [],
): InvalidInputError {
  const hint = orChoose(name, [...Object.keys(forms), ...beams]);
  return new InvalidInputError(`There is no distribution ${quoted(name)}${hint}`);
}

/**
 * Reads `5GeV`, `rest`, `gaussian:5GeV,10MeV,1mrad`, `thermal:1keV`, the name of a plugin's
 * distribution, or that of its beam with the nominal energy, as in `laser:250GeV`.
 */
export function parseBeam(text: string): BeamText {
  if (text.toLowerCase() === 'rest') return { kind: 'rest' };
  if (IDENTIFIER.test(text)) return { kind: 'plugin', name: text };
  const colon = text.indexOf(':');
  if (colon < 0) return { kind: 'energy', energy: parseEnergy(text) };
  const name = text.slice(0, colon).trim().toLowerCase();
  if (!Object.hasOwn(forms, name)) {
    const [exported, energy] = [text.slice(0, colon).trim(), text.slice(colon + 1)];
    if (!IDENTIFIER.test(exported) || !/^\s*[\d.][^,]*$/.test(energy))
      throw unknownDistribution(name);
    return { kind: 'plugin-beam', name: exported, energy: parseEnergy(energy) };
  }
  const kind = name as keyof typeof forms;
  const values = text.slice(colon + 1).split(',');
  if (!(kind === 'gaussian' ? [2, 3] : kind === 'momentum' ? [4] : [1]).includes(values.length))
    throw new InvalidInputError(`Write ${forms[kind]}, with units, not ${quoted(text)}.`);
  return match(kind)
    .with('momentum', (kind) => ({ kind, momentum: parseMomentum(values.join()) }))
    .with('gaussian', (kind) => ({
      kind,
      energy: parseEnergy(values[0]),
      spread: parseEnergy(values[1]),
      divergence: parseAngle(values[2] ?? '0rad'),
    }))
    .otherwise((kind) => ({ kind, temperature: parseEnergy(values[0]) }));
}
