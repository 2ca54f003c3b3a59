import { InvalidInputError, nth } from '../errors.js';
import { AbstractParticleType, particleSymbol, sameSpecies } from '../particles/particle.js';
import { type AbstractProcessDefinition, outgoingParticles } from '../processes/process.js';
import { processString } from '../processes/sides.js';
import { didYouMean } from '../suggestion.js';
import type { DeclarativeCut, ParticleSelector, ResolvedCut } from './cut.js';

/** The values that each quantity can take. */
const DOMAINS: Record<DeclarativeCut['on'], readonly [number, number]> = {
  energy: [0, Infinity],
  pt: [0, Infinity],
  eta: [-Infinity, Infinity],
  absEta: [0, Infinity],
  cosTheta: [-1, 1],
  absCosTheta: [0, 1],
  theta: [0, Math.PI],
  deltaR: [0, Infinity],
  openingAngle: [0, Math.PI],
  mass: [0, Infinity],
};
const COMBINED = ['deltaR', 'openingAngle', 'mass'];
const KEYS = ['on', 'min', 'max', 'particles', 'frame'];

function checkWord(what: string, word: unknown, known: readonly string[]): void {
  if (known.includes(word as string)) return;
  throw new InvalidInputError(
    `A cut has no ${what} "${word}"${didYouMean(String(word), known)}; it has ${known.join(', ')}.`,
  );
}

function rangeOf({ on, min, max }: DeclarativeCut): { min: number; max: number } {
  if (min === undefined && max === undefined)
    throw new InvalidInputError(`The cut on ${on} needs a min or a max.`);
  const [least, most] = DOMAINS[on];
  for (const end of [min, max]) {
    if (end === undefined || (typeof end === 'number' && end >= least && end <= most)) continue;
    throw new InvalidInputError(
      `A cut on ${on} takes numbers from ${least} to ${most}, not ${typeof end === 'string' ? `"${end}"` : end}.`,
    );
  }
  if ((min ?? least) >= (max ?? most))
    throw new InvalidInputError(
      `The cut on ${on} from ${min ?? least} to ${max ?? most} lets nothing pass.`,
    );
  return { min: min ?? -Infinity, max: max ?? Infinity };
}

/** The numbers of the outgoing particles that a selector stands for. */
function select(selector: ParticleSelector, process: AbstractProcessDefinition): number[] {
  const species = outgoingParticles(process);
  const numbers = species.map((_, i) => i + 1);
  if (typeof selector === 'number') return [nth(numbers, selector, 'outgoing particle')];
  const selected = numbers.filter((n) =>
    selector instanceof AbstractParticleType
      ? sameSpecies(species[n - 1], selector)
      : particleSymbol(species[n - 1]) === selector,
  );
  if (selected.length > 0) return selected;
  throw new InvalidInputError(
    `A cut names "${selector}", which does not come out of ${processString(process)}.`,
  );
}

/** All sets of different particles that take one from each list. */
function combinations([first, ...others]: readonly number[][]): number[][] {
  if (first === undefined) return [[]];
  const sets = combinations(others).flatMap((rest) =>
    first.filter((n) => !rest.includes(n)).map((n) => [n, ...rest].sort((a, b) => a - b)),
  );
  return [...new Map(sets.map((set) => [set.join(), set])).values()];
}

/**
 * Checks a declarative cut, and spells it out for each particle or combination that it applies to.
 * @throws InvalidInputError if it is malformed, or applies to nothing.
 */
export function resolveCut(cut: DeclarativeCut, process: AbstractProcessDefinition): ResolvedCut[] {
  if (typeof cut !== 'object' || cut === null)
    throw new InvalidInputError(
      `A cut is a function, or data like { on: 'pt', min: 1 }, not ${cut}.`,
    );
  const { on, frame = 'lab', particles = outgoingParticles(process).map((_, i) => i + 1) } = cut;
  checkWord('quantity', on, Object.keys(DOMAINS));
  checkWord('frame', frame, ['lab', 'cm']);
  const combined = COMBINED.includes(on);
  for (const key of Object.keys(cut)) checkWord('key', key, combined ? [...KEYS, 'between'] : KEYS);

  const between = 'between' in cut ? cut.between : undefined;
  if (between !== undefined) {
    const fits =
      Array.isArray(between) && (on === 'mass' ? between.length >= 2 : between.length === 2);
    if (!fits || cut.particles !== undefined)
      throw new InvalidInputError(
        `A cut on ${on} takes either particles, or a list of ${on === 'mass' ? 'two or more' : 'two'} in between.`,
      );
  }
  const lists = between ?? (combined ? [particles, particles] : [particles]);
  const choices = lists.map((list) => [
    ...new Set([list].flat().flatMap((one) => select(one, process))),
  ]);
  const sets = lists.length > outgoingParticles(process).length ? [] : combinations(choices);
  if (sets.length === 0)
    throw new InvalidInputError(
      `The cut on ${on} finds too few particles in ${processString(process)}.`,
    );
  const range = rangeOf(cut);
  return sets.map((set) => ({ on, particles: set, ...range, frame }));
}
