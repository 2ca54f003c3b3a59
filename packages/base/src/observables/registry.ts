// Observables by name, so that cards, flags and stored cuts can refer to them.
import { InvalidInputError } from '../errors.js';
import { didYouMean } from '../suggestion.js';
import { quoted } from '../text/quoted.js';
import { ObservableDefinition, type ObservableDescription } from './definition.js';
import { kinematicObservables } from './kinematic.js';

const keyOf = (name: string): string => name.toLowerCase().replaceAll('_', '');

const ABBREVIATIONS = new Map([
  ['e', 'energy'],
  ['m', 'mass'],
  ['m2', 'mass2'],
  ['y', 'rapidity'],
  ['angle', 'openingangle'],
]);

const builtIn = new Map(
  Object.entries(kinematicObservables).map((entry) => [keyOf(entry[0]), entry]),
);
const known = new Map<string, ObservableDefinition>();

/**
 * A new observable for cuts and histograms. From then on its name stands for it, in `parseObservable`,
 * flags and cards; a later observable of the same name takes that name over.
 */
export function defineObservable(description: ObservableDescription): ObservableDefinition {
  const definition = new ObservableDefinition(description);
  const key = keyOf(description.name);
  if (builtIn.has(key) || ABBREVIATIONS.has(key))
    throw new InvalidInputError(`"${definition}" is a built-in observable. Choose another name.`);
  known.set(key, definition);
  return definition;
}

/** The observable that a word names. A built-in one is made at its first use. */
export function observableNamed(word: string): ObservableDefinition {
  const key = ABBREVIATIONS.get(keyOf(word)) ?? keyOf(word);
  const entry = builtIn.get(key);
  if (entry && !known.has(key))
    known.set(key, new ObservableDefinition({ name: entry[0], ...entry[1] }));
  const found = known.get(key);
  if (found) return found;
  const names = new Set([...Object.keys(kinematicObservables), ...[...known.values()].map(String)]);
  throw new InvalidInputError(
    `There is no observable ${quoted(word)}${didYouMean(word, names)}. ` +
      `Choose from: ${[...names].join(', ')}; or define it in a plugin.`,
  );
}

/** Whether an observable is one of ours, whose laws need no test at run time. */
export const isBuiltIn = ({ description }: ObservableDefinition): boolean =>
  builtIn.has(keyOf(description.name));
