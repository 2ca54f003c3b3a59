import { AbstractModelDefinition, AbstractProcessDefinition, InvalidInputError } from '@qedjs/base';
import { settingsCodec, type Settings } from './card-settings.js';
import { decode } from './codecs.js';
import type { RunSpec } from './run-spec.js';

/** A spec that is taken apart into plain data and the objects which that data names. */
export interface ReadSpec {
  settings: Settings;
  objects: Record<string, unknown>;
}

/** The name that a module would most likely export a value by. */
function nameOf(value: object, fallback: string): string {
  const { name } = typeof value === 'function' ? value : value.constructor;
  return /^[\w$]+$/.test(name) && name !== 'Object' ? name : fallback;
}

/** Decodes a spec. Each object in it gets a name, as if a plugin had exported it. */
export function readSpec(spec: RunSpec): ReadSpec {
  if (typeof spec !== 'object' || spec === null)
    throw new InvalidInputError(
      "A spec is an object with the keys of a run card, as in { process: 'e- gamma -> e- gamma', 'sqrt-s': '3 me' }.",
    );
  const objects: Record<string, unknown> = {};
  function named(value: object, fallback: string): string {
    const plain = nameOf(value, fallback);
    let name = plain;
    for (let n = 2; Object.hasOwn(objects, name); n++) name = `${plain}${n}`;
    objects[name] = value;
    return name;
  }
  const { process, model, cuts, cut = [] } = spec;
  const further = [cut, Array.isArray(cuts) ? cuts : []]
    .flat()
    .map((one) => (Object(one) === one ? named(one, 'cut') : one));
  const data = {
    ...spec,
    process: process instanceof AbstractProcessDefinition ? named(process, 'process') : process,
    model: model instanceof AbstractModelDefinition ? named(model, 'model') : model,
    cuts: Array.isArray(cuts) ? undefined : cuts,
    cut: further.length > 0 ? further : undefined,
  };
  return { settings: decode(settingsCodec, data), objects };
}
