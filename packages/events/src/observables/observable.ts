import { InvalidInputError } from '@qedjs/base';
import { plainText } from '@qedjs/base/internal';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { parseChoices } from './particle-choice.js';
import { abbreviations, quantities, type Quantity } from './quantities.js';

/** A number that is computed from each event. */
export interface Observable {
  /** Its name on an axis, such as `p_T(μ⁻)`. */
  readonly label: string;
  /** The unit in which files and plots give it: `GeV`, `GeV²`, `rad` or none. */
  readonly unit: string;
  /** That unit in electron masses: divide a value by it. */
  readonly unitSize: number;
  /** Its value in electron masses; undefined if the event lacks a particle or gives it no value. */
  evaluate(event: EventRecord): number | undefined;
}

const MAX_LENGTH = 200;

function quantityNamed(word: string): Quantity {
  const key = word.toLowerCase().replaceAll('_', '');
  const names = Object.keys(quantities);
  const name = Object.hasOwn(abbreviations, key)
    ? abbreviations[key]
    : names.find((known) => known.toLowerCase() === key);
  if (name) return quantities[name];
  throw new InvalidInputError(
    `There is no observable ${JSON.stringify(word)}. Choose from: ${names.join(', ')}.`,
  );
}

/**
 * Reads an observable such as `mass(3,4)`, `pt(mu-)` or `deltaR(gamma[1], gamma[2])`. Particles are
 * numbered from 1, incoming first; a name means the final particle of that kind with the largest
 * pT. Given the run, it knows the run's names and refuses particles that the run lacks.
 */
export function parseObservable(text: string, run?: Pick<RunHeader, 'legs'>): Observable {
  if (text.length > MAX_LENGTH)
    throw new InvalidInputError(`An observable has at most ${MAX_LENGTH} characters.`);
  const call = /^([^()]+)\((.*)\)$/.exec(
    plainText(text)
      .replace(/\s+(?=[([\]])|(?<=\[)\s+/g, '')
      .trim(),
  );
  const words = call?.[2].split(/[\s,]+/).filter((word) => word !== '') ?? [];
  if (!call || words.length === 0) {
    throw new InvalidInputError(
      `${JSON.stringify(text)} is not an observable: write a quantity and its particles, ` +
        'as in mass(3,4) or pt(mu-).',
    );
  }
  const quantity = quantityNamed(call[1]);
  if (quantity.ofPair && words.length !== 2)
    throw new InvalidInputError(`${call[1]} takes two particles, not ${words.length}.`);
  const choices = parseChoices(words, run?.legs ?? []);
  return {
    label: `${quantity.symbol}(${choices.map(({ symbol }) => symbol).join(', ')})`,
    unit: quantity.unit[0],
    unitSize: quantity.unit[1],
    evaluate(event) {
      const particles = choices.map((choice) => choice.pick(event));
      if (!particles.every((particle) => particle !== undefined)) return undefined;
      const value = quantity.of(particles);
      return Number.isNaN(value) ? undefined : value;
    },
  };
}
