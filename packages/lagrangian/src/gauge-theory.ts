import { InvalidInputError } from '@qedjs/base';
import { Definition, refuseSurplus, refuseUnknownKeys } from '@qedjs/base/internal';
import type { Formula } from './algebra/formula.js';
import { type FinishOptions, finishTheory } from './model/content.js';
import { LagrangianModel } from './lagrangian-model.js';
import type { FormulaLike } from './text/read-formula.js';
import { breakGroup, keepUnbroken } from './theory/breaking.js';
import {
  addGroup,
  addMatter,
  addParameters,
  defineAbbreviation,
  type QuantumNumbers,
  replaceParameter,
} from './theory/declaring.js';
import { quantumNumber } from './theory/field.js';
import { theoryLatex, theoryText } from './theory/print-theory.js';
import { fieldLike, replaceField, rotateFields, shiftScalar } from './theory/replacing.js';
import {
  emptyTheory,
  exchangeFields,
  fieldNamed,
  readCoefficient,
  type TheoryState,
} from './theory/state.js';
import { addKineticMixing, addMass, addTerm, joinWeylFields } from './theory/user-terms.js';

/** What a theory knows of a field. */
export interface FieldDescription {
  /** Its name. */
  readonly name: string;
  /** A left- or right-handed Weyl fermion, a Dirac fermion, a scalar or a vector. */
  readonly kind: 'left' | 'right' | 'dirac' | 'scalar' | 'vector';
  /** Whether it differs from its conjugate. */
  readonly isComplex: boolean;
  /** By unbroken group: its charge, such as `1/6`, or its representation, such as `3~`. */
  readonly quantumNumbers: Readonly<Record<string, string>>;
}

/**
 * A gauge theory under construction, in GeV and with D_μ = ∂_μ − i g Aᵃ_μ Tᵃ. Each step changes
 * its Lagrangian and returns the theory, or throws and changes nothing.
 */
export class GaugeTheory extends Definition {
  private state = emptyTheory;

  /** Adds a gauged group X, with the boson `A_X` and the coupling `g_X`. */
  addGroup(name: string, type: 'U(1)' | `SU(${number})`): this {
    return this.become(addGroup(this.state, name, type));
  }

  /** Adds a fermion with its kinetic and gauge terms. It is a singlet of the groups not named. */
  addFermion(name: string, kind: 'left' | 'right' | 'dirac', numbers: QuantumNumbers = {}): this {
    if (!['left', 'right', 'dirac'].includes(kind))
      throw new InvalidInputError(
        `A fermion is 'left', 'right' or 'dirac', not ${JSON.stringify(kind)}.`,
      );
    return this.become(addMatter(this.state, { name, kind, isComplex: true }, numbers));
  }

  /** Adds a complex scalar with its kinetic and gauge terms. */
  addScalar(name: string, numbers: QuantumNumbers = {}): this {
    return this.become(addMatter(this.state, { name, kind: 'scalar', isComplex: true }, numbers));
  }

  /** Adds a real scalar: a singlet, an adjoint, or of whole isospin. */
  addRealScalar(name: string, numbers: QuantumNumbers = {}): this {
    return this.become(addMatter(this.state, { name, kind: 'scalar', isComplex: false }, numbers));
  }

  /** Declares real parameters, or sets their values. Formulas need no values: `undefined` will do. */
  addParameters(values: Readonly<Record<string, number | undefined>>): this {
    refuseSurplus('addParameters', arguments, 1, 'The values of a theory are in GeV.');
    return this.become(addParameters(this.state, values));
  }

  /** Names formulas for use in later ones, as in `{ sW: 'sin(thetaW)' }`. They may be complex. */
  define(abbreviations: Readonly<Record<string, FormulaLike>>): this {
    const entries = Object.entries(abbreviations);
    return this.become(
      entries.reduce((state, [name, x]) => defineAbbreviation(state, name, x), this.state),
    );
  }

  /**
   * Adds mass, Yukawa or potential terms to the Lagrangian, as in `'-y bar(L) H e_R + h.c.'` or
   * `'-lambda (conj(H) H)^2'`. Terms that break an unbroken group or are not Hermitian are refused.
   */
  addTerm(text: string): this {
    refuseSurplus('addTerm', arguments, 1, 'Write "+ h.c." in the text.');
    return this.become(addTerm(this.state, text));
  }

