// A process with sets of species, such as p p -> e+ e- j, is the sum of all processes that the members
// of the sets allow. Either parton may come from either beam, and each final state counts once,
// whatever its order. Subprocesses with equal amplitudes are computed once.
import { feynmanRules, hasDiagrams, isPhysical } from '@qedjs/amplitudes';
import {
  type AbstractModelDefinition,
  AbstractParticleType,
  AbstractProcessDefinition,
  type AbstractSpinOrPolarization,
  allStatesOf,
  type Class,
  CrossSectionInterface,
  defineMethod,
  implement,
  incomingParticles,
  incomingSpinPols,
  InvalidInputError,
  modelParticles,
  outgoingParticles,
  outgoingSpinPols,
  processString,
  satisfies,
  SpeciesSet,
} from '@qedjs/base';
import {
  AbstractProcessSum,
  inOrder,
  ReorderedProcess,
  type Subprocess,
} from '@qedjs/core/sampling';
import { ScatteringProcess } from '@qedjs/processes';
import { chargeKey, inStandardOrder, orderedChoices, unorderedChoices } from './flavour-choices.js';
import { remembered } from './remembered.js';

type Species = AbstractParticleType;
type Sides = [incoming: Species[], outgoing: Species[]];

/** The combinations of flavours that conserve charge, which are searched for diagrams. */
const MAX_COMBINATIONS = 10_000;

/** What a `FlavourSum` is made of, beside its particles. */
export interface FlavourSumOptions {
  /** Processes with amplitudes of your own. Each serves the subprocess with its particles, in any order. */
  readonly processes?: readonly AbstractProcessDefinition[];
  /** One spin setting per particle, incoming first. A set takes `undefined`, which sums over all states. */
  readonly spins?: readonly (AbstractSpinOrPolarization | undefined)[];
}

/** A process in which hadrons and other sets of species stand for each of their members. */
export class FlavourSum extends AbstractProcessSum {
  constructor(
    /** The one or two species or sets that enter. */
    readonly incoming: readonly AbstractParticleType[],
    /** Those that leave. */
    readonly outgoing: readonly AbstractParticleType[],
    /** Your own processes, and spins. */
    readonly options: FlavourSumOptions = {},
  ) {
    super();
    const isSide = (side: unknown): boolean =>
      Array.isArray(side) &&
      side.length > 0 &&
      side.every((one) => one instanceof AbstractParticleType);
    if (!isSide(incoming) || !isSide(outgoing) || incoming.length > 2)
      throw new InvalidInputError(
        `A sum takes a list of one or two incoming species or sets and a list of outgoing ones, not [${incoming}] and [${outgoing}].`,
      );
    const { processes = [], spins = [], ...others } = options;
    const [stray] = Object.keys(others);
    if (stray)
      throw new InvalidInputError(`The options of a sum are processes and spins, not ${stray}.`);
    if (!processes.every((one) => one instanceof AbstractProcessDefinition))
      throw new InvalidInputError(
        `The option processes is a list of processes, not [${processes}].`,
      );
    const set = [...incoming, ...outgoing].find((one, i) => one instanceof SpeciesSet && spins[i]);
    if (set)
      throw new InvalidInputError(
        `The set ${set} cannot be given a spin: it sums over all states.`,
      );
  }

  /** The sum in words, such as `p p -> t t~`. */
  override toString(): string {
    return processString(this);
  }
}

/** The combinations of flavours that conserve charge. */
function combinationsOf(
  sum: FlavourSum,
  known: readonly Species[],
  model: AbstractModelDefinition,
): Sides[] {
  const membersOf = (place: Species): Species[] => {
    const members = (place instanceof SpeciesSet ? place : new SpeciesSet('', [place])).among(
      known,
    );
    if (members.length > 0) return members;
    throw new InvalidInputError(
      `${sum} has no subprocess: ${model} has no ${place instanceof SpeciesSet ? 'member of' : 'particle'} ${place}.`,
    );
  };
  const finalStates = new Map<number, Species[][]>();
  for (const state of unorderedChoices(sum.outgoing.map(membersOf))) {
    if (!finalStates.has(chargeKey(state))) finalStates.set(chargeKey(state), []);
    finalStates.get(chargeKey(state))?.push(state);
  }
  const starts = orderedChoices(sum.incoming.map(membersOf));
  const endsOf = (start: Species[]): Species[][] => finalStates.get(chargeKey(start)) ?? [];
  const count = starts.reduce((total, start) => total + endsOf(start).length, 0);
  if (count === 0)
    throw new InvalidInputError(
      `${sum} has no subprocess: no choice of flavours conserves charge.`,
    );
  if (count > MAX_COMBINATIONS)
    throw new InvalidInputError(
      `${sum} has ${count} combinations of flavours that conserve charge; the limit is ${MAX_COMBINATIONS}, which allows p p -> j j j j.`,
    );
  return starts.flatMap((start) =>
    endsOf(start).map((end): Sides => [start, inStandardOrder(start, end, sum.outgoing)]),
  );
}

