// The ways in which a run with a plugin can give a number that its user did not mean.
import { sumsDiagrams } from '@qedjs/amplitudes/internal';
import {
  AbstractParticleType,
  getMagnitude,
  incoming,
  mass,
  modelParameters,
  momenta,
  outgoing,
  squaredMatrixElement,
  withParameters,
} from '@qedjs/base';
import { PhaseSpacePoint, RandomStream } from '@qedjs/core';
import { randmom, SingleParticleDistribution } from '@qedjs/events';
import { partsOf } from '../plugins/instances.js';
import type { RunDescription } from '../spec/settings.js';
import type { ChosenProcess } from './choose-process.js';
import type { InitialState } from './initial-state.js';
import { samplePoints } from './sample-points.js';

const DRAWS = 100;

/** Beams whose momenta mostly point against the direction that their flag stands for. */
export function reversedBeams({ distributions = [] }: InitialState): string[] {
  const random = new RandomStream(0);
  return distributions.flatMap((distribution, i) => {
    if (!(distribution instanceof SingleParticleDistribution)) return [];
    const draws = Array.from({ length: DRAWS }, () => randmom(random, distribution));
    const meanCosine = draws.reduce((sum, p) => sum + p.pz / getMagnitude(p), 0) / DRAWS;
    const [found, expected] = i === 0 ? ['−z', '+z'] : ['+z', '−z'];
    return (i === 0 ? -meanCosine : meanCosine) > 0.5
      ? `The momenta of beam${i + 1} point along ${found}, and are taken as they are. To collide head-on, draw them along ${expected}.`
      : [];
  });
}

/** Whether a parameter changes a mass or the squared amplitude at a point. */
function hasEffect(name: string, point: PhaseSpacePoint): boolean {
  const { process, model, layout } = point;
  const { value } = modelParameters(model)[name];
  const changed = withParameters(model, { [name]: 0.9 * value || 0.1 });
  const species = partsOf(process).filter((one) => one instanceof AbstractParticleType);
  if (species.some((one) => mass(one, changed) !== mass(one, model))) return true;
  const sides = [momenta(point, incoming), momenta(point, outgoing)] as const;
  const other = new PhaseSpacePoint(process, changed, layout, ...sides);
  return squaredMatrixElement(other) !== squaredMatrixElement(point);
}

/** The parameters that are set, and that a plugin's own amplitude does not read. */
export function ignoredParameters(chosen: ChosenProcess, { set = {} }: RunDescription): string[] {
  if (sumsDiagrams(chosen.process, chosen.model)) return [];
  const isIgnored = (name: string): boolean => {
    try {
      return !samplePoints(chosen, 3).some((point) => hasEffect(name, point));
    } catch {
      return false; // The plugin refuses the trial value or the trial points.
    }
  };
  return Object.keys(set)
    .filter(isIgnored)
    .map(
      (name) =>
        `${name} does not seem to change ${chosen.process}. An amplitude gets it from modelOf(point).`,
    );
}
