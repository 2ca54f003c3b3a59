// Further weights of each event, from which plots draw bands. Their names follow the convention of
// arXiv:2203.08230, KEY=VALUE joined by two underscores, so that other programs can group them too.
import { InvalidInputError } from '@qedjs/base';
import type { Beam, Variation } from '@qedjs/core/sampling';
import type { PdfSet } from '../densities/pdf-set.js';
import { HadronBeam } from './hadron-beam.js';

/** The six ways to halve or double the renormalisation and the factorisation scale, but not one against the other. */
export const scaleVariations: readonly Variation[] = [
  [0.5, 0.5],
  [0.5, 1],
  [1, 0.5],
  [1, 2],
  [2, 1],
  [2, 2],
].map(([renormalization, factorization]) => ({
  name: `MUR=${renormalization}__MUF=${factorization}`,
  renormalization,
  factorization,
}));

/** One variation for each member of a set, in which the hadron beams have that member's densities and α_s. */
export function memberVariations(
  set: PdfSet,
  incoming: readonly (Beam | undefined)[],
): Variation[] {
  const { name, members, errorType, confidenceLevel } = set;
  if (!incoming.some((beam) => beam instanceof HadronBeam))
    throw new InvalidInputError('The members of a set can be varied only with a hadron beam.');
  if (!(members?.length > 1))
    throw new InvalidInputError(
      `${name} has only its central member, so it states no uncertainty.`,
    );
  // Members that vary α_s or a mass, two for each "+" in the type, come last and are no part of the band.
  const [type, ...parameters] = errorType.split('+');
  const error = `ERROR=${type}${confidenceLevel ? `__CL=${confidenceLevel}` : ''}`;
  return members.map((member, number) => ({
    name: [
      `MEMBER=${number}`,
      ...(member.id === undefined ? [] : [`LHAPDF=${member.id}`]),
      ...(number < members.length - 2 * parameters.length ? [error] : []),
    ].join('__'),
    incoming: incoming.map((beam) =>
      beam instanceof HadronBeam ? new HadronBeam(beam.source, member) : beam,
    ),
  }));
}
