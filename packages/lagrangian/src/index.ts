export { Formula, type SymbolValues } from './algebra/formula.js';
export { invariantsOf, type SquaredAmplitude } from './amplitude/squared-amplitude.js';
export type {
  SquaringOptions,
  SymbolicAmplitude,
  SymbolicDiagram,
} from './amplitude/symbolic-amplitude.js';
export { generateLibrary, type LibraryOptions } from './library/generate-library.js';
export type { FinishOptions, ParticleDetails } from './model/content.js';
export type { DerivedRule, DerivedRuleTerm } from './model/derived-rule.js';
export { LagrangianModel } from './lagrangian-model.js';
export type { LorentzName } from './model/lorentz.js';
export { formula, type FormulaLike } from './text/read-formula.js';
export type { QuantumNumbers } from './theory/declaring.js';
export { type FieldDescription, GaugeTheory } from './gauge-theory.js';
