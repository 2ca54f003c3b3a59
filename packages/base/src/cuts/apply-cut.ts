import { InvalidInputError } from '../errors.js';
import { ObservableDefinition, takesCount, takesSum } from '../observables/definition.js';
import { observableNamed } from '../observables/registry.js';
import type { AbstractProcessDefinition } from '../processes/process.js';
import { didYouMean } from '../suggestion.js';
import type { DeclarativeCut, ObservableCut, ParticleSelector } from './cut.js';
import { type ChosenParticle, keyOf, ParticleFinder, selectorText } from './select-particles.js';

/** A declarative cut as it applies to one particle, or to one combination, of a process. */
export interface AppliedCut {
  readonly observable: ObservableDefinition;
  /** The observable's particles, in its order. */
  readonly particles: readonly ChosenParticle[];
  /** −∞ if there is no lower end. */
  readonly min: number;
  /** ∞ if there is no upper end. */
  readonly max: number;
  readonly frame: 'lab' | 'cm';
}

const MAX_COMBINATIONS = 10_000;
const KEYS = ['on', 'min', 'max', 'particles', 'legs', 'between', 'frame'];

function checkWord(what: string, word: unknown, known: readonly string[]): void {
  if (known.includes(word as string)) return;
  throw new InvalidInputError(
    `A cut has no ${what} "${word}"${didYouMean(String(word), known)}; it has ${known.join(', ')}.`,
  );
}

function observableOf({ on }: ObservableCut): ObservableDefinition {
  if (on instanceof ObservableDefinition) return on;
  if (typeof on === 'string') return observableNamed(on);
  throw new InvalidInputError(
    "The key on of a cut takes an observable's name or a result of defineObservable.",
  );
}

function rangeOf(cut: ObservableCut, on: ObservableDefinition): { min: number; max: number } {
  const { min, max } = cut;
  if (min === undefined && max === undefined)
    throw new InvalidInputError(`The cut on ${on} needs a min or a max.`);
  const [lowest, highest] = on.description.range;
  for (const end of [min, max]) {
    if (end === undefined || (typeof end === 'number' && end >= lowest && end <= highest)) continue;
    throw new InvalidInputError(
      `A cut on ${on} takes numbers from ${lowest} to ${highest}, not ${typeof end === 'string' ? `"${end}"` : end}.`,
    );
  }
  if ((min ?? lowest) >= (max ?? highest))
    throw new InvalidInputError(
      `The cut on ${on} from ${min ?? lowest} to ${max ?? highest} lets nothing pass.`,
    );
  return { min: min ?? -Infinity, max: max ?? Infinity };
}

/** The lists of selectors that a cut gives: one for `particles` or `legs`, and several for `between`. */
function selectorsOf(cut: ObservableCut, on: ObservableDefinition): ParticleSelector[][] {
  const { particles, legs, between } = cut;
  if ([particles, legs, between].filter((given) => given !== undefined).length > 1)
    throw new InvalidInputError(`A cut on ${on} takes only one of particles, legs and between.`);
  if (legs !== undefined) return [[legs].flat().map((leg) => ({ leg }))];
  if (particles !== undefined) return [[particles].flat()];
  if (between === undefined) return [];
  if (Array.isArray(between) && between.length >= 2 && takesCount(on, between.length))
    return between.map((list) => [list].flat());
  const { particles: count } = on.description;
  const wanted = takesCount(on, Infinity) ? 'two or more' : count === 2 ? 'two' : count;
  throw new InvalidInputError(
    `A cut on ${on} takes either particles, or a list of ${wanted} in between.`,
  );
}

/** All ways to take a different particle from each list. If order is no matter, each set counts once. */
function combinations(lists: readonly ChosenParticle[][], isOrdered: boolean): ChosenParticle[][] {
  let found: ChosenParticle[][] = [[]];
  for (const list of lists) {
    const longer = new Map<string, ChosenParticle[]>();
    for (const start of found)
      for (const next of list) {
        if (start.some((one) => keyOf(one) === keyOf(next))) continue;
        const group = [...start, next];
        if (!isOrdered) group.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
        longer.set(group.map(keyOf).join(' '), group);
      }
    if (longer.size > MAX_COMBINATIONS)
      throw new InvalidInputError(
        `A cut applies to at most ${MAX_COMBINATIONS} combinations of particles. Select fewer.`,
      );
    found = [...longer.values()];
  }
  return found;
}

