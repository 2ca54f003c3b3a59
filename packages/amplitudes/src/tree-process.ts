// How a process gets its amplitude from diagrams. One that extends `AbstractTreeProcess` has cross
// sections in every model with Feynman rules. Any other may say with `diagramsOf` which diagrams its
// own formula stands for, and so gets drawings, tables by diagram and helicity amplitudes.
import {
  type AbstractFourMomentum,
  AbstractModelDefinition,
  type AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  CrossSectionInterface,
  defineMethod,
  type DispatchType,
  generic,
  implement,
  incoming,
  isSubtype,
  methods,
  modelOf,
  momenta,
  outgoing,
  pointOf,
  processOf,
  squaredMatrixElement,
  which,
} from '@qedjs/base';
import { refuseSurplus, wrongResult } from '@qedjs/base/internal';
import type { Diagram } from './diagrams/diagram.js';
import { generateDiagrams } from './diagrams/generate-diagrams.js';
import { feynmanRules, forEachModelWithRules } from './model/feynman-rules.js';
import { TreeAmplitude } from './tree-amplitude.js';

type Subject = [process: AbstractProcessDefinition, model: AbstractModelDefinition];

/**
 * The diagrams whose sum is the amplitude of a process in a model. By default a tree process has all
 * that the model allows, and a process with a formula of its own has none.
 */
export const diagramsOf =
  generic<
    (process: AbstractProcessDefinition, model: AbstractModelDefinition) => readonly Diagram[]
  >('diagramsOf');

const usualDiagrams = (...subject: Subject): Diagram[] =>
  sumsDiagrams(...subject) ? generateDiagrams(...subject) : [];

defineMethod(diagramsOf, [AbstractProcessDefinition, AbstractModelDefinition], usualDiagrams);

/** A process whose amplitude, in any model with Feynman rules, is the sum of its `diagramsOf`. */
export abstract class AbstractTreeProcess extends AbstractProcessDefinition {
  /** Its amplitude in a model. It throws an `InvalidInputError` that says why if there is no diagram. */
  amplitude(model: AbstractModelDefinition): TreeAmplitude {
    refuseSurplus('amplitude', arguments, 1, 'Options go to new TreeAmplitude.');
    return sumOfDiagrams(this, model);
  }
}

/** Whether the cross sections of a process come from its diagrams, and not from a formula of its own. */
export function sumsDiagrams(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): process is AbstractTreeProcess {
  if (!(process instanceof AbstractTreeProcess) || !feynmanRules(model)) return false;
  const [own, general] = [process.constructor, AbstractTreeProcess].map((type) =>
    pointOf(type, model.constructor),
  );
  return methods(squaredMatrixElement).every(
    ({ signature: [type] }) =>
      !isSubtype(own, type as DispatchType) || isSubtype(general, type as DispatchType),
  );
}

/** Whether a process picks its diagrams. If not, the engine sums all without listing them. */
function choosesDiagrams(...subject: Subject): boolean {
  const method: unknown = which(diagramsOf, ...subject).implementation;
  return method !== usualDiagrams && method !== generateDiagrams;
}

const sums = new WeakMap<object, WeakMap<object, TreeAmplitude>>();

function sumOfDiagrams(...[process, model]: Subject): TreeAmplitude {
  const known = sums.get(process)?.get(model);
  if (known) return known;
  const chooses = model instanceof AbstractModelDefinition && choosesDiagrams(process, model);
  const amplitude = new TreeAmplitude(process, model, {
    diagrams: chooses ? checkedDiagrams(process, model) : undefined,
  });
  sums.set(process, (sums.get(process) ?? new WeakMap()).set(model, amplitude));
  return amplitude;
}

function checkedDiagrams(...[process, model]: Subject): readonly Diagram[] {
  const diagrams = diagramsOf(process, model);
  if (Array.isArray(diagrams)) return diagrams;
  throw wrongResult(`diagramsOf of ${process}`, 'a list of diagrams', diagrams);
}

const momentaOf = (point: AbstractPhaseSpacePoint): AbstractFourMomentum[] => [
  ...momenta(point, incoming),
  ...momenta(point, outgoing),
];

/** Rounding leaves less than this, in units of the energy, of a square that vanishes exactly. */
const VANISHING = 1e-24;

/** The sums of diagrams that gave the same value as their process at a point. */
const confirmed = new WeakSet<TreeAmplitude>();

/**
 * The sum of diagrams that is the amplitude of a point's process. There is none if the process has
 * no diagrams, or if its own formula gives another Σ|M|² than they do, as that of a subclass may.
 */
export function treeAmplitudeAt(point: AbstractPhaseSpacePoint): TreeAmplitude | undefined {
  const [process, model] = [processOf(point), modelOf(point)];
  const known = sums.get(process)?.get(model);
  if (known && confirmed.has(known)) return known;
  if (sumsDiagrams(process, model)) {
    confirmed.add(process.amplitude(model));
    return process.amplitude(model);
  }
  if (checkedDiagrams(process, model).length === 0) return undefined;
  const amplitude = sumOfDiagrams(process, model);
  const all = momentaOf(point);
  const [summed, own] = [amplitude.squared(all), squaredMatrixElement(point)];
  const size = Math.max(summed, own);
  const isTelling = size < Infinity && size > VANISHING * all[0].E ** (8 - 2 * all.length);
  if (!isTelling) return amplitude;
  if (Math.abs(summed - own) > 1e-6 * size) return undefined;
  confirmed.add(amplitude);
  return amplitude;
}

const amplitudeAt = (point: AbstractPhaseSpacePoint<AbstractTreeProcess>): TreeAmplitude =>
  processOf(point).amplitude(modelOf(point));

forEachModelWithRules((type) =>
  implement(CrossSectionInterface, [AbstractTreeProcess, type], {
    matrixElement: (point) => amplitudeAt(point).amplitudes(momentaOf(point)),
    squaredMatrixElement: (point) => amplitudeAt(point).squared(momentaOf(point)),
    squaredMatrixElementBatch: (point) => amplitudeAt(point).kernel.evaluate,
    phaseSpaceChannels: (process, model) => process.amplitude(model).channels(),
    colourFlows: (point) => amplitudeAt(point).colourFlows(momentaOf(point)),
  }),
);
