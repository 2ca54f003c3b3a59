import { type AbstractFourMomentum, InvalidInputError, Printable } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { GeV, type UnitOptions } from '@qedjs/core';
import { unitOf } from '@qedjs/core/internal';
import { range } from '../algebra/combinatorics.js';
import { Formula, type SymbolValues } from '../algebra/formula.js';
import { WideProgram } from '../algebra/wide-program.js';
import type { ModelContent } from '../model/content.js';
import { joinSum, latex } from '../algebra/notation.js';
import { listed, parameterValues, REGULATOR } from '../theory/state.js';
import { invariantName } from './graph.js';
import { type Reaction, reactionText } from './reaction.js';
import { samplePoint } from './sample-point.js';
import type { Square } from './squaring.js';
import { massDimensions } from '../model/mass-dimensions.js';

/** The products s_ij = p_i·p_j of four-momenta or lists [E, px, py, pz], which are numbered from 1. */
export function invariantsOf(
  given: readonly (readonly number[] | AbstractFourMomentum)[],
): Record<string, number> {
  refuseSurplus('invariantsOf', arguments, 1, 'A unit goes to evaluate.');
  const momenta = given.map((p) => ('toArray' in p ? p.toArray() : p));
  const products = momenta.flatMap((q, k) =>
    momenta
      .slice(0, k)
      .map(
        (p, j) =>
          [invariantName(j, k), p[0] * q[0] - p[1] * q[1] - p[2] * q[2] - p[3] * q[3]] as const,
      ),
  );
  return Object.fromEntries(products.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * |M|², summed over final and averaged over initial spins and colours, as a function of the
 * parameters and of s_ij = p_i·p_j, the p being the physical momenta in GeV.
 */
export class SquaredAmplitude extends Printable {
  private program?: WideProgram;
  private dimensions?: Map<string, number>;

  /** @internal */
  constructor(
    /** @internal */
    readonly square: Square,
    private readonly reaction: Reaction,
    private readonly content: ModelContent,
  ) {
    super();
  }

  /** Its summands, each a fraction over the denominators of propagators. */
  get terms(): readonly Formula[] {
    return this.square.terms;
  }

  /** The masses, widths and couplings that are too long to multiply out, by their symbols in `terms`. */
  get abbreviations(): Readonly<Record<string, Formula>> {
    return this.square.abbreviations;
  }

  /** The process, as in `u u~ -> d d~`, with any mass that was taken to be exactly 0. */
  get process(): string {
    return (
      reactionText(this.reaction) + this.content.zeros.map((name) => ` at ${name} = 0`).join('')
    );
  }

  /** The model's values of the parameters, and 0 for the regulator. */
  get defaults(): SymbolValues {
    return { ...Object.fromEntries(this.content.state.parameters), [REGULATOR]: 0 };
  }

  /** @internal The names of all s_ij of the process, whether or not they occur. */
  get invariants(): string[] {
    return range(this.reaction.particles.length)
      .flatMap((k) => range(k).map((j) => invariantName(j, k)))
      .sort();
  }

  /** The s_ij at some physical point, for the model's masses; none if there is no such point. */
  get exampleInvariants(): SymbolValues | undefined {
    const values = parameterValues(this.content.state);
    const masses = this.reaction.particles.map(({ mass }) => mass.evaluate(values).re);
    const momenta = samplePoint(masses, this.reaction.incomingCount);
    const rounded = Object.entries(invariantsOf(momenta ?? [])).map(([name, x]) => [
      name,
      Number(x.toPrecision(15)),
    ]);
    return momenta && Object.fromEntries(rounded);
  }

  /** The sum of the terms as one fraction, without abbreviations. */
  toFormula(): Formula {
    return Formula.sum(this.terms).substitute(this.abbreviations);
  }

  /**
   * Its value for the given s_ij. Parameters that are not given keep the model's values. The values
   * and the result are in GeV, or in the `unit` of the options.
   */
  evaluate(values: SymbolValues = {}, options?: UnitOptions): number {
    const size = (unitOf(options) ?? GeV) / GeV;
    if (size === 1) return this.evaluateInGeV(values);
    const dimensions = (this.dimensions ??= new Map([
      ...massDimensions(this.content),
      ...[...this.invariants, REGULATOR].map((name) => [name, 2] as const),
    ]));
    const inGeV = Object.entries(values).map(([name, x]) => [
      name,
      x && x * size ** (dimensions.get(name) ?? 0),
    ]);
    const dimension = 8 - 2 * this.reaction.particles.length;
    return this.evaluateInGeV(Object.fromEntries(inGeV)) / size ** dimension;
  }

  private evaluateInGeV(values: SymbolValues): number {
    const known = [...Object.keys(this.defaults), ...this.invariants];
    const unknown = Object.keys(values).find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw new InvalidInputError(
        `${unknown} is none of the variables of ${this.process}: ${listed(known)}.`,
      );
    this.program ??= new WideProgram(this.terms, this.abbreviations);
    const value = this.program.evaluate({ ...this.defaults, ...values });
    if (Number.isFinite(value)) return value;
    throw new InvalidInputError(
      `|M|² of ${this.process} is ${value} here: on a pole, or outside the domain of a function.`,
    );
  }

  /** As text that `formula` reads, with a line for each term. Any abbreviations follow. */
  override toString(): string {
    const meanings = Object.entries(this.abbreviations).map(
      ([name, x]) => `\nwhere ${name} = ${x}`,
    );
    return joinSum(this.terms.map(String), '\n') + meanings.join('');
  }

  /** As LaTeX, for math mode. */
  toLatex(): string {
    const sum = joinSum(
      this.terms.map((term) => term.toLatex()),
      ' \\\\\n& ',
    );
    const meanings = Object.entries(this.abbreviations).map(
      ([name, x]) => ` \\\\\n${latex.name(name)} = {} & ${x.toLatex()}`,
    );
    return `\\begin{aligned}\n\\overline{|\\mathcal{M}|^2} = {} & ${sum}${meanings.join('')}\n\\end{aligned}`;
  }
}
