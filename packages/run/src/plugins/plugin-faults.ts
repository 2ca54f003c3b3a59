// What the other commands tell a user whose plugin is at fault.
import { sumsDiagrams } from '@qedjs/amplitudes/internal';
import {
  AbstractModelDefinition,
  AbstractParticleType,
  type AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  incoming,
  InvalidInputError,
  modelOf,
  momenta,
  processOf,
} from '@qedjs/base';
import { checkConformance, MockInLayout, MockPhaseSpacePoint } from '@qedjs/base/testing';
import { instanceOf, isCheckableClass } from './instances.js';
import type { Plugins } from './plugins.js';

const kinds = [AbstractParticleType, AbstractModelDefinition, AbstractProcessDefinition];

/** Why an exported species, model or process cannot be used, if one cannot. */
export function pluginFault(plugins: Plugins): InvalidInputError | undefined {
  const all = [...plugins.exports.values()];
  // A class may be abstract, so its instances and subclasses stand for it.
  const isLeaf = (type: new () => object): boolean =>
    !all.some((other) => (typeof other === 'function' ? other.prototype : other) instanceof type);
  for (const [name, exported] of plugins.exports) {
    const value = isCheckableClass(exported) && isLeaf(exported) ? instanceOf(exported) : exported;
    if (!kinds.some((kind) => value instanceof kind)) continue;
    const { results } = checkConformance(value as object);
    // A check stops at a fault that leaves nothing else to test.
    const last = results[results.length - 1];
    if (results.length <= 2 && last.outcome === 'failed')
      return new InvalidInputError(`The plugin's ${name} is not ready. ${last.reason}`);
  }
  return undefined;
}

/** Tries the laws of a process twice at the incoming momenta of a run, and describes the broken ones. */
export function brokenLaws(point: AbstractPhaseSpacePoint): string[] {
  const [process, model] = [processOf(point), modelOf(point)];
  // Sums of diagrams are tested already, and may be large.
  if (sumsDiagrams(process, model)) return [];
  const probe = new MockPhaseSpacePoint(
    process,
    model,
    new MockInLayout(),
    momenta(point, incoming),
  );
  // An error that the code throws will stop the run itself.
  return checkConformance(probe, { samples: 2 })
    .failures.filter(({ subjects, cause }) => subjects[0] === process && cause === undefined)
    .map(
      ({ law, reason }) => `${process} breaks the law "${law}". ${reason}\nqed check tells more.`,
    );
}
