import { Diagram, diagramsOf, type FeynmanModel, TreeAmplitude } from '@qedjs/amplitudes';
import { feynmanModelOf, feynmanRules } from '@qedjs/amplitudes/rules';
import {
  AbstractModelDefinition,
  type AbstractSpinOrPolarization,
  defineMethod,
  InvalidInputError,
  modelOf,
  processString,
  sameSpecies,
} from '@qedjs/base';
import { antiParticle } from '@qedjs/core';
import { ScatteringProcess } from './scattering-process.js';

declare module '@qedjs/base' {
  interface ModelOfMethods {
    /** The model in which a process's diagrams were built. */
    (process: DiagramProcess): FeynmanModel;
  }
}

/** The coherent sum of chosen diagrams. It works wherever a `ScatteringProcess` does. */
export class DiagramProcess extends ScatteringProcess {
  /** What it sums. */
  readonly diagrams: readonly Diagram[];

  /** The diagrams have the same external particles. Settings that are left out sum over all states. */
  constructor(
    diagrams: readonly Diagram[],
    incomingSpinPols?: readonly AbstractSpinOrPolarization[],
    outgoingSpinPols?: readonly AbstractSpinOrPolarization[],
  ) {
    const first = diagrams?.[0];
    if (!(first instanceof Diagram))
      throw new InvalidInputError('A sum of diagrams needs a list of one or more Diagrams.');
    super(first.incoming, first.outgoing, incomingSpinPols, outgoingSpinPols);
    this.diagrams = Object.freeze([...diagrams]);
    // Diagrams that cannot be summed are refused now; nothing is compiled yet.
    new TreeAmplitude(this, first.model, { diagrams: this.diagrams });
  }

  /** The model of its first diagram. */
  get model(): FeynmanModel {
    return this.diagrams[0].model;
  }

  /** Its amplitude in the model of one of its diagrams, or in a copy with other parameters or restrictions. */
  override amplitude(model: AbstractModelDefinition = this.model): TreeAmplitude {
    return super.amplitude(model);
  }

  /** As in `e- e+ -> e- e+ (2 diagrams)`. */
  override toString(): string {
    const count = this.diagrams.length;
    return `${processString(this)} (${count} diagram${count === 1 ? '' : 's'})`;
  }
}

defineMethod(modelOf, [DiagramProcess], (process) => process.model);

// Those of its diagrams that the restrictions of the model allow.
defineMethod(diagramsOf, [DiagramProcess, AbstractModelDefinition], (process, model) => {
  const { diagrams } = process;
  const engine = feynmanModelOf(model);
  if (!diagrams.some((diagram) => feynmanRules(diagram.model) === feynmanRules(engine))) {
    throw new InvalidInputError(
      `The diagrams of ${processString(process)} were built in the model ${process.model}, not in ${model}.`,
    );
  }
  const { maxOrders = {}, excluded = [] } = engine.restrictions;
  const banned = excluded.flatMap((species) => [species, antiParticle(species)]);
  const kept = diagrams.filter(
    ({ orders, virtual }) =>
      Object.entries(maxOrders).every(([name, highest]) => (orders[name] ?? 0) <= highest) &&
      !virtual.some((species) => banned.some((other) => sameSpecies(species, other))),
  );
  if (kept.length > 0) return kept.length === diagrams.length ? diagrams : kept;
  throw new InvalidInputError(`The restrictions leave no diagram of ${processString(process)}.`);
});