  /** Adds the mass term of a boson or of a Dirac fermion. */
  addMass(field: string, mass: FormulaLike): this {
    refuseSurplus('addMass', arguments, 2);
    return this.become(addMass(this.state, field, this.formula(mass)));
  }

  /** Joins two Weyl fields into a Dirac field by a mass, which may be 0: `u_L` and `u_R` become `u`. */
  addDiracMass(left: string, right: string, mass: FormulaLike, name?: string): this {
    const [joined, field] = joinWeylFields(this.state, [left, right], name);
    return this.become(addMass(joined, field, this.formula(mass)));
  }

  /** Adds −(ε/2) F·F′ for the bosons of two U(1) groups. `rotateFields` must remove it again. */
  addKineticMixing(boson: string, other: string, epsilon: FormulaLike): this {
    return this.become(addKineticMixing(this.state, [boson, other], this.formula(epsilon)));
  }

  /** Adds a field of the same kind and quantum numbers as another, without terms, for `replaceField`. */
  addFieldLike(name: string, original: string, options: { readonly complex?: boolean } = {}): this {
    refuseUnknownKeys(options, ['complex'], 'A new field');
    const field = fieldLike(fieldNamed(this.state, original), name, options.complex);
    return this.become(exchangeFields(this.state, [], [field]));
  }

  /** Renames a field. */
  rename(field: string, name: string): this {
    const old = fieldNamed(this.state, field);
    return this.become(exchangeFields(this.state, [old], [{ ...old, name }]));
  }

  /** Lets later steps violate a group. Its multiplets split into `name_1`, `name_2`, …. */
  breakGroup(group: string): this {
    return this.become(breakGroup(this.state, group));
  }

  /**
   * Declares the U(1) that survives a breaking, by its boson and coupling: `('Q', 'A', 'e')`.
   * The charges are read off the Lagrangian, and all terms must conserve them from then on.
   */
  keepUnbroken(group: string, boson: string, coupling: FormulaLike): this {
    return this.become(keepUnbroken(this.state, group, boson, this.formula(coupling)));
  }

  /** Replaces a field, and its field strength, by a linear combination such as `'(W + conj(W))/sqrt(2)'`. */
  replaceField(field: string, combination: string): this {
    return this.become(replaceField(this.state, field, combination));
  }

  /** Replaces fields by new ones: `from[i]` = Σ `matrix[i][j]` `to[j]`. */
  rotateFields(
    from: readonly string[],
    to: readonly string[],
    matrix: readonly (readonly FormulaLike[])[],
  ): this {
    return this.become(rotateFields(this.state, from, to, matrix));
  }

  /**
   * Expands a scalar about its vacuum value: φ → value + φ if it is real, and if it is complex
   * φ → value + (re + i im)/√2, with two real fields that `names` names.
   */
  shiftScalar(field: string, value: FormulaLike, names?: readonly string[]): this {
    return this.become(shiftScalar(this.state, field, this.formula(value), names));
  }

  /** Replaces a coupling or another parameter by a formula, in the Lagrangian and in later input. */
  replaceParameter(name: string, value: FormulaLike): this {
    return this.become(replaceParameter(this.state, name, value));
  }

  /** The names of the fields. */
  get fieldNames(): string[] {
    return this.state.fields.map(({ name }) => name);
  }

  /** Looks a field up. */
  field(name: string): FieldDescription {
    const field = fieldNamed(this.state, name);
    const numbers = this.state.groups.map(
      (g) => [g.name, quantumNumber({ field, isConjugate: false }, g)] as const,
    );
    return {
      name,
      kind: field.kind,
      isComplex: field.isComplex,
      quantumNumbers: Object.fromEntries(numbers),
    };
  }

  /** Reads a formula in the parameters, with abbreviations and replacements carried out. */
  formula(source: FormulaLike): Formula {
    return readCoefficient(this.state, source);
  }

  /** Derives the particles and Feynman rules. The theory stays as it is, and may be taken further. */
  finish(options: FinishOptions = {}): LagrangianModel {
    return new LagrangianModel(finishTheory(this.state, options));
  }

  /** The groups, parameters, fields and Lagrangian. */
  override toString(): string {
    return theoryText(this.state);
  }

  /** The Lagrangian as LaTeX, for math mode. */
  toLatex(): string {
    return theoryLatex(this.state);
  }

  private become(state: TheoryState): this {
    this.state = state;
    return this;
  }
}
