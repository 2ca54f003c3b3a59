// Any model that answers `feynmanRules` gets its particles, masses, widths and tree amplitudes from
// that table. `FeynmanModel` joins in the same way, and is also the form in which the engine holds
// a table together with values for its parameters.
import {
  AbstractModelDefinition,
  AbstractParticleType,
  type Class,
  defineMethod,
  generic,
  type GenericFunction,
  InvalidInputError,
  mass,
  modelParameters,
  modelParticles,
  particleSymbol,
  type Signature,
  spin,
  spinStates,
  width,
} from '@qedjs/base';
import { offerMethod, tableOf, wrongResult } from '@qedjs/base/internal';
import { catalogueOf } from './catalogue.js';
import { FeynmanModel } from './feynman-model.js';
import { inputParameters } from './parameters.js';
import type { FeynmanRules } from './table.js';

/**
 * The table of a model's particles and vertices; by default there is none. Define a method for a
 * model type of your own, and its `modelParameters` replace the table's values of the same names.
 * Return the same object each time, so that copies of the model share their compiled kernels.
 */
export const feynmanRules =
  generic<(model: AbstractModelDefinition) => FeynmanRules | undefined>('feynmanRules');

defineMethod(feynmanRules, [AbstractModelDefinition], () => undefined);

const engineModels = new WeakMap<AbstractModelDefinition, FeynmanModel>();

/** Phase space asks the model for a mass, and the amplitude asks the table, so the two must agree. */
function checkAgreement(model: AbstractModelDefinition, engine: FeynmanModel): void {
  for (const { species } of catalogueOf(engine.rules).particles)
    for (const property of [mass, width]) {
      const [own, listed] = [property(species, model), property(species, engine)];
      if (own === listed) continue;
      throw new InvalidInputError(
        `The ${property.name} of ${particleSymbol(species)} is ${own} in ${model}, but ${listed} ` +
          'in its Feynman rules. Make it a parameter of the table.',
      );
    }
}

/**
 * A model's Feynman rules with its parameter values, as a `FeynmanModel`; that is the model itself
 * if it is one.
 * @throws InvalidInputError if the model has no Feynman rules.
 */
export function feynmanModelOf(model: AbstractModelDefinition): FeynmanModel {
  const known = engineModels.get(model);
  if (known) return known;
  const rules = model instanceof AbstractModelDefinition ? feynmanRules(model) : undefined;
  if (rules === undefined)
    throw new InvalidInputError(
      `Diagrams and tree amplitudes need a model with Feynman rules, such as qed or sm, not ${model}. ` +
        'A model of your own supplies them as a method of feynmanRules.',
    );
  if (model instanceof FeynmanModel && model.rules === rules) {
    engineModels.set(model, model);
    return model;
  }
  if (!Array.isArray(rules?.vertices))
    throw wrongResult(`feynmanRules of ${model}`, 'a table with particles and vertices', rules);
  const defaults = inputParameters(rules, {});
  const changes = Object.entries(modelParameters(model))
    .filter(([name, { value }]) => Object.hasOwn(defaults, name) && defaults[name].value !== value)
    .map(([name, { value }]) => [name, value]);
  const engine = new FeynmanModel(rules, Object.fromEntries(changes));
  engineModels.set(model, engine);
  try {
    checkAgreement(model, engine);
  } catch (error) {
    engineModels.delete(model);
    throw error;
  }
  return engine;
}

type ModelType = Class<AbstractModelDefinition>;

/** Calls `supply` for each type of model that has Feynman rules, now or later. */
export function forEachModelWithRules(supply: (type: ModelType) => void): void {
  const table = tableOf(feynmanRules);
  const onMethod = ([type]: Signature): void => {
    if (type !== AbstractModelDefinition) supply(type as ModelType);
  };
  table.methods.forEach(({ signature }) => onMethod(signature));
  table.observers.push(onMethod);
}

/** Adds a method, unless the type has supplied its own. */
export function defineDefault<Args extends unknown[]>(
  f: GenericFunction,
  signature: Signature,
  implementation: (...args: Args) => unknown,
): void {
  offerMethod(tableOf(f), signature, implementation as (...args: unknown[]) => unknown);
}

type Property = (species: AbstractParticleType, model: AbstractModelDefinition) => number;

const spinInTable = (...[species, model]: Parameters<Property>): number | undefined =>
  catalogueOf(feynmanModelOf(model).rules).find(species)?.entry.field.spin;

const properties: [GenericFunction, Property][] = [
  [mass, (species, model) => feynmanModelOf(model).massOf(species)],
  [width, (species, model) => feynmanModelOf(model).widthOf(species)],
  [
    spinStates,
    // From spin 1 on, the number of states depends on whether the model gives the particle a mass.
    (species, model) => {
      const j = spinInTable(species, model) ?? 0;
      if (j < 1) return spinStates(species);
      return mass(species, model) === 0 ? 2 : 2 * j + 1;
    },
  ],
  // This comes after spinStates, which a method of spin would otherwise fill in with 2j + 1.
  [spin, (species, model) => spinInTable(species, model) ?? spin(species)],
];

forEachModelWithRules((type) => {
  for (const [f, property] of properties) defineDefault(f, [AbstractParticleType, type], property);
  defineDefault(modelParticles, [type], (model: AbstractModelDefinition) =>
    catalogueOf(feynmanModelOf(model).rules).particles.map(({ species }) => species),
  );
});

defineMethod(feynmanRules, [FeynmanModel], (model) => model.rules);
