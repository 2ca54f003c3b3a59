import { InvalidInputError } from '@qedjs/base';
import * as t from 'io-ts';

const stamp = t.type({ format: t.string, version: t.number });

/** A layout of JSON that qedjs stores. */
export interface StoredFormat {
  readonly format: string;
  /** The newest version. */
  readonly version: number;
  /** For each earlier version, what turns it into a later one. */
  readonly migrations?: Readonly<Record<number, (json: object) => object>>;
}

/** Decodes JSON that qedjs stored, after checking the name of its format and migrating its version. */
export function decodeStored<T>(
  layout: StoredFormat,
  codec: t.Decoder<unknown, T>,
  json: unknown,
): T {
  const { format, version, migrations } = layout;
  if (!stamp.is(json) || json.format !== format)
    throw new InvalidInputError(`This is not in the format "${format}".`);
  const migrate = migrations?.[json.version];
  if (migrate) return decodeStored(layout, codec, migrate(json));
  if (json.version !== version) {
    throw new InvalidInputError(
      `This is version ${json.version} of "${format}", and this qedjs reads ${migrations ? 'up to ' : ''}version ${version}.`,
    );
  }
  const decoded = codec.decode(json);
  if (decoded._tag === 'Right') return decoded.right;
  const { context } = decoded.left[0];
  const path = context.filter(
    (_, i) => i > 0 && !(context[i - 1].type instanceof t.IntersectionType),
  );
  const where = path.map(({ key }) => key).join('.');
  throw new InvalidInputError(`In this "${format}", ${where} is missing or of the wrong type.`);
}
