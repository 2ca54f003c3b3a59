import { FeynmanModel } from '@qedjs/amplitudes';
import { catalogueOf } from '@qedjs/amplitudes/internal';
import {
  type AbstractParticleType,
  type AbstractPhaseSpacePoint,
  Helicity,
  InvalidInputError,
  isIndefinite,
  isSynced,
  modelOf,
  momenta,
  processOf,
  spinStates,
} from '@qedjs/base';
import type { Complex } from '@qedjs/core';
import { ScatteringProcess } from './scattering-process.js';

/** The amplitude of one helicity configuration. */
export interface HelicityAmplitude {
  /** One per particle, incoming first. */
  readonly helicities: readonly number[];
  /** M, with ūu = 2m. */
  readonly amplitude: Complex;
}

function helicitiesOf(species: AbstractParticleType, model: FeynmanModel): number[] {
  const { spin } = catalogueOf(model.rules).get(species).entry.field;
  const count = spinStates(species, model);
  if (count === 1 && spin > 0)
    throw new InvalidInputError(`Give the helicity of ${species}, which has only one state.`);
  return count === 2 ? [spin, -spin] : Array.from({ length: count }, (_, i) => spin - i);
}

/**
 * The amplitude of each helicity configuration that a process sums, in Jacob and Wick's phases for
 * one particle. The first particle varies fastest, from its highest helicity down.
 */
export function helicityAmplitudes(point: AbstractPhaseSpacePoint): HelicityAmplitude[] {
  const [process, model] = [processOf(point), modelOf(point)];
  if (!(process instanceof ScatteringProcess && model instanceof FeynmanModel)) {
    throw new InvalidInputError(
      `Helicity amplitudes need a ScatteringProcess or DiagramProcess in a FeynmanModel, not ${process} in ${model}.`,
    );
  }
  const species = [...process.incomingParticles, ...process.outgoingParticles];
  const amplitudes = process.amplitude(model).helicityAmplitudes(momenta(point));
  const choices = [...process.incomingSpinPols, ...process.outgoingSpinPols].map((setting, leg) => {
    if (setting instanceof Helicity) return [setting.value];
    if (isIndefinite(setting) && !isSynced(setting)) return helicitiesOf(species[leg], model);
    throw new InvalidInputError(
      `Particle ${leg + 1} has the setting "${setting}", which is no helicity.`,
    );
  });
  return choices
    .reduce<number[][]>(
      (rows, values) => values.flatMap((h) => rows.map((row) => [...row, h])),
      [[]],
    )
    .map((helicities, i) => ({ helicities, amplitude: amplitudes[i] }));
}
