import { InvalidInputError } from '@qedjs/base';
import type { Estimate } from '@qedjs/core';
import { openEvents } from '@qedjs/events/node';
import { readText } from '@qedjs/events/node/internal';
import fs from 'node:fs';
import path from 'node:path';
import { modelFile } from '../../setup/choose-model.js';
import type { SettingError } from '../../spec/codecs.js';
import { keyPosition } from './key-position.js';
import { cardOfHeader } from './library-settings.js';

const MAX_CARD_BYTES = 2 ** 18;

/** A run card, read but not yet decoded. */
export interface Card {
  /** Its keys and values, with the paths of modules as seen from the working folder. */
  content: Record<string, unknown>;
  /** For an event file: the total that its run found, in the library's units. */
  crossSection?: Estimate;
  /** The error of a setting, with the place where the card gives it. */
  locate(error: SettingError): InvalidInputError;
}

/** A module beside the card is found from anywhere. Anything else is left as it is. */
function fromFolder(folder: string, module: unknown): unknown {
  if (Array.isArray(module)) return module.map((one) => fromFolder(folder, one));
  if (typeof module !== 'string' || module === '' || path.isAbsolute(module)) return module;
  return fs.existsSync(path.join(folder, module)) && folder !== '.'
    ? path.join(folder, module)
    : module;
}

function cardOf(
  file: string,
  tree: unknown,
  positionOf: (keys: readonly string[]) => string,
): Card {
  if (typeof tree !== 'object' || tree === null || Array.isArray(tree))
    throw new InvalidInputError(`${file} is not a run card: it holds no keys.`);
  return {
    content: { ...tree },
    locate: ({ path: keys, message }) =>
      new InvalidInputError(`${file}${positionOf(keys)}: ${message}`),
  };
}

/** The card in a TOML or JSON text; the text tells which. */
export async function parseCard(text: string, file: string): Promise<Card> {
  const isJson = /^\s*[{/]/.test(text) || /\.json(\.gz|\.zst)?$/i.test(file);
  const parse = isJson
    ? (await import('./json-text.js')).parseJson
    : (await import('./toml-text.js')).parseToml;
  return cardOf(file, parse(text, file), (keys) =>
    keyPosition(text, keys, (other) => parse(other, file)),
  );
}

async function cardOfEventFile(file: string): Promise<Card> {
  const events = await openEvents(file);
  await events.close();
  const { header } = events;
  if (!header.settings)
    throw new InvalidInputError(`${file} does not carry the settings of a run of qedjs.`);
  return { ...cardOf(file, cardOfHeader(header), () => ''), crossSection: header.crossSection };
}

/** Reads a card, or the one that an event file of ours carries. */
export async function readCard(file: string): Promise<Card> {
  if (/\.((lhef?|hepmc[23]?|csv)(\.gz|\.zst)?|parquet)$/i.test(file)) return cardOfEventFile(file);
  const card = await parseCard(await readText(file, { maxBytes: MAX_CARD_BYTES }), file);
  const { content } = card;
  content.plugin = fromFolder(path.dirname(file), content.plugin);
  if (typeof content.pdf === 'string')
    content.pdf = content.pdf.replace(/^.+?(?=(\/\d+)?$)/, (set) =>
      String(fromFolder(path.dirname(file), set)),
    );
  if (typeof content.model === 'string' && modelFile(content.model).length > 0)
    content.model = fromFolder(path.dirname(file), content.model);
  return card;
}
