import { defineLaws } from '../../interfaces/laws.js';
import {
  AbstractModelDefinition,
  fundamentalInteractionType,
  modelParameters,
  modelParticles,
  withParameters,
} from '../../particles/model.js';
import { mass, particleSymbol, width } from '../../particles/particle.js';
import { isRefusal, orRefusal } from '../draw-incoming.js';
import { shown } from '../wording.js';
import { isMass, requireSpecies } from './particles.js';

defineLaws<[AbstractModelDefinition]>(AbstractModelDefinition, [
  {
    name: 'names its interaction',
    check(trial, model) {
      if (fundamentalInteractionType(model) === '')
        trial.fail('fundamentalInteractionType gives an empty string.');
    },
  },
  {
    name: 'lists species with masses and distinct symbols',
    check(trial, model) {
      requireSpecies(trial, 'modelParticles', modelParticles(model));
      const symbols = new Set<string>();
      for (const species of modelParticles(model)) {
        const [m, symbol] = [mass(species, model), particleSymbol(species)];
        if (!isMass(m)) trial.fail(`The mass of the ${species} is ${shown(m)}.`);
        if (!isMass(width(species, model)))
          trial.fail(`The width of the ${species} is ${shown(width(species, model))}.`);
        if (symbols.has(symbol)) trial.fail(`Two species have the symbol ${symbol}.`);
        symbols.add(symbol);
      }
    },
  },
  {
    name: 'gives each parameter a value and a mass dimension',
    essential: true,
    check(trial, model) {
      for (const [name, parameter] of Object.entries(modelParameters(model))) {
        if (!Number.isFinite(parameter.value) || !Number.isFinite(parameter.massDimension))
          trial.fail(`${name} is ${shown(parameter)}, not { value, massDimension }.`);
      }
    },
  },
  {
    name: 'reads back a parameter from the copy in which it was set',
    appliesTo: (model) => Object.keys(modelParameters(model)).length > 0,
    check(trial, model) {
      for (const [name, { value: old }] of Object.entries(modelParameters(model))) {
        // A model may refuse a value: a mixing angle has ends, and some parameters are whole.
        const step = trial.uniform(0.001, 0.01);
        const values = [old === 0 ? step : old * (1 + step), old * (1 - step), old + 1, old];
        const set = (value: number): AbstractModelDefinition =>
          withParameters(model, { [name]: trial.given('value', value) });
        const value = values.find((one) => !isRefusal(orRefusal(() => set(one)))) ?? old;
        const found = modelParameters(set(value))[name]?.value;
        if (!(Math.abs(found - value) <= 1e-12 * Math.abs(value)))
          trial.fail(`After withParameters, ${name} is ${shown(found)}.`);
        if (modelParameters(model)[name].value !== old)
          trial.fail(`withParameters changed ${name} in the original; it must return a copy.`);
      }
    },
  },
]);
