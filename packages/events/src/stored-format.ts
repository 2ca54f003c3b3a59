import { InvalidInputError } from '@qedjs/base';
import * as t from 'io-ts';

const stamp = t.type({ format: t.string, version: t.number });

/** Decodes JSON that qedjs stored, after checking the name and version of its format. */
export function decodeStored<T>(
  { format, version }: t.TypeOf<typeof stamp>,
  codec: t.Decoder<unknown, T>,
  json: unknown,
): T {
  if (!stamp.is(json) || json.format !== format)
    throw new InvalidInputError(`This is not in the format "${format}".`);
  if (json.version !== version) {
    throw new InvalidInputError(
      `This is version ${json.version} of "${format}", and this qedjs reads version ${version}.`,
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
