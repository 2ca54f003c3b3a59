// An entry point of its own, so that only those who read JSON pay for loading io-ts.
import {
  AbstractFourMomentum,
  AbstractInvalidInputException,
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractPhaseSpaceLayout,
  type AbstractProcessDefinition,
  incoming,
  incomingParticles,
  InvalidInputError,
  outgoing,
  outgoingParticles,
  type ParticleDirection,
  particleSymbol,
  unknownDirection,
} from '@qedjs/base';
import { didYouMean } from '@qedjs/base/internal';
import * as t from 'io-ts';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { type ParticleJson, ParticleStateful } from '../particles/particle-stateful.js';
import { builtInSpecies } from '../particles/species.js';
import { PhaseSpacePoint, type PointJson, pointWith } from '../phase-space/phase-space-point.js';

/** Reads a four-momentum from a list of four finite numbers, [E, px, py, pz]. */
export const fourMomentumCodec = new t.Type<SFourMomentum, readonly number[], unknown>(
  'four finite numbers [E, px, py, pz]',
  (value): value is SFourMomentum => value instanceof AbstractFourMomentum,
  (json, context) =>
    Array.isArray(json) && json.length === 4 && json.every(Number.isFinite)
      ? t.success(SFourMomentum.from(json))
      : t.failure(json, context),
  (p) => p.toJSON(),
);

/** One of the given values, stored as its name. */
function oneOf<T>(values: readonly T[], nameOf: (value: T) => string): t.Type<T, string, unknown> {
  const names = [...new Set(values.map(nameOf))];
  const expected = `one of ${names.join(', ')}`;
  return new t.Type<T, string, unknown>(
    expected,
    (value): value is T => values.includes(value as T),
    (json, context) => {
      const found = values.find((value) => nameOf(value) === json);
      if (found !== undefined) return t.success(found);
      if (typeof json !== 'string') return t.failure(json, context);
      return t.failure(json, context, `"${json}" is not ${expected}${didYouMean(json, names)}`);
    },
    nameOf,
  );
}

/** A class that is stored as plain fields. What its constructor refuses fails to decode. */
function storedAs<Fields, T extends { toJSON(): Json }, Json>(
  type: abstract new (...args: never) => object,
  fields: t.Decoder<unknown, Fields>,
  build: (fields: Fields) => T,
): t.Type<T, Json, unknown> {
  return new t.Type<T, Json, unknown>(
    `an object that describes a ${type.name}`,
    (value): value is T => value instanceof type,
    (json, context) => {
      const decoded = fields.validate(json, context);
      if (decoded._tag === 'Left') return decoded;
      try {
        return t.success(build(decoded.right));
      } catch (error) {
        if (!(error instanceof AbstractInvalidInputException)) throw error;
        return t.failure(json, context, error.message);
      }
    },
    (value) => value.toJSON(),
  );
}

/** Reads a particle of one of the given species, by default the built-in ones. */
export function particleCodec(
  species: readonly AbstractParticleType[] = builtInSpecies,
): t.Type<ParticleStateful, ParticleJson, unknown> {
  const fields = t.type({
    direction: oneOf<ParticleDirection>([incoming, outgoing, unknownDirection], String),
    species: oneOf(species, (one) => particleSymbol(one)),
    momentum: fourMomentumCodec,
  });
  return storedAs(
    ParticleStateful,
    fields,
    ({ direction, species, momentum }) => new ParticleStateful(direction, species, momentum),
  );
}

/** Reads a point of this process, model and layout. Its particles must match the process. */
export function pointCodec<
  P extends AbstractProcessDefinition,
  M extends AbstractModelDefinition,
  L extends AbstractPhaseSpaceLayout,
>(process: P, model: M, layout: L): t.Type<PhaseSpacePoint<P, M, L>, PointJson, unknown> {
  const particle = particleCodec([...incomingParticles(process), ...outgoingParticles(process)]);
  const side = t.array(particle, 'a list of particles');
  const fields = t.type({ version: t.literal(1), incoming: side, outgoing: side });
  return storedAs(PhaseSpacePoint, fields, (sides) =>
    pointWith(process, model, layout, sides.incoming, sides.outgoing),
  );
}

/**
 * Decodes JSON text, or a value that `JSON.parse` returned.
 * @throws InvalidInputError that names the place and the cause.
 */
export function decodeJson<T>(codec: t.Decoder<unknown, T>, json: unknown): T {
  const decoded = codec.decode(typeof json === 'string' ? parsed(json) : json);
  if (decoded._tag === 'Right') return decoded.right;
  const [{ context, value, message }] = decoded.left;
  const place = context.flatMap(({ key }) => (key === '' ? [] : [key])).join('.') || 'the top';
  const found = JSON.stringify(value)?.slice(0, 80) ?? 'nothing';
  const cause = message ?? `expected ${context.at(-1)?.type.name}, but found ${found}.`;
  throw new InvalidInputError(`In the JSON at ${place}: ${cause}`);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new InvalidInputError(`This is not JSON: ${(cause as Error).message}`, { cause });
  }
}
