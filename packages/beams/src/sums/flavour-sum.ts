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
  decayChainOf,
  type DecayProduct,
  defineMethod,
  finalParticles,
  isDecay,
  speciesOfProduct,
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
import { DecayChain, ScatteringProcess } from '@qedjs/processes';
import { chargeKey, inStandardOrder, orderedChoices, unorderedChoices } from './flavour-choices.js';
import { hasStage, productChoices } from './product-choices.js';
import { remembered } from './remembered.js';

type Species = AbstractParticleType;
type Sides = [incoming: Species[], outgoing: DecayProduct[]];

/** The combinations of flavours that conserve charge, which are searched for diagrams. */
const MAX_COMBINATIONS = 10_000;

/** What a `FlavourSum` is made of, beside its particles. */
export interface FlavourSumOptions {
  /** Processes with amplitudes of your own. Each serves the subprocess with its particles, in any order. */
  readonly processes?: readonly AbstractProcessDefinition[];
  /** Particles that each diagram must have in some s channel, as in a `DecayChain`. */
  readonly through?: readonly AbstractParticleType[];
  /** One spin setting per leg, incoming first. A set takes `undefined`, which sums over all states. */
  readonly spins?: readonly (AbstractSpinOrPolarization | undefined)[];
}

/** A process in which hadrons and other sets of species stand for each of their members. */
export class FlavourSum extends AbstractProcessSum {
  constructor(
    /** The one or two species or sets that enter. */
    readonly incoming: readonly AbstractParticleType[],
    /** Those that leave. They may decay, as in a `DecayChain`, and into sets too. */
    readonly outgoing: readonly DecayProduct[],
    /** Your own processes, and spins. */
    readonly options: FlavourSumOptions = {},
  ) {
    super();
    const isSide = (side: unknown): boolean =>
      Array.isArray(side) &&
      side.length > 0 &&
      side.every((one) => one instanceof AbstractParticleType);
    if (
      !isSide(incoming) ||
      !Array.isArray(outgoing) ||
      outgoing.length === 0 ||
      incoming.length > 2
    )
      throw new InvalidInputError(
        `A sum takes a list of one or two incoming species or sets and a list of outgoing ones, not [${incoming}] and [${outgoing}].`,
      );
    const { processes = [], spins = [], through = [], ...others } = options;
    // A chain checks the form of the decays.
    const isChain = through.length !== 0 || outgoing.some(isDecay);
    const final = isChain
      ? new DecayChain(incoming, outgoing, { through }).outgoingParticles
      : finalParticles(outgoing);
    if (through.some((one) => one instanceof SpeciesSet))
      throw new InvalidInputError(
        `A required s-channel particle is one species, and no set as among ${through}.`,
      );
    const [stray] = Object.keys(others);
    if (stray)
      throw new InvalidInputError(
        `The options of a sum are processes, spins and through, not ${stray}.`,
      );
    if (!processes.every((one) => one instanceof AbstractProcessDefinition))
      throw new InvalidInputError(
        `The option processes is a list of processes, not [${processes}].`,
      );
    const set = [...incoming, ...final].find((one, i) => one instanceof SpeciesSet && spins[i]);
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
  const finalStates = new Map<number, DecayProduct[][]>();
  const choices = sum.outgoing.map((place) => productChoices(place, membersOf, model));
  for (const state of unorderedChoices(choices)) {
    const key = chargeKey(state.map(speciesOfProduct));
    if (!finalStates.get(key)?.push(state)) finalStates.set(key, [state]);
  }
  const starts = orderedChoices(sum.incoming.map(membersOf));
  const endsOf = (start: Species[]): DecayProduct[][] => finalStates.get(chargeKey(start)) ?? [];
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
    endsOf(start).map((end): Sides => {
      const sorted = inStandardOrder(start, end.map(speciesOfProduct), sum.outgoing);
      return [start, end.map((one, i) => (isDecay(one) ? one : sorted[i]))];
    }),
  );
}

