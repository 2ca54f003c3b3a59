import { InvalidInputError } from '@qedjs/base';
import { readText } from './read-text.js';

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InvalidInputError('The file is empty.');
  try {
    return JSON.parse(text);
  } catch (cause) {
    const detail = (cause as Error).message.replace(/\s+/g, ' ').replace(/ is not valid JSON$/, '');
    throw new InvalidInputError(`This is not valid JSON: ${detail}.`, { cause });
  }
}

/** Reads and decodes JSON that qedjs stored, such as a histogram or a fit. Its errors name the file. */
export async function readStored<T>(
  path: string,
  maxBytes: number,
  decode: (json: unknown) => T,
): Promise<T> {
  const text = await readText(path, { maxBytes });
  try {
    return decode(parseJson(text));
  } catch (cause) {
    if (!(cause instanceof InvalidInputError)) throw cause;
    throw new InvalidInputError(`${path}: ${cause.message}`, { cause });
  }
}
