import { InvalidInputError } from '@qedjs/base';

/** The size of the keys and values of a set or a member. Real ones have a few kilobytes. */
const MAX_CHARACTERS = 2 ** 20;

/** A number as Fortran or C writes it; NaN for any other text. */
export const numberIn = (text: string): number =>
  /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i.test(text) ? Number(text.replace(/d/i, 'e')) : NaN;

interface Entry {
  readonly value: unknown;
  readonly file: string;
}

/** The keys and values of a set's .info file and of a member's header, which takes precedence. */
export class Metadata {
  private constructor(
    private readonly entries: ReadonlyMap<string, Entry>,
    /** The file in which a missing key should stand. */
    readonly file: string,
  ) {}

  /** Reads YAML, on top of other metadata. */
  static async parse(text: string, file: string, defaults?: Metadata): Promise<Metadata> {
    if (text.length > MAX_CHARACTERS)
      throw new InvalidInputError(
        `${file} has more than ${MAX_CHARACTERS} characters of metadata.`,
      );
    const { parseAllDocuments } = await import('yaml');
    const [document] = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false });
    if (document?.errors.length)
      throw new InvalidInputError(
        `${file} is not valid YAML: ${document.errors[0].message.split(':\n')[0]}.`,
      );
    const values: unknown = document?.toJS() || {};
    if (typeof values !== 'object' || Array.isArray(values))
      throw new InvalidInputError(`${file} must begin with lines such as "Format: lhagrid1".`);
    const own = Object.entries(values as object).map(
      ([key, value]) => [key, { value, file }] as const,
    );
    return new Metadata(new Map([...(defaults?.entries ?? []), ...own]), defaults?.file ?? file);
  }

  /** Whether a key is stated. */
  has(key: string): boolean {
    return this.entries.has(key);
  }

  /** The text of a key, in lower case. */
  word(key: string, fallback: string): string {
    return String(this.entries.get(key)?.value ?? fallback).toLowerCase();
  }

  /** The number of a key, which is required unless there is a fallback. */
  number(key: string, fallback?: number): number {
    if (!this.has(key) && fallback !== undefined) return fallback;
    const number = this.numberOf(this.required(key));
    if (Number.isFinite(number)) return number;
    throw this.fault(key, 'must be a number');
  }

  /** The list of numbers of a key. */
  numbers(key: string): number[] {
    const list = this.required(key);
    const numbers = Array.isArray(list) ? list.map(this.numberOf) : [NaN];
    if (numbers.every(Number.isFinite)) return numbers;
    throw this.fault(key, 'must be a list of numbers, such as [1, 2, 3]');
  }

  /** The error for a key whose value cannot be used. */
  fault(key: string, complaint: string): InvalidInputError {
    return new InvalidInputError(
      `In ${this.entries.get(key)?.file ?? this.file}, ${key} ${complaint}.`,
    );
  }

  private required(key: string): unknown {
    if (!this.has(key)) throw this.fault(key, 'is missing');
    return this.entries.get(key)?.value;
  }

  private numberOf(value: unknown): number {
    return typeof value === 'string' ? numberIn(value) : NaN;
  }
}