/** One of some processes with its legs in the order of these particles, if one has them. */
function withParticles(
  processes: readonly AbstractProcessDefinition[],
  model: AbstractModelDefinition,
  [incoming, outgoing]: Sides,
): AbstractProcessDefinition | undefined {
  const fitting = processes.flatMap(
    (process) => inOrder(process, model, { incoming, outgoing }) ?? [],
  );
  return fitting.find((one) => !(one instanceof ReorderedProcess)) ?? fitting.at(0);
}

/** Finds for each sum of diagrams the first one with the same amplitude, or the same but for order. */
class Twins {
  private readonly bySignature = new Map<string, AbstractProcessDefinition>();
  private readonly byParticles = new Map<string, AbstractProcessDefinition>();

  constructor(
    private readonly model: AbstractModelDefinition,
    /** Whether no spin is fixed, so that the legs may change places. */
    private readonly mayReorder: boolean,
  ) {}

  of(process: ScatteringProcess, sides: Sides): AbstractProcessDefinition {
    const { signature } = process.amplitude(this.model);
    const key = JSON.stringify(sides.map((side) => side.map(String).sort()));
    const known = this.bySignature.get(signature);
    if (known) return known;
    const mirror = this.mayReorder ? this.byParticles.get(key) : undefined;
    const twin = (mirror && withParticles([mirror], this.model, sides)) ?? process;
    this.bySignature.set(signature, twin);
    if (!mirror) this.byParticles.set(key, twin);
    return twin;
  }
}

function termsOf(sum: FlavourSum, model: AbstractModelDefinition): Subprocess[] {
  const { processes = [], spins = [] } = sum.options;
  const own = processes.filter((process) =>
    satisfies(CrossSectionInterface, [process.constructor as Class, model.constructor as Class]),
  );
  const inRules = feynmanRules(model) ? modelParticles(model) : [];
  const ofOwn = own.flatMap((process) => [
    ...incomingParticles(process),
    ...outgoingParticles(process),
  ]);
  const twins = new Twins(model, !spins.some(Boolean));
  const terms = combinationsOf(sum, [...inRules, ...ofOwn], model).flatMap(
    (sides): Subprocess[] => {
      const given = withParticles(own, model, sides);
      if (given && spins.some(Boolean))
        throw new InvalidInputError(
          `${processString(given)} has its own amplitude, and so sets its own spins.`,
        );
      if (given) return [{ process: given }];
      if (!sides.flat().every((species) => inRules.includes(species))) return [];
      const [before, after] = sides;
      const process = new ScatteringProcess(
        before,
        after,
        statesOf(sum, before, 0),
        statesOf(sum, after, before.length),
      );
      if (!isPhysical(process, model) || !hasDiagrams(process, model)) return [];
      return [{ process, twin: twins.of(process, sides) }];
    },
  );
  if (terms.length > 0) return terms;
  throw new InvalidInputError(
    `${sum} has no subprocess: no choice of flavours has a tree diagram in ${model}, within any restrictions of its diagrams.`,
  );
}

/** The spin settings of some particles, incoming first, which stand in the places of a sum. */
const statesOf = (
  { options }: FlavourSum,
  species: readonly Species[],
  first: number,
): AbstractSpinOrPolarization[] =>
  species.map((one, i) => options.spins?.[first + i] ?? allStatesOf(one));

defineMethod(incomingSpinPols, [FlavourSum], (sum) => statesOf(sum, sum.incoming, 0));
defineMethod(outgoingSpinPols, [FlavourSum], (sum) =>
  statesOf(sum, sum.outgoing, sum.incoming.length),
);

implement(AbstractProcessSum, FlavourSum, {
  incomingParticles: (sum) => sum.incoming,
  outgoingParticles: (sum) => sum.outgoing,
  subprocesses: remembered(termsOf),
});
