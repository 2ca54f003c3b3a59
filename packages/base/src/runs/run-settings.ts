// A run is data: the keys of a run card. An object that can say which keys stand for it can be rebuilt
// on a worker thread, on a cluster, or from the header of an event file. Any other is known by name.
import type { Cut } from '../cuts/cut.js';
import { defineMethod, generic, which } from '../dispatch/generic.js';
import { incoming, outgoing } from '../particles/direction.js';
import { AbstractModelDefinition, modelParameters } from '../particles/model.js';
import { AbstractProcessDefinition } from '../processes/process.js';
import { processString, spinPols } from '../processes/sides.js';
import { spinsText } from '../text/spin-words.js';
import { cutAsData } from './cut-data.js';

/** Some keys of a run card, with their values as JSON. */
export type RunSettings = Readonly<Record<string, unknown>>;

/**
 * The keys of a run card that stand for a process, model, beam or map, where it is the value of `key`.
 * A package might answer `{ plugin: 'my-package', [key]: 'myProcess' }`; the default is `{}`. The value
 * of `key` itself counts only if the method is for the object's own class, since a subclass may differ.
 * For a beam, the empty text stands for the nominal momentum.
 */
export const runSettings = generic<(part: object, key: string) => RunSettings>('runSettings');

defineMethod(runSettings, [Object, String], () => ({}));

/** What a card can say of an object. */
export interface DescribedPart {
  /** Its keys. The object's own key is always there, if only as a name. */
  readonly settings: RunSettings;
  /** Whether they rebuild it. If not, a plugin must export it by that name. */
  readonly isComplete: boolean;
}

/** The name by which a plugin most likely offers a value. Models of one class differ, so they go by their own. */
export function partName(part: object, key: string): string {
  if (part instanceof AbstractModelDefinition) return String(part);
  const { name } = typeof part === 'function' ? part : part.constructor;
  return /^[\p{L}_$][\w$]*$/u.test(name) && name !== 'Object' ? name : key;
}

/** What follows from the interfaces: a model's parameters, and the spins of a process that is given by its particles. */
function commonSettings(part: object, value: unknown): RunSettings {
  if (part instanceof AbstractModelDefinition) {
    const parameters = Object.entries(modelParameters(part));
    const texts = parameters.map(([name, one]) => [
      name,
      inElectronMasses(one.value, one.massDimension),
    ]);
    return texts.length > 0 ? { set: Object.fromEntries(texts) } : {};
  }
  if (!(part instanceof AbstractProcessDefinition) || value !== processString(part)) return {};
  return { spins: spinsText([incoming, outgoing].map((side) => spinPols(part, side).map(String))) };
}

/** Describes an object that is the value of `key`. */
export function describePart(part: object, key: string): DescribedPart {
  const cut = key === 'cut' ? cutAsData(part as Cut) : undefined;
  if (cut) return { settings: { cut: [cut.data] }, isComplete: cut.isComplete };
  const { [key]: value, plugin, ...others } = runSettings(part, key);
  const [type] = which(runSettings, part, key).signature;
  const isComplete = value !== undefined && type === part.constructor;
  const own = isComplete ? { [key]: value, plugin } : { [key]: partName(part, key) };
  return { settings: { ...own, ...commonSettings(part, own[key]), ...others }, isComplete };
}

/** A number in the library's units as a card writes it, without the loss of a bit. */
export const inElectronMasses = (value: number, dimension = 1): string =>
  dimension === 0 ? `${value}` : `${value}me${dimension === 1 ? '' : `^${dimension}`}`;

/** A four-momentum as a card writes it. */
export const momentumText = (p: readonly number[]): string =>
  p.map((x) => inElectronMasses(x)).join();

/** Joins the keys of several parts. Those that take lists collect their values. */
export function joinSettings(...parts: RunSettings[]): RunSettings {
  const joined: Record<string, unknown> = {};
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    if (value === undefined) continue;
    const isList = ['plugin', 'cut', 'map', 'exclude', 'set', 'max-order'].includes(key);
    joined[key] = isList && key in joined ? [...new Set([joined[key], value].flat())] : value;
  }
  return joined;
}
