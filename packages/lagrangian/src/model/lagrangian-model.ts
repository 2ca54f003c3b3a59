import { Printable } from '@qedjs/base';
import type { Formula } from '../algebra/formula.js';
import { contentFor, quantumNamed, readReaction } from '../amplitude/reaction.js';
import type { SquaredAmplitude } from '../amplitude/squared-amplitude.js';
import {
  assertSquarable,
  type SquaringOptions,
  SymbolicAmplitude,
} from '../amplitude/symbolic-amplitude.js';
import { theoryLatex, theoryText } from '../theory/print-theory.js';
import type { ModelContent } from './content.js';
import { DerivedRule } from './derived-rule.js';

/** A finished theory: its particles and Feynman rules, for formulas and for numbers. */
export class LagrangianModel extends Printable {
  /** The Feynman rules of its vertices. */
  readonly rules: readonly DerivedRule[];

  /** @internal */
  constructor(private readonly content: ModelContent) {
    super();
    this.rules = content.vertices.map((vertex) => new DerivedRule(vertex, content.state.groups));
  }

  /** The rule for these entering particles, given in any order; none if they have no vertex. */
  rule(...particles: string[]): DerivedRule | undefined {
    const wanted = `${particles.map((name) => quantumNamed(this.content, name).name).sort()}`;
    return this.rules.find((rule) => `${rule.particles.sort()}` === wanted);
  }

  /** The mass of a particle, in the parameters. */
  massFormula(particle: string): Formula {
    return quantumNamed(this.content, particle).mass;
  }

  /** The tree amplitude of a process such as `'u u~ -> d d~'`. */
  amplitude(process: string): SymbolicAmplitude {
    const content = contentFor(this.content, process);
    return new SymbolicAmplitude(readReaction(content, process), content);
  }

  /** Short for `amplitude(process).squared(options)`. */
  squaredAmplitude(process: string, options?: SquaringOptions): SquaredAmplitude {
    assertSquarable(readReaction(this.content, process));
    return this.amplitude(process).squared(options);
  }

  /** The groups, parameters, fields and Lagrangian, with the gauge fixed. */
  override toString(): string {
    return theoryText(this.content.state);
  }

  /** The Lagrangian as LaTeX, for math mode. */
  toLatex(): string {
    return theoryLatex(this.content.state);
  }
}
