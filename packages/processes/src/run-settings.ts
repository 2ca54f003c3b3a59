// How a run card names the built-in models and processes.
import { FeynmanModel, feynmanRules } from '@qedjs/amplitudes';
import {
  type AbstractProcessDefinition,
  defineMethod,
  particleSymbol,
  processString,
  runSettings,
  type RunSettings,
} from '@qedjs/base';
import { Compton } from './compton/process.js';
import { PerturbativeQED, qed } from './models/perturbative-qed.js';
import { sm, StandardModel } from './models/standard-model.js';
import { ScatteringProcess } from './scattering-process.js';

function restrictionsOf({
  restrictions: { maxOrders = {}, excluded = [] },
}: FeynmanModel): RunSettings {
  return {
    'max-order': Object.keys(maxOrders).length > 0 ? maxOrders : undefined,
    exclude: excluded.length > 0 ? excluded.map((species) => particleSymbol(species)) : undefined,
  };
}

const namedLike =
  (name: string, builtIn: FeynmanModel) =>
  (model: FeynmanModel): RunSettings => ({
    model: feynmanRules(model) === feynmanRules(builtIn) ? name : undefined,
    ...restrictionsOf(model),
  });

const byItsParticles = (process: AbstractProcessDefinition): RunSettings => ({
  process: processString(process),
});

defineMethod(runSettings, [FeynmanModel, String], restrictionsOf);
defineMethod(runSettings, [PerturbativeQED, String], namedLike('qed', qed));
defineMethod(runSettings, [StandardModel, String], namedLike('sm', sm));
defineMethod(runSettings, [ScatteringProcess, String], byItsParticles);
defineMethod(runSettings, [Compton, String], byItsParticles);
