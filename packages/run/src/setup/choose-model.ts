import { withAutoWidths } from '@qedjs/amplitudes';
import { feynmanModelOf, feynmanRules } from '@qedjs/amplitudes/rules';
import {
  InvalidInputError,
  modelParameters,
  modelParticles,
  particleSymbol,
  withParameters,
  type AbstractModelDefinition,
  type AbstractParticleType,
  type ModelParameter,
} from '@qedjs/base';
import { parseNumber, quoted, orChoose } from '@qedjs/base/internal';
import { GeV } from '@qedjs/core';
import { parseEnergy, signed } from '@qedjs/core/internal';
import { qed, sm } from '@qedjs/processes';
import { Plugins } from '../plugins/plugins.js';
import { atSetting } from '../spec/codecs.js';
import type { RunDescription } from '../spec/settings.js';

/** A model with the name that the user knows it by. */
export type NamedModel = [name: string, model: AbstractModelDefinition];

/** Whether `--model` or `--plugin` gives a path, and not a name. */
export const isPath = (text: string): boolean => /^([./]|[a-z]:[/\\])|\\|\.[cm]?[jt]s$/i.test(text);

/** The module that `--model` names, if it names one. */
export const modelFile = (model = ''): string[] =>
  isPath(model) || model.includes('/') ? [model] : [];

async function modelOfFile(file: string, { loader }: Plugins): Promise<NamedModel> {
  const { models } = await Plugins.load([file], loader);
  const distinct = [...new Set(models.values())];
  const model = distinct.length === 1 ? distinct[0] : models.get('default');
  if (model) return [file, model];
  throw new InvalidInputError(
    models.size === 0
      ? `${file} exports no model, such as the result of defineModel, or of a GaugeTheory's finish().`
      : `${file} exports several models: give --plugin ${file} and --model ${[...models.keys()].join(' or ')}.`,
  );
}

/** The model that is asked for; if none is, QED and then the plugins' models, to try in turn. */
export async function candidateModels(
  asked: string | undefined,
  plugins: Plugins,
): Promise<NamedModel[]> {
  if (asked === undefined) return [['qed', qed], ...plugins.models];
  if (modelFile(asked).length > 0) return [await modelOfFile(asked, plugins)];
  const all: NamedModel[] = [['qed', qed], ['sm', sm], ...plugins.models];
  const found =
    all.findLast(([name]) => name === asked) ??
    all.find(([name]) => name.toLowerCase() === asked.toLowerCase()) ??
    // An event file that the library wrote knows a model only by the name that it prints.
    all.findLast(([, model]) => String(model) === asked);
  if (found) return [found];
  const hint = orChoose(
    asked,
    all.map(([name]) => name),
  );
  throw new InvalidInputError(`There is no model ${quoted(asked)}${hint}`);
}

/** Energies carry a unit; any other power of a mass, such as G_F, is by default in that power of GeV. */
function parseValue(name: string, text: string, { massDimension }: ModelParameter): number {
  if (massDimension === 1) {
    if (/^0(\.0*)?$/.test(text)) return 0;
    return /^(mass|width)\b/.test(name) ? parseEnergy(text) : signed(parseEnergy)(text);
  }
  if (massDimension === 0) return parseNumber(text);
  const [, number = text, unit] =
    new RegExp(`^(.*?)\\s*(GeV|me)\\^?${massDimension}$`, 'i').exec(text) ?? [];
  return parseNumber(number) * (unit?.toLowerCase() === 'me' ? 1 : GeV ** massDimension);
}

/** Whether a user's word, such as `mass.W`, is meant as the mass of one of the model's particles. */
const namesMassIn = (model: AbstractModelDefinition, word: string): boolean =>
  modelParticles(model).some(
    (one) => word === `mass.${particleSymbol(one).replace(/[+~-]+$/, '')}`,
  );

const isAuto = (text: string): boolean => text.toLowerCase() === 'auto';

/** The particles whose widths `--set` leaves to be computed. */
export function autoParticles(
  model: AbstractModelDefinition,
  texts: Record<string, string> = {},
): AbstractParticleType[] {
  const names = Object.keys(texts).filter((name) => isAuto(texts[name]));
  return names.map((name) =>
    atSetting(['set', ...name.split('.')], () => {
      const entry = feynmanRules(model)?.particles.find(({ width }) => width === name);
      if (entry) return entry.species;
      throw new InvalidInputError(
        `Only the width of a particle in a model with Feynman rules can be auto, unlike ${name}.`,
      );
    }),
  );
}

/** The model with the values of `--set`. Automatic widths follow all the others. */
export function withValues(
  model: AbstractModelDefinition,
  texts: Record<string, string> = {},
): AbstractModelDefinition {
  const parameters = modelParameters(model);
  const names = Object.keys(parameters);
  const values = Object.entries(texts).flatMap(([name, text]) =>
    atSetting(['set', ...name.split('.')], (): [string, number][] => {
      if (names.includes(name))
        return isAuto(text) ? [] : [[name, parseValue(name, text, parameters[name])]];
      const hint = namesMassIn(model, name)
        ? `: that mass is fixed, or follows from others. Choose from: ${names.join(', ')}.`
        : orChoose(name, names);
      throw new InvalidInputError(`The model has no parameter ${quoted(name)}${hint}`);
    }),
  );
  const automatic = autoParticles(model, texts);
  return atSetting('set', () => {
    const changed = values.length > 0 ? withParameters(model, Object.fromEntries(values)) : model;
    return automatic.length > 0 ? withAutoWidths(changed, automatic) : changed;
  });
}

/** The model with the values of `--set`, in the scheme of `--width-scheme`. */
export function configured(
  plain: AbstractModelDefinition,
  { set, 'width-scheme': scheme }: RunDescription,
): AbstractModelDefinition {
  const model = withValues(plain, set);
  if (scheme === undefined || (scheme === 'fixed' && !feynmanRules(model))) return model;
  return atSetting('width-scheme', () => {
    if (!feynmanRules(model))
      throw new InvalidInputError(`${model} has no Feynman rules to put complex masses in.`);
    const engine = feynmanModelOf(model);
    return engine.widthScheme === scheme ? model : engine.withWidthScheme(scheme);
  });
}