/** The groups of particles in a process to which a cut applies. */
function groupsIn(
  finder: ParticleFinder,
  cut: ObservableCut,
  on: ObservableDefinition,
): ChosenParticle[][] {
  const { particles: count, symmetric } = on.description;
  const distinct = (list: ChosenParticle[]): ChosenParticle[] => [
    ...new Map(list.map((one) => [keyOf(one), one])).values(),
  ];
  const lists = selectorsOf(cut, on).map((list) =>
    distinct(list.flatMap((one) => finder.find(one))),
  );
  if (cut.between) return combinations(lists, !symmetric && !takesSum(on, lists.length));
  const [selected = finder.all()] = lists;
  if (count === 'all') return selected.length > 0 ? [selected] : [];
  return combinations(Array(count).fill(selected), !symmetric);
}

/** An incoming particle on its own is most likely a leg that was counted among the outgoing ones. */
function checkIncoming(
  group: ChosenParticle[],
  cut: ObservableCut,
  { incoming }: ParticleFinder,
): void {
  const entering = group.filter(({ legs }) => legs[0] <= incoming);
  if (entering.length === 0) return;
  if (!cut.between || entering.length === group.length)
    throw new InvalidInputError(
      `Leg ${entering[0].legs[0]} of the cut on ${cut.on} is incoming; the outgoing legs start at ${incoming + 1}.`,
    );
  if (cut.frame === 'cm')
    throw new InvalidInputError(`A cut on ${cut.on} with an incoming leg needs the frame 'lab'.`);
}

/**
 * Checks a declarative cut, and spells it out for each particle or combination that it applies to.
 * In a sum of processes, it is enough if one of the `siblings` has the particles that it names.
 * @throws InvalidInputError if it is malformed, or applies to nothing.
 */
export function applyCut(
  cut: DeclarativeCut,
  process: AbstractProcessDefinition,
  siblings: readonly AbstractProcessDefinition[] = [],
): AppliedCut[] {
  if (typeof cut !== 'object' || cut === null || Array.isArray(cut))
    throw new InvalidInputError(
      `A cut is a function, or data like { on: 'pt', min: 1 }, not ${Array.isArray(cut) ? 'a list' : cut}.`,
    );
  for (const key of Object.keys(cut)) checkWord('key', key, KEYS);
  const { frame = 'lab' } = cut;
  checkWord('frame', frame, ['lab', 'cm']);
  const observable = observableOf(cut);
  const finder = new ParticleFinder(process);
  const findsNowhere = (search: (one: ParticleFinder) => unknown[]): boolean =>
    [process, ...siblings].every((one) => search(new ParticleFinder(one)).length === 0);

  const absent = selectorsOf(cut, observable)
    .flat()
    .find((selector) => findsNowhere((one) => one.find(selector)));
  if (absent !== undefined)
    throw new InvalidInputError(
      `A cut names "${selectorText(absent)}", which does not come out of ${finder}.`,
    );
  const groups = groupsIn(finder, cut, observable);
  if (groups.length === 0 && findsNowhere((one) => groupsIn(one, cut, observable)))
    throw new InvalidInputError(`The cut on ${observable} finds too few particles in ${finder}.`);
  for (const group of groups) checkIncoming(group, cut, finder);
  const range = rangeOf(cut, observable);
  return groups.map((particles) => ({ observable, particles, ...range, frame }));
}

/** A cut in words, as in `mass of e- and e+, in the laboratory`. */
export function describeCut(cut: AppliedCut, process: AbstractProcessDefinition): string {
  const finder = new ParticleFinder(process);
  const names = cut.particles.map((particle) => finder.nameOf(particle)).join(' and ');
  const frame = cut.frame === 'cm' ? 'centre-of-momentum frame' : 'laboratory';
  return `${cut.observable} of ${names}, in the ${frame}`;
}
