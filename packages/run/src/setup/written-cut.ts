// A cut as an inequality, such as `mT(e+, nu_e) > 40GeV` or `60GeV < mass(e+, e-) < 120GeV`.
import {
  type AbstractParticleType,
  InvalidInputError,
  type ObservableCut,
  type ParticleSelector,
} from '@qedjs/base';
import {
  type ParticleNames,
  parseObservableCall,
  parseParticles,
  quoted,
} from '@qedjs/base/internal';
import { OBSERVABLE_UNITS, parseInUnit } from '@qedjs/core/internal';

const COMPARISON = /([<>]=?|[≤≥])/;

/** Whether the text of `--cut` is an inequality, and not the name of an export. */
export const isInequality = (text: string): boolean => /[<>≤≥=(]/.test(text);

/** A leg's number, every particle of a kind, or with `gamma[2]` the second hardest. */
function selectorOf(word: string, names: ParticleNames<AbstractParticleType>): ParticleSelector {
  if (/^\d+$/.test(word)) return { leg: Number(word) };
  const [, name = word, rank] = /^(.+)\[(\d+)\]$/.exec(word) ?? [];
  const anyOf = parseParticles(name, names);
  if (anyOf.length > 1)
    throw new InvalidInputError(`Put commas between the particles of ${quoted(name)}.`);
  return rank === undefined ? { anyOf } : { anyOf, hardest: Number(rank) };
}

/** Reads an inequality. Without particles, it applies to all outgoing ones. */
export function parseInequality(
  text: string,
  names: ParticleNames<AbstractParticleType>,
): ObservableCut {
  const parts = text.split(COMPARISON).map((part) => part.trim());
  const middle = parts.findIndex((part, i) => i % 2 === 0 && /^\p{L}/u.test(part));
  const signs = parts.filter((_, i) => i % 2 === 1).map((sign) => /[<≤]/.test(sign));
  const isOneSided = parts.length === 3 && middle >= 0;
  const isWindow = parts.length === 5 && middle === 2 && signs[0] === signs[1];
  if (!isOneSided && !isWindow)
    throw new InvalidInputError(
      `Write a cut as "pt(gamma) > 10GeV" or "60GeV < mass(3,4) < 120GeV", not ${quoted(text)}.`,
    );
  const { definition, words } = parseObservableCall(parts[middle]);
  const [unit, size] = OBSERVABLE_UNITS[definition.description.dimension];
  const [left, right] = [parts[middle - 2], parts[middle + 2]].map((end) =>
    end === undefined ? undefined : parseInUnit(end, unit) * size,
  );
  const [min, max] = signs[0] ? [left, right] : [right, left];
  const selectors = words.map((word) => selectorOf(word, names));
  const isOneList = selectors.length === 1 || definition.description.particles === 'all';
  const chosen = isOneList ? { particles: selectors } : { between: selectors };
  return { on: definition, min, max, ...(selectors.length > 0 && chosen) };
}
