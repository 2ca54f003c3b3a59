// The io-ts codecs that settings are made of. Flags give text and cards give values; both decode.
import { AbstractInvalidInputException, InvalidInputError } from '@qedjs/base';
import { quoted, orChoose } from '@qedjs/base/internal';
import * as t from 'io-ts';

/** Decodes a setting, which is stored as it was decoded. */
export type Codec<T> = t.Type<T, T, unknown>;

/** A wrong value in a spec. Its message begins with the key. */
export class SettingError extends InvalidInputError {
  constructor(
    /** The keys that lead to the value, such as `['cuts', 'min-pt']`. */
    readonly path: readonly string[],
    /** What is wrong with it. */
    readonly reason: string,
  ) {
    const key = path.filter((part) => !/^\d+$/.test(part)).join('.');
    const isPlain = key === '' || reason.startsWith('There is no key');
    super(isPlain ? reason : `${key.slice(0, 100)}: ${reason}`);
  }
}

const isTable = (input: unknown): input is Record<string, unknown> =>
  t.UnknownRecord.is(input) && !(input instanceof Date);

function codecOf<T>(name: string, validate: t.Validate<unknown, T>): Codec<T> {
  const is = (input: unknown): input is T => validate(input, [])._tag === 'Right';
  return new t.Type(name, is, validate, t.identity);
}

/** A codec from a function that throws on bad input. */
export function parsed<T>(parse: (input: unknown) => T): Codec<T> {
  return codecOf('value', (input, context) => {
    try {
      return t.success(parse(input));
    } catch (error) {
      if (!(error instanceof AbstractInvalidInputException)) throw error;
      return t.failure(input, context, error.message);
    }
  });
}

/** Text, or a number as text. */
export function asText(input: unknown): string {
  const text = typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '';
  if (text !== '' && !text.includes('\0')) return text;
  throw new InvalidInputError(
    typeof input === 'string' ? 'The value is empty or not text.' : 'Give one text or number here.',
  );
}

/** A value that is read from text. */
export const fromText = <T>(parse: (text: string) => T): Codec<T> =>
  parsed((input) => parse(asText(input)));

/** Text that stays as it is, once `check` has accepted it. */
export const text = (check?: (text: string) => unknown): Codec<string> =>
  fromText((value) => (check?.(value), value));

/** On or off. */
export const onOff = parsed((input) => {
  if (typeof input === 'boolean') return input;
  throw new InvalidInputError('Give true or false, without quotes.');
});

/** One of a few words. */
export const oneOf = <const T extends string>(...words: T[]): Codec<T> =>
  fromText((value) => {
    const word = words.find((known) => known === value.toLowerCase());
    if (word !== undefined) return word;
    throw new InvalidInputError(`${quoted(value)} is not known here${orChoose(value, words)}`);
  });

/** A list of at most `longest` items; one item needs no brackets. */
export function list<T>(item: Codec<T>, longest = 100): Codec<T[]> {
  return codecOf('list', (input, context) => {
    const items = Array.isArray(input) ? input : [input];
    if (items.length > longest)
      return t.failure(input, context, `At most ${longest} may be given.`);
    if (Array.isArray(input)) return t.array(item).validate(items, context);
    const one = item.validate(input, context);
    return one._tag === 'Left' ? one : t.success([one.right]);
  });
}

function assignmentsIn(input: unknown, prefix = ''): [string, string][] {
  if (Array.isArray(input)) return input.flatMap((item) => assignmentsIn(item, prefix));
  if (isTable(input))
    return Object.entries(input).flatMap(([key, value]) =>
      assignmentsIn(value, `${prefix}.${key}`),
    );
  if (prefix !== '') return [[prefix.slice(1), asText(input)]];
  const [, name, value] = /^([^=<]+)<?=(.+)$/s.exec(asText(input)) ?? [];
  if (name !== undefined) return [[name.trim(), value.trim()]];
  throw new InvalidInputError(`Write NAME=VALUE, not ${quoted(asText(input))}.`);
}

/** Values by name, from `NAME=VALUE` texts or from a table, whose nested keys join with dots. */
export function assignments<T>(parse: (text: string) => T): Codec<Record<string, T>> {
  return parsed((input) => {
    const values = new Map(assignmentsIn(input).map(([name, value]) => [name, parse(value)]));
    return Object.fromEntries([...values].sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** What a table of these codecs decodes to. */
export type TableOf<Codecs extends t.Props> = { [Key in keyof Codecs]?: t.TypeOf<Codecs[Key]> };

interface TableOptions<Key> {
  /** The keys that must be given. */
  required?: Key[];
  /** May end the message about an unknown key. */
  hint?: (key: string) => string | undefined;
}

/** A table with only these keys, which come out in this order. */
export function table<Codecs extends t.Props, Key extends keyof Codecs & string = never>(
  codecs: Codecs,
  { required = [], hint }: TableOptions<Key> = {},
): Codec<TableOf<Codecs> & Required<TableOf<Pick<Codecs, Key>>>> {
  const keys = Object.keys(codecs);
  return codecOf('table', (input, context) => {
    if (!isTable(input))
      return t.failure(input, context, `Give a table here, with the keys ${keys.join(', ')}.`);
    const stranger = Object.keys(input).find((key) => !keys.includes(key));
    if (stranger !== undefined) {
      const message = `There is no key ${quoted(stranger)}${hint?.(stranger) ?? orChoose(stranger, keys)}`;
      return t.failure(input, t.appendContext(context, stranger, t.unknown), message);
    }
    const missing = required.find((key) => input[key] === undefined);
    if (missing) return t.failure(input, context, `The key "${missing}" is missing.`);
    const given = keys.filter((key) => input[key] !== undefined);
    const ordered = Object.fromEntries(given.map((key) => [key, input[key]]));
    return t.partial(codecs).validate(ordered, context) as t.Validation<never>;
  });
}

/** @throws SettingError for the first fault. */
export function decode<T>(codec: t.Decoder<unknown, T>, input: unknown): T {
  const result = codec.decode(input);
  if (result._tag === 'Right') return result.right;
  const { context, message } = result.left[0];
  const path = context.slice(1).map(({ key }) => key);
  throw new SettingError(
    path,
    message ?? `Give a value of type ${context.at(-1)?.type.name} here.`,
  );
}

/** Bad input as the fault of the setting at `path`; any other error as it is. */
export function blame(path: string | readonly string[], error: unknown): unknown {
  const isNew = error instanceof AbstractInvalidInputException && !(error instanceof SettingError);
  return isNew ? new SettingError([path].flat(), error.message) : error;
}

/** Does `work`, and blames its bad input on the setting at `path`. */
export function atSetting<T>(path: string | readonly string[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw blame(path, error);
  }
}
