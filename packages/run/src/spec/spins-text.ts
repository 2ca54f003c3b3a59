import {
  Helicity,
  allStatesOf,
  InvalidInputError,
  isFermion,
  particleSymbol,
  polX,
  polY,
  spinDown,
  spinUp,
  SyncedPolarization,
  SyncedSpin,
  type AbstractParticleType,
  type AbstractSpinOrPolarization,
} from '@qedjs/base';
import { plainText, quoted } from '@qedjs/base/internal';

const fermionStates = new Map<string, AbstractSpinOrPolarization>([
  ['up', spinUp],
  ['down', spinDown],
]);
const bosonStates = new Map<string, AbstractSpinOrPolarization>([
  ['x', polX],
  ['y', polY],
]);

function parseSpin(typed: string, species: AbstractParticleType): AbstractSpinOrPolarization {
  const word = typed.toLowerCase();
  if (/^[lr+-]$/.test(word))
    return new Helicity((/[l-]/.test(word) ? -1 : 1) * (isFermion(species) ? 0.5 : 1));
  if (word === 'all') return allStatesOf(species);
  const states = isFermion(species) ? fermionStates : bosonStates;
  const state = states.get(word);
  if (state) return state;
  const label = /^sync(\d{1,3})$/.exec(word)?.[1];
  if (label) return new (isFermion(species) ? SyncedSpin : SyncedPolarization)(Number(label));
  const [, numerator, half] = /^([+-]?\d)(\/2)?$/.exec(word) ?? [];
  if (numerator && Boolean(half) === isFermion(species))
    return new Helicity(Number(numerator) / (half ? 2 : 1));
  throw new InvalidInputError(
    `${quoted(typed)} is no state of ${particleSymbol(species)}. Write all, ${[...states.keys()].join(', ')}, ` +
      `L, R, a helicity such as ${isFermion(species) ? '-1/2' : '+1'}, or sync1.`,
  );
}

/** Reads `up x -> all all`: one word per particle, or per incoming particle. */
export function parseSpins(
  text: string,
  incoming: readonly AbstractParticleType[],
  outgoing: readonly AbstractParticleType[],
): [AbstractSpinOrPolarization[], AbstractSpinOrPolarization[]] {
  const words =
    plainText(text)
      .replace(/-?>|→/, ' ')
      .match(/[^\s,]+/g) ?? [];
  const species = [...incoming, ...outgoing];
  if (words.length !== species.length && words.length !== incoming.length) {
    throw new InvalidInputError(
      `Give one state for each of the ${species.length} particles, or of the ${incoming.length} incoming, not ${words.length}.`,
    );
  }
  const spins = species.map((one, i) => parseSpin(words[i] ?? 'all', one));
  return [spins.slice(0, incoming.length), spins.slice(incoming.length)];
}
