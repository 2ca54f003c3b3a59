// The library's declarative cut as a card holds it: `{ on = "pt", min = "5 GeV", particles = "gamma" }`.
import { InvalidInputError, type DeclarativeCut } from '@qedjs/base';
import { observableNamed } from '@qedjs/base/internal';
import { OBSERVABLE_UNITS, parseInUnit } from '@qedjs/core/internal';
import { asText, parsed } from './codecs.js';
import type { CutSpec } from './run-spec.js';

/** Whether a value is such a table. In the library's own cuts the ends are numbers, in electron masses. */
export function isCutTable(value: unknown): value is CutSpec {
  const { on, min, max } = Object(value) as Record<string, unknown>;
  return typeof on === 'string' && [min, max].some((end) => typeof end === 'string');
}

/** An item of the key `cut`: a name, an inequality or a table. */
export const cutCodec = parsed((input): string | CutSpec => {
  if (typeof input !== 'object' || input === null) return asText(input);
  if (isCutTable(input)) return input;
  throw new InvalidInputError(
    'A table for a cut has the key on, and min or max as text with the unit, as in { on = "pt", min = "5 GeV" }.',
  );
});

/** The cut that a table stands for. The library checks the rest of it. */
export function cutOfTable({ min, max, ...rest }: CutSpec): DeclarativeCut {
  const [unit] = OBSERVABLE_UNITS[observableNamed(rest.on).description.dimension];
  const end = (text?: string): number | undefined =>
    text === undefined ? undefined : parseInUnit(asText(text), unit, 1);
  return { ...rest, min: end(min), max: end(max) } as DeclarativeCut;
}
