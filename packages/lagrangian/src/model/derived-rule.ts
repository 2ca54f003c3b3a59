import type { FeynmanGraph } from '@qedjs/amplitudes';
import { Printable } from '@qedjs/base';
import { unflatten } from '../algebra/combinatorics.js';
import type { Formula } from '../algebra/formula.js';
import type { Group } from '../groups/representation.js';
import { caption, latex, type Notation, plainText } from '../algebra/notation.js';
import { componentCounts, printColour } from '../theory/colour.js';
import type { Interaction } from './content.js';
import { graphLine } from './graph-line.js';
import type { LorentzName } from './lorentz.js';
import { printVertex } from './print-vertex.js';

const LONGEST_CAPTION = 120;

/** One summand of a Feynman rule: coupling × colour × Lorentz structure. */
export interface DerivedRuleTerm {
  /** The coupling, with the i of iℒ. */
  readonly coupling: Formula;
  /** The Lorentz structure. */
  readonly lorentz: LorentzName;
  /** The colour tensor as it is printed; empty if no leg has colour. */
  readonly colour: string;
  /** The components of the colour tensor that are not zero, with each leg's index counted from 1. */
  readonly components: readonly (readonly [indices: readonly number[], value: Formula])[];
}

/** The Feynman rule of a vertex, with all particles and momenta entering it. */
export class DerivedRule extends Printable {
  /** @internal */
  constructor(
    private readonly vertex: Interaction,
    private readonly groups: readonly Group[],
  ) {
    super();
  }

  /** The names of the particles, in the order antifermion, fermion, vectors, scalars. */
  get particles(): string[] {
    return this.vertex.legs.map(({ name }) => name);
  }

  /** The summands. */
  get terms(): DerivedRuleTerm[] {
    const { legs, terms } = this.vertex;
    return terms.map(({ coupling, lorentz, colour }) => ({
      coupling,
      lorentz,
      colour: printColour(
        colour,
        legs,
        legs.map((_, k) => k + 1),
        this.groups,
        plainText,
      ).join(' '),
      components: [...colour.components].map(([position, value]) => [
        unflatten(position, componentCounts(legs)).map((index) => index + 1),
        value,
      ]),
    }));
  }

  /** The vertex with its value as the caption if that is short, for `drawDiagrams`. */
  get graph(): FeynmanGraph {
    const lines = this.vertex.legs.map((leg, k) => graphLine(leg, `i${k}`, 'v0'));
    const value = this.print(caption);
    const fits = value.replace(/[_^{}]/g, '').length <= LONGEST_CAPTION;
    return { title: fits ? value : undefined, lines };
  }

  /** As in `u~ u A: 2*i*e/3 gamma^mu3`. */
  override toString(): string {
    return `${this.particles.join(' ')}: ${this.print(plainText)}`;
  }

  /** Its value as LaTeX, for math mode. */
  toLatex(): string {
    return this.print(latex);
  }

  private print(notation: Notation): string {
    const { legs } = this.vertex;
    const momenta = legs.map((_, leg) => legs.map((_, k) => Number(k === leg)));
    return printVertex(
      this.vertex,
      { labels: legs.map((_, k) => k + 1), momenta },
      this.groups,
      notation,
    );
  }
}
