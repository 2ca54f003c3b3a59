import { type Diagram, type FeynmanModel, TreeAmplitude } from '@qedjs/amplitudes';
import { coherentSum, type Current, type FeynmanRules } from '@qedjs/amplitudes/internal';
import {
  type AbstractSpinOrPolarization,
  InvalidInputError,
  processString,
  sameSpecies,
} from '@qedjs/base';
import { antiParticle } from '@qedjs/core';
import { ScatteringProcess } from './scattering-process.js';

/** The coherent sum of chosen diagrams. It works wherever a `ScatteringProcess` does. */
export class DiagramProcess extends ScatteringProcess {
  /** What it sums. */
  readonly diagrams: readonly Diagram[];
  readonly #current: Current;
  /** The tables whose particles and parameters it may be computed with. */
  #tables: readonly FeynmanRules[];
  readonly #amplitudes = new WeakMap<FeynmanModel, TreeAmplitude>();

  /** The diagrams have the same external particles. Settings that are left out sum over all states. */
  constructor(
    diagrams: readonly Diagram[],
    incomingSpinPols?: readonly AbstractSpinOrPolarization[],
    outgoingSpinPols?: readonly AbstractSpinOrPolarization[],
  ) {
    const current = coherentSum(diagrams);
    super(diagrams[0].incoming, diagrams[0].outgoing, incomingSpinPols, outgoingSpinPols);
    this.diagrams = Object.freeze([...diagrams]);
    this.#current = current;
    this.#tables = diagrams.map(({ model }) => model.rules);
  }

  /** The model of its first diagram. */
  get model(): FeynmanModel {
    return this.diagrams[0].model;
  }

  /** Its amplitude in the model of one of its diagrams, or in a copy with other parameters or restrictions. */
  override amplitude(model: FeynmanModel = this.model): TreeAmplitude {
    if (!this.#amplitudes.has(model)) {
      const kept = this.diagramsIn(model);
      const current = kept.length === this.diagrams.length ? this.#current : coherentSum(kept);
      this.#amplitudes.set(model, new TreeAmplitude(this, model, { current }));
    }
    return this.#amplitudes.get(model) as TreeAmplitude;
  }

  /** @internal The sum of other diagrams, with the same spin settings and for the same models. */
  withDiagrams(diagrams: readonly Diagram[]): DiagramProcess {
    const other = new DiagramProcess(diagrams, this.incomingSpinPols, this.outgoingSpinPols);
    other.#tables = [...other.#tables, ...this.#tables];
    return other;
  }

  /** @internal Those of its diagrams that the restrictions of a model allow. */
  diagramsIn(model: FeynmanModel): Diagram[] {
    if (!this.#tables.includes(model.rules)) {
      throw new InvalidInputError(
        `The diagrams of ${processString(this)} were built in the model ${this.model}, not in ${model}.`,
      );
    }
    const { maxOrders = {}, excluded = [] } = model.restrictions;
    const banned = excluded.flatMap((species) => [species, antiParticle(species)]);
    const kept = this.diagrams.filter(
      ({ orders, virtual }) =>
        Object.entries(maxOrders).every(([name, most]) => (orders[name] ?? 0) <= most) &&
        !virtual.some((species) => banned.some((other) => sameSpecies(species, other))),
    );
    if (kept.length > 0) return kept;
    throw new InvalidInputError(`The restrictions leave no diagram of ${processString(this)}.`);
  }

  /** As in `e- e+ -> e- e+ (2 diagrams)`. */
  override toString(): string {
    const count = this.diagrams.length;
    return `${processString(this)} (${count} diagram${count === 1 ? '' : 's'})`;
  }
}
