import {
  AbstractModelDefinition,
  AbstractProcessDefinition,
  InvalidInputError,
  type RunSettings,
} from '@qedjs/base';
import { describePart, joinSettings, partName } from '@qedjs/base/internal';
import { settingsCodec, type Settings } from './card-settings.js';
import { atSetting, decode, SettingError } from './codecs.js';
import { isCutTable } from './cut-table.js';
import type { RunSpec } from './run-spec.js';

/** A spec that is taken apart into plain data, and the objects that this data can only name. */
export interface ReadSpec {
  settings: Settings;
  objects: Record<string, unknown>;
}

const isInstance = (value: unknown): value is object =>
  Object(value) === value && Object.getPrototypeOf(value) !== Object.prototype;

/** Which values of each key are objects of the library, and not data. */
const isObjectAt: Record<string, (value: unknown) => boolean> = {
  process: (value) => value instanceof AbstractProcessDefinition,
  model: (value) => value instanceof AbstractModelDefinition,
  beam1: isInstance,
  beam2: isInstance,
  beam: isInstance,
  map: isInstance,
  pdf: (value) => Object(value) === value,
  scale: (value) => Object(value) === value,
  cut: (value) => Object(value) === value && !isCutTable(value),
};

/** Decodes a spec. An object in it becomes data if it can, and else gets a name, as if a plugin had exported it. */
export function readSpec(spec: RunSpec): ReadSpec {
  if (typeof spec !== 'object' || spec === null)
    throw new InvalidInputError(
      "A spec is an object with the keys of a run card, as in { process: 'e- gamma -> e- gamma', 'sqrt-s': '3 me' }.",
    );
  const objects: Record<string, unknown> = {};
  function settingsOf(value: object, key: string): RunSettings {
    const { settings, isComplete } = atSetting(key, () => describePart(value, key));
    // A plugin's process would take the place of one that is given by its particles.
    if (isComplete && !(key === 'process' && spec.plugin && !settings.plugin)) return settings;
    const plain = partName(value, key).replace(/[^\p{L}\p{N}_ ]/gu, '_');
    let name = plain;
    for (let n = 2; Object.hasOwn(objects, name); n++) name = `${plain}${n}`;
    objects[name] = value;
    return { [key]: name };
  }
  const { cuts, cut = [] } = spec;
  const data: Record<string, unknown> = Array.isArray(cuts)
    ? { ...spec, cuts: undefined, cut: [cuts, cut].flat() }
    : { ...spec };
  const described = Object.entries(isObjectAt).flatMap(([key, isObject]) => {
    const values = [data[key]].flat();
    if (!values.some(isObject)) return [];
    data[key] = undefined;
    return values.map((value) =>
      isObject(value) ? settingsOf(value as object, key) : { [key]: [value] },
    );
  });
  if (spec.spins !== undefined && described.some(({ spins }) => spins))
    throw new SettingError(['spins'], 'The process has spin settings of its own.');
  return { settings: decode(settingsCodec, joinSettings(...described, data)), objects };
}
