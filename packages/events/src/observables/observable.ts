// Observables on events. The formulas are base's, which cuts use too; this folder reads the text that
// names one, and finds its particles in each event.
import { InvalidInputError, type ObservableDefinition } from '@qedjs/base';
import { formulaFor, parseObservableCall, signedSquare } from '@qedjs/base/internal';
import { OBSERVABLE_UNITS } from '@qedjs/core/internal';
import type { EventParticle, EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { parseChoices } from './particle-choice.js';
import type { RunParticles } from './pdg-names.js';

/** A number that is computed from each event: an `ObservableDefinition` with its particles chosen. */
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

/** The stated mass is better than √(E² − p²), unless the file's momentum contradicts it. */
function massOf({ momentum, mass }: EventParticle): number {
  const square = momentum.mass2();
  const isOnShell = Math.abs(square - signedSquare(mass)) <= 1e-6 * momentum.E ** 2;
  return isOnShell ? mass : Math.sign(square) * Math.sqrt(Math.abs(square));
}

function onParticles(
  definition: ObservableDefinition,
  words: readonly string[],
  run: RunParticles = { legs: [] },
): Observable {
  const { symbol, dimension, particles: count } = definition.description;
  if (words.length === 0 && count !== 'all')
    throw new InvalidInputError(`${definition} needs its particles, as in mass(3,4) or pt(mu-).`);
  const formula = formulaFor(definition, words.length);
  const choices = parseChoices(words, run, count === 'all');
  const [unit, unitSize] = OBSERVABLE_UNITS[dimension];
  return {
    label:
      words.length === 0 ? symbol : `${symbol}(${choices.map((one) => one.symbol).join(', ')})`,
    unit,
    unitSize,
    evaluate(event) {
      let particles: EventParticle[] = [];
      for (const choice of choices) {
        const found = choice.pick(event);
        if (found === undefined) return undefined;
        particles.push(...found);
      }
      if (count === 'all') particles = event.particles.filter((one) => particles.includes(one));
      if (particles.length === 0) return undefined;
      const value = formula(
        particles.map(({ momentum }) => momentum),
        particles.map(massOf),
      );
      return Number.isNaN(value) ? undefined : value;
    },
  };
}

/**
 * Reads an observable such as `mass(3,4)`, `pt(mu-)` or `deltaR(gamma[1], gamma[2])`, or one that
 * `defineObservable` named. Particles are numbered from 1, incoming first; a name means the final
 * particle of that kind with the largest pT, or all of that kind for an observable of all particles.
 * Given the run, it knows the run's names and refuses particles that the run lacks.
 */
export function parseObservable(
  text: string,
  run?: Pick<RunHeader, 'legs' | 'subprocesses' | 'extras'>,
): Observable {
  const { definition, words } = parseObservableCall(text);
  return onParticles(definition, words, run);
}
