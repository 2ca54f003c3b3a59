import { settingsCodec } from '../spec/card-settings.js';
import { decode, SettingError } from '../spec/codecs.js';
import type { RunSpec } from '../spec/run-spec.js';
import { readCard } from './cards/read-card.js';

/**
 * Reads a run card in TOML or JSON, or the spec that an event file of qedjs carries.
 *
 * @throws InvalidInputError with the file and the line of a mistake.
 */
export async function readRunSpec(file: string): Promise<RunSpec> {
  const card = await readCard(file);
  try {
    return decode(settingsCodec, card.content) as RunSpec;
  } catch (error) {
    throw error instanceof SettingError ? card.locate(error) : error;
  }
}
