import { InvalidInputError, type ModelParameter, type ParameterValues } from '@qedjs/base';
import { checkResult, didYouMean, expecting } from '@qedjs/base/internal';
import type { FeynmanRules } from './table.js';

/** The names of the parameters that are masses or widths. */
function energyNames({ particles }: FeynmanRules): Set<string> {
  return new Set(particles.flatMap(({ mass, width }) => [mass ?? [], width ?? []].flat()));
}

/** The parameters that users may set, with `changes` in place of their defaults. */
export function inputParameters(
  rules: FeynmanRules,
  changes: ParameterValues,
): Record<string, ModelParameter> {
  const energies = energyNames(rules);
  const defaults = rules.parameters ?? {};
  const names = Object.keys(defaults);
  for (const [name, value] of Object.entries(changes)) {
    if (!names.includes(name)) {
      const fault = Object.hasOwn(allParameters(rules, inputParameters(rules, {})), name)
        ? `derives ${name} from its other parameters`
        : `has no parameter "${name}"${didYouMean(name, names)}`;
      throw new InvalidInputError(
        `The model ${rules.name} ${fault}; you can set ${names.join(', ') || 'nothing'}.`,
      );
    }
    if (!Number.isFinite(value))
      throw new InvalidInputError(`${name} must be a finite number, not ${value}.`);
  }
  return Object.fromEntries(
    Object.entries(defaults).map(([name, given]) => {
      const { value, massDimension = energies.has(name) ? 1 : 0 } =
        typeof given === 'number' ? { value: given, massDimension: undefined } : given;
      return [name, { value: Object.hasOwn(changes, name) ? changes[name] : value, massDimension }];
    }),
  );
}

/** The values of the inputs and of all that is derived from them. */
export function allParameters(
  rules: FeynmanRules,
  inputs: Readonly<Record<string, ModelParameter>>,
): ParameterValues {
  const given = Object.fromEntries(
    Object.entries(inputs).map(([name, { value }]) => [name, value]),
  );
  const energies = [...energyNames(rules)];
  const refuseNegative = (values: ParameterValues): ParameterValues => {
    const negative = energies.find((name) => values[name] < 0);
    if (negative) throw new InvalidInputError(`${negative} must not be negative.`);
    return values;
  };
  refuseNegative(given);
  const values = refuseNegative({ ...given, ...derivedValues(rules, given) });
  const missing = energies.find((name) => !Object.hasOwn(values, name));
  if (missing === undefined) return values;
  throw new InvalidInputError(
    `A particle of ${rules.name} names "${missing}" as its mass or width, but there is no such parameter.`,
  );
}

const aValueTable = expecting(
  'an object with a number for each derived parameter',
  (result: unknown) =>
    typeof result === 'object' &&
    !(result instanceof Promise) &&
    Object.values(result as object).every((value) => typeof value === 'number'),
);

/** What the function `derived` of a model gives, if it has one. */
export function derivedValues(
  { name, derived }: Pick<FeynmanRules, 'name' | 'derived'>,
  inputs: ParameterValues,
): ParameterValues {
  return derived ? checkResult(aValueTable, derived(inputs), `derived of the model ${name}`) : {};
}
