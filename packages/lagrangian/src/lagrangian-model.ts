import { FeynmanModel } from '@qedjs/amplitudes';
import {
  type AbstractParticleType,
  InvalidInputError,
  modelParticles,
  type ParameterValues,
  particleSymbol,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { GeV, type UnitOptions } from '@qedjs/core';
import type { Formula } from './algebra/formula.js';
import type { Graph } from './amplitude/graph.js';
import { contentFor, quantumNamed, readReaction } from './amplitude/reaction.js';
import type { SquaredAmplitude } from './amplitude/squared-amplitude.js';
import {
  assertSquarable,
  type SquaringOptions,
  SymbolicAmplitude,
} from './amplitude/symbolic-amplitude.js';
import { theoryLatex, theoryText } from './theory/print-theory.js';
import type { ModelContent } from './model/content.js';
import { DerivedRule } from './model/derived-rule.js';
import { aliasesOf, engineTable, unsetError } from './model/engine-table.js';
import { withValues } from './model/revised-content.js';
import { orderIn } from './model/vertices.js';

/** value/unit, as the short decimal that it was made from if there is one. */
function inUnit(value: number, unit: number): number {
  const short = Number((value / unit).toPrecision(15));
  return short * unit === value ? short : value / unit;
}

/**
 * A finished theory. It gives Feynman rules and formulas, in GeV, and is a model like any other
 * for processes, cross sections and events, in electron masses.
 */
export class LagrangianModel extends FeynmanModel {
  /** The Feynman rules of its vertices. */
  readonly vertexRules: readonly DerivedRule[];

  /** @internal */
  constructor(private readonly original: ModelContent) {
    super(engineTable(original));
    this.vertexRules = original.vertices.map(
      (vertex) => new DerivedRule(vertex, original.state.groups),
    );
  }

  /** The species of a particle, for use in a process. */
  species(particle: string): AbstractParticleType {
    const { name } = quantumNamed(this.original, particle);
    return modelParticles(this).filter((species) => particleSymbol(species) === name)[0];
  }

  /** The rule for these entering particles, given in any order; none if they have no vertex. */
  rule(...particles: string[]): DerivedRule | undefined {
    const wanted = `${particles.map((name) => quantumNamed(this.original, name).name).sort()}`;
    return this.vertexRules.find((rule) => `${rule.particles.sort()}` === wanted);
  }

  /** The mass of a particle, in the parameters. */
  massFormula(particle: string): Formula {
    return quantumNamed(this.current(), particle).mass;
  }

  /** The mass of a species in electron masses. It throws if that needs a parameter without a value. */
  override massOf(species: AbstractParticleType): number {
    const value = super.massOf(species);
    if (!Number.isNaN(value)) return value;
    const { symbols } = this.massFormula(particleSymbol(species));
    throw unsetError(symbols.filter((name) => Number.isNaN(this.parameters[name]))[0]);
  }

  /** A copy with some parameters changed: `with({ M_W: 80 * GeV })`, or `with({ 'mass.W': 80 }, { unit: GeV })`. */
  override with(values: ParameterValues, options?: UnitOptions): this {
    const aliases = [...aliasesOf(this.original)].filter(([alias]) =>
      Object.hasOwn(this.inputs, alias),
    );
    const all = new Map(Object.entries(values));
    for (const [alias, name] of aliases.filter(([alias]) => all.has(alias))) {
      if ((all.get(name) ?? values[alias]) !== values[alias])
        throw new InvalidInputError(`${alias} is ${name}, which is given two different values.`);
      all.set(name, values[alias]);
    }
    for (const [alias, name] of aliases) {
      const value = all.get(name);
      if (value !== undefined) all.set(alias, value);
    }
    return super.with(Object.fromEntries(all), options);
  }

  /** The tree amplitude of a process such as `'u u~ -> d d~'`. */
  amplitude(process: string): SymbolicAmplitude {
    refuseSurplus('amplitude', arguments, 1, 'To leave out diagrams, call restrictedTo first.');
    if (this.widthScheme !== 'fixed')
      throw new InvalidInputError('Formulas have fixed widths, and not the complex-mass scheme.');
    const content = contentFor(this.current(), process);
    const { excluded = [], maxOrders = {} } = this.restrictions;
    const fields = excluded.map((species) => quantumNamed(content, particleSymbol(species)).field);
    const isKept = ({ nodes, propagators }: Graph): boolean =>
      propagators.every(({ particle }) => !fields.includes(particle.field)) &&
      Object.entries(maxOrders).every(
        ([name, most]) => nodes.reduce((sum, { vertex }) => sum + orderIn(vertex, name), 0) <= most,
      );
    return new SymbolicAmplitude(readReaction(content, process), content, isKept);
  }

  /** Short for `amplitude(process).squared(options)`. */
  squaredAmplitude(process: string, options?: SquaringOptions): SquaredAmplitude {
    assertSquarable(readReaction(this.current(), process));
    return this.amplitude(process).squared(options);
  }

  /** The groups, parameters, fields and Lagrangian, with the gauge fixed. `console.log` shows this. */
  describe(): string {
    return theoryText(this.current().state);
  }

  /** The Lagrangian as LaTeX, for math mode. */
  toLatex(): string {
    return theoryLatex(this.original.state);
  }

  /** The content for the parameters that this copy has been given by `with`. */
  private current(): ModelContent {
    const { original, inputs, rules } = this;
    const widths = new Map(original.quanta.map((x) => [`width.${x.field.name}`, x.freeWidth]));
    const changes = Object.entries(inputs).flatMap(([name, { value, massDimension }]) => {
      const before = rules.parameters?.[name];
      const symbol = name.includes('.') ? widths.get(name) : name;
      if (!symbol || (typeof before === 'object' && Object.is(before.value, value))) return [];
      return [[symbol, inUnit(value, GeV ** massDimension)] as const];
    });
    return changes.length === 0 ? original : withValues(original, Object.fromEntries(changes));
  }
}

Object.defineProperty(LagrangianModel.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value: LagrangianModel.prototype.describe,
});
