import {
  type AbstractParticleType,
  implement,
  InvalidInputError,
  mass,
  ModelDefinition,
  type ModelParameter,
  type ParameterValues,
  width,
} from '@qedjs/base';
import { didYouMean, refuseUnknownKeys } from '@qedjs/base/internal';
import { AbstractPerturbativeModel, type UnitOptions } from '@qedjs/core';
import { unitOf } from '@qedjs/core/internal';
import { catalogueOf } from './catalogue.js';
import { allParameters, inputParameters } from './parameters.js';
import type { DiagramRestrictions, FeynmanRules, ParticleEntry, WidthScheme } from './table.js';

/** What may differ between the copies of a model. */
interface Choices {
  readonly changes: ParameterValues;
  readonly restrictions: DiagramRestrictions;
  readonly widthScheme: WidthScheme;
  readonly widthFactors?: ReadonlyMap<ParticleEntry, number>;
}

/** What a model holds beside its rules. It is replaced as a whole in a changed copy. */
interface Settings extends Choices {
  plain?: FeynmanModel;
  inputs?: Readonly<Record<string, ModelParameter>>;
  values?: ParameterValues;
  /** The masses that have been asked for; null for a species that keeps its own. */
  masses?: WeakMap<AbstractParticleType, number | null>;
}

/** A table of Feynman rules with values for its parameters: `qed`, `sm`, or one from `defineModel`. It is immutable. */
export class FeynmanModel extends AbstractPerturbativeModel {
  private readonly source: FeynmanRules | (() => FeynmanRules);
  private readonly settings: Settings;

  /**
   * @param rules - The table, or a function that returns the same table each time and is first
   * called when the model is used.
   * @param changes - Values that replace the defaults of the parameters.
   */
  constructor(rules: FeynmanRules | (() => FeynmanRules), changes: ParameterValues = {}) {
    super();
    this.source = rules;
    this.settings = { changes: { ...changes }, restrictions: {}, widthScheme: 'fixed' };
    if (typeof rules !== 'function' || Object.keys(changes).length > 0) this.checked();
  }

  /** @internal */
  get rules(): FeynmanRules {
    return typeof this.source === 'function' ? this.source() : this.source;
  }

  /** @internal The values that replace defaults of the table. */
  get changes(): ParameterValues {
    return this.settings.changes;
  }

  /** @internal The parameters that may be set. */
  get inputs(): Readonly<Record<string, ModelParameter>> {
    return (this.settings.inputs ??= inputParameters(this.rules, this.settings.changes));
  }

  /** The values of all parameters, derived ones included. */
  get parameters(): ParameterValues {
    return (this.settings.values ??= Object.freeze(allParameters(this.rules, this.inputs)));
  }

  /** Which diagrams are kept; by default all. */
  get restrictions(): DiagramRestrictions {
    return this.settings.restrictions;
  }

  /** How widths enter its amplitudes; by default `fixed`. */
  get widthScheme(): WidthScheme {
    return this.settings.widthScheme;
  }

  /** @internal The model with the same parameters, all diagrams and fixed widths. */
  get plain(): FeynmanModel {
    const choices = { restrictions: {}, widthScheme: 'fixed', widthFactors: undefined } as const;
    return (this.settings.plain ??= this.copy(choices));
  }

  /** The mass of a species; one that the model lacks keeps its own. */
  massOf(species: AbstractParticleType): number {
    const masses = (this.settings.masses ??= new WeakMap());
    let value = masses.get(species);
    if (value === undefined) {
      const name = catalogueOf(this.rules).find(species)?.entry.mass;
      masses.set(species, (value = name === undefined ? null : this.parameters[name]));
    }
    return value ?? mass(species);
  }

  /** The width of a species on its pole; one that the model gives none keeps its own. */
  widthOf(species: AbstractParticleType): number {
    const entry = catalogueOf(this.rules).find(species)?.entry;
    if (entry?.goldstoneOf && this.widthScheme === 'complex-mass')
      return this.widthOf(entry.goldstoneOf);
    const factor = (entry && this.settings.widthFactors?.get(entry)) ?? 1;
    return factor * (entry?.width === undefined ? width(species) : this.parameters[entry.width]);
  }

  /**
   * A copy of the same class with some parameters changed. It shares the compiled kernels. The values
   * are in electron masses, or in the `unit` of the options.
   */
  with(values: ParameterValues, options?: UnitOptions): this {
    const unit = unitOf(options) ?? 1;
    const converted = Object.entries(values).map(([name, value]) => [
      name,
      unit === 1 ? value : value * unit ** (this.inputs[name]?.massDimension ?? 0),
    ]);
    return this.copy({ changes: { ...this.changes, ...Object.fromEntries(converted) } });
  }

  /** A copy in which widths enter amplitudes in another way. */
  withWidthScheme(widthScheme: WidthScheme): this {
    if (widthScheme === 'fixed' || widthScheme === 'complex-mass')
      return this.copy({ widthScheme });
    throw new InvalidInputError(
      `A width scheme is 'fixed' or 'complex-mass', not '${widthScheme}'.`,
    );
  }

  /** @internal A copy in which the widths of some particles are multiplied by factors. */
  withScaledWidths(factors: ReadonlyMap<ParticleEntry, number>): this {
    return this.copy({
      widthFactors: new Map([...(this.settings.widthFactors ?? []), ...factors]),
    });
  }

  /** A copy that keeps only some diagrams. Restrictions add to those that it has. */
  restrictedTo(added: DiagramRestrictions): this {
    refuseUnknownKeys(added, ['maxOrders', 'excluded'], 'A restriction');
    const { maxOrders = {}, excluded = [] } = added;
    const { rules, restrictions } = this;
    const known = [...new Set(rules.vertices.flatMap(({ orders }) => Object.keys(orders ?? {})))];
    for (const [name, order] of Object.entries(maxOrders)) {
      if (!known.includes(name)) {
        throw new InvalidInputError(
          `The model ${this} has no coupling order "${name}"${didYouMean(name, known)}; ` +
            `it has ${known.join(', ') || 'none'}.`,
        );
      }
      if (!Number.isInteger(order) || order < 0)
        throw new InvalidInputError(
          `The highest order of ${name} must be 0, 1, 2, …, not ${order}.`,
        );
    }
    excluded.forEach((species) => catalogueOf(rules).get(species));
    const tighter = Object.entries(maxOrders).filter(
      ([name, order]) => order < (restrictions.maxOrders?.[name] ?? Infinity),
    );
    return this.copy({
      restrictions: {
        maxOrders: { ...restrictions.maxOrders, ...Object.fromEntries(tighter) },
        excluded: [...(restrictions.excluded ?? []), ...excluded],
      },
    });
  }

  /** Its name. */
  override toString(): string {
    return this.rules.name;
  }

  private copy(choices: Partial<Choices>): this {
    const { changes, restrictions, widthScheme, widthFactors } = this.settings;
    const settings: Settings = { changes, restrictions, widthScheme, widthFactors, ...choices };
    const copy: this = Object.create(Object.getPrototypeOf(this));
    Object.assign(copy, this, { settings });
    return copy.checked();
  }

  private checked(): this {
    catalogueOf(this.rules);
    void this.parameters;
    return this;
  }
}

implement(ModelDefinition, FeynmanModel, {
  fundamentalInteractionType: ({ rules }) => rules.interaction ?? rules.name,
  modelParameters: (model) => model.inputs,
  withParameters: (model, values) => model.with(values),
});
