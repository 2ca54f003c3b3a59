import type { Cut, ObservableCut } from '../cuts/cut.js';
import { ObservableDefinition } from '../observables/definition.js';
import { isBuiltIn, observableNamed } from '../observables/registry.js';
import { AbstractParticleType, particleSymbol } from '../particles/particle.js';

const UNITS = { number: '', angle: 'rad', energy: 'me', energySquared: 'me^2' };

/**
 * A declarative cut as a table of a run card: with its frame stated, species by their symbols, and
 * units on its ends. It is complete unless its observable is a user's.
 */
export function cutAsData(cut: Cut): { data: object; isComplete: boolean } | undefined {
  if (typeof cut !== 'object' || !('on' in cut)) return undefined;
  const { on, min, max, frame = 'lab', ...selection } = cut as ObservableCut;
  const observable = on instanceof ObservableDefinition ? on : observableNamed(String(on));
  const unit = UNITS[observable.description.dimension];
  const end = (value: number | undefined, none: number): string | undefined =>
    value === undefined || value === none ? undefined : `${value}${unit}`;
  const table = {
    on: String(observable),
    min: end(min, -Infinity),
    max: end(max, Infinity),
    ...selection,
    frame,
  };
  const text = JSON.stringify(table, (_key, value: unknown) =>
    value instanceof AbstractParticleType ? particleSymbol(value) : value,
  );
  return { data: JSON.parse(text), isComplete: isBuiltIn(observable) };
}
