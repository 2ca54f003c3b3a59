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
import { CosSquarePulse, GaussianPulse, MonochromaticWave, referenceMomentum } from '@qedjs/fields';
import { Compton } from './compton/process.js';
import { DecayChain } from './decay-chain.js';
import { PlaneWaveQED } from './laser/model.js';
import { NonlinearBreitWheeler, NonlinearCompton } from './laser/processes.js';
import { PerturbativeQED, qed } from './models/perturbative-qed.js';
import { sm, StandardModel } from './models/standard-model.js';
import { ScatteringProcess } from './scattering-process.js';

function choicesOf({
  widthScheme,
  restrictions: { maxOrders = {}, excluded = [] },
}: FeynmanModel): RunSettings {
  return {
    'width-scheme': widthScheme === 'fixed' ? undefined : widthScheme,
    'max-order': Object.keys(maxOrders).length > 0 ? maxOrders : undefined,
    exclude: excluded.length > 0 ? excluded.map((species) => particleSymbol(species)) : undefined,
  };
}

const namedLike =
  (name: string, builtIn: FeynmanModel) =>
  (model: FeynmanModel): RunSettings => ({
    model: feynmanRules(model) === feynmanRules(builtIn) ? name : undefined,
    ...choicesOf(model),
  });

const byItsParticles = (process: AbstractProcessDefinition): RunSettings => ({
  process: processString(process),
});

const PULSES = new Map<unknown, string>([
  [CosSquarePulse, 'cos2'],
  [GaussianPulse, 'gauss'],
]);

function laserSettings({ field, a0, polarization, method, tolerance }: PlaneWaveQED): RunSettings {
  const k = referenceMomentum(field).toArray();
  const wave = {
    model: 'laser',
    polarization,
    a0,
    tolerance,
    'wave-vector': k.map((x) => `${x}me`).join(),
  };
  if (field.constructor === MonochromaticWave) return wave;
  const pulse = PULSES.get(field.constructor);
  return pulse ? { ...wave, pulse, 'pulse-length': (field as GaussianPulse).length, method } : {};
}

defineMethod(runSettings, [PlaneWaveQED, String], laserSettings);
defineMethod(runSettings, [NonlinearCompton, String], () => ({ process: 'emission' }));
defineMethod(runSettings, [NonlinearBreitWheeler, String], () => ({ process: 'pair' }));
defineMethod(runSettings, [FeynmanModel, String], choicesOf);
defineMethod(runSettings, [PerturbativeQED, String], namedLike('qed', qed));
defineMethod(runSettings, [StandardModel, String], namedLike('sm', sm));
defineMethod(runSettings, [ScatteringProcess, String], byItsParticles);
defineMethod(runSettings, [DecayChain, String], byItsParticles);
defineMethod(runSettings, [Compton, String], byItsParticles);
