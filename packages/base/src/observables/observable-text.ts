import { InvalidInputError } from '../errors.js';
import { plainText } from '../text/particle-names.js';
import type { ObservableDefinition } from './definition.js';
import { observableNamed } from './registry.js';

const MAX_LENGTH = 200;

/** Splits `mass(e+, e-)` into the observable and the words for its particles, of which there may be none. */
export function parseObservableCall(text: string): {
  definition: ObservableDefinition;
  words: string[];
} {
  if (text.length > MAX_LENGTH)
    throw new InvalidInputError(`An observable has at most ${MAX_LENGTH} characters.`);
  const compact = plainText(text)
    .replace(/\s+(?=[([\]])|(?<=\[)\s+/g, '')
    .trim();
  const [, name, inside = ''] = /^([^()]+)(?:\((.*)\))?$/.exec(compact) ?? [];
  if (name === undefined)
    throw new InvalidInputError(
      `${JSON.stringify(text)} is not an observable: write its name and its particles, ` +
        'as in mass(3,4) or pt(mu-).',
    );
  return {
    definition: observableNamed(name),
    words: inside.split(/[\s,]+/).filter((word) => word !== ''),
  };
}
