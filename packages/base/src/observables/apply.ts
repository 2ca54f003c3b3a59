import { InvalidInputError } from '../errors.js';
import { signedRoot } from '../lorentz/cartesian.js';
import { wrongResult } from '../wrong-result.js';
import {
  type ObservableDefinition,
  type ObservableFormula,
  takesCount,
  takesSum,
} from './definition.js';
import { invariantMass2 } from './formulas.js';
import { isBuiltIn } from './registry.js';

/**
 * The formula of an observable for this many particles. It refuses a result that is not a number.
 * @throws InvalidInputError if the observable takes another number of particles.
 */
export function formulaFor(observable: ObservableDefinition, count: number): ObservableFormula {
  const { value, particles } = observable.description;
  if (!takesCount(observable, count))
    throw new InvalidInputError(
      `${observable} takes ${particles === 2 ? 'two' : particles} particles, not ${count}.`,
    );
  const checked: ObservableFormula = isBuiltIn(observable)
    ? value
    : (momenta, masses) => {
        const result: unknown = value(momenta, masses);
        if (typeof result === 'number') return result;
        throw wrongResult(`The observable ${observable}`, 'a number (NaN for no value)', result);
      };
  if (!takesSum(observable, count)) return checked;
  return (momenta, masses) =>
    checked(
      [momenta.reduce((sum, p) => sum.add(p))],
      [signedRoot(invariantMass2(momenta, masses))],
    );
}