/** One of some processes with its legs in the order of these particles, if one has them. */
function withParticles(
  processes: readonly AbstractProcessDefinition[],
  model: AbstractModelDefinition,
  [incoming, outgoing]: Sides,
): AbstractProcessDefinition | undefined {
  const fitting = processes.flatMap(
    (process) => inOrder(process, model, { incoming, outgoing: finalParticles(outgoing) }) ?? [],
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
    // The legs of a chain belong to its resonances, so only its incoming particles may change places.
    const [before, after] = [sides[0], finalParticles(sides[1])].map((side) =>
      side.map(String).sort(),
    );
    const key = JSON.stringify([
      before,
      decayChainOf(process) ? processString(process).replace(/^.*?->/, '') : after,
    ]);
    const known = this.bySignature.get(signature);
    if (known) return known;
    const mirror = this.mayReorder ? this.byParticles.get(key) : undefined;
    const twin = (mirror && withParticles([mirror], this.model, sides)) ?? process;
    this.bySignature.set(signature, twin);
    if (!mirror) this.byParticles.set(key, twin);
    return twin;
  }
}

/** The sum of the diagrams of one combination of flavours. */
function treeProcessOf(sum: FlavourSum, [before, after]: Sides): ScatteringProcess {
  const final = finalParticles(after);
  const [incomingSpinPols, outgoingSpinPols] = [
    statesOf(sum, before, 0),
    statesOf(sum, final, before.length),
  ];
  const { through } = sum.options;
  return decayChainOf(sum)
    ? new DecayChain(before, after, { through, incomingSpinPols, outgoingSpinPols })
    : new ScatteringProcess(before, final, incomingSpinPols, outgoingSpinPols);
}

function termsOf(sum: FlavourSum, model: AbstractModelDefinition): Subprocess[] {
  const { spins = [] } = sum.options;
  const processes = (!decayChainOf(sum) && sum.options.processes) || [];
  const own = processes.filter((process) =>
    satisfies(CrossSectionInterface, [process.constructor as Class, model.constructor as Class]),
  );
  const inRules = feynmanRules(model) ? modelParticles(model) : [];
  const ofOwn = own.flatMap((process) => [
    ...incomingParticles(process),
    ...outgoingParticles(process),
  ]);
  const twins = new Twins(model, !spins.some(Boolean));
  const combinations = combinationsOf(sum, [...inRules, ...ofOwn], model);
  const terms = combinations.flatMap((sides): Subprocess[] => {
    const given = withParticles(own, model, sides);
    if (given && spins.some(Boolean))
      throw new InvalidInputError(
        `${processString(given)} has its own amplitude, and so sets its own spins.`,
      );
    if (given) return [{ process: given }];
    if (!finalParticles(sides.flat()).every((species) => inRules.includes(species))) return [];
    const process = treeProcessOf(sum, sides);
    if (!isPhysical(process, model) || !hasDiagrams(process, model)) return [];
    return [{ process, twin: twins.of(process, sides) }];
  });
  if (terms.length > 0) return terms;
  // If the resonances can be made, the refusal of that subprocess says what is wrong with the chain.
  const made = decayChainOf(sum) && combinations.find((sides) => hasStage(...sides, model));
  if (made) treeProcessOf(sum, made).amplitude(model);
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
  statesOf(sum, finalParticles(sum.outgoing), sum.incoming.length),
);

defineMethod(decayChainOf, [FlavourSum], ({ outgoing, options: { through = [] } }) =>
  through.length > 0 || outgoing.some(isDecay) ? { outgoing, through } : undefined,
);

implement(AbstractProcessSum, FlavourSum, {
  incomingParticles: (sum) => sum.incoming,
  outgoingParticles: (sum) => finalParticles(sum.outgoing),
  subprocesses: remembered(termsOf),
});
