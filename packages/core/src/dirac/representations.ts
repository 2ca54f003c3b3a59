import { AbstractGammaRepresentation } from '@qedjs/base';

/** The default, as in QED.jl: γ⁰ = diag(1, 1, −1, −1) and γᵏ = [[0, −σₖ], [σₖ, 0]]. */
export class DiracGammaRepresentation extends AbstractGammaRepresentation {}

/** The Dirac representation of Bjorken and Drell: the same γ⁰, and γᵏ = [[0, σₖ], [−σₖ, 0]]. */
export class TextbookGammaRepresentation extends AbstractGammaRepresentation {}

/** The chiral representation: γ⁰ = [[0, 1], [1, 0]], γᵏ = [[0, σₖ], [−σₖ, 0]], γ₅ = diag(−1, −1, 1, 1). */
export class ChiralGammaRepresentation extends AbstractGammaRepresentation {}

/** The default `DiracGammaRepresentation`. */
export const diracRepresentation = new DiracGammaRepresentation();
/** The `TextbookGammaRepresentation`. */
export const textbookRepresentation = new TextbookGammaRepresentation();
/** The `ChiralGammaRepresentation`. */
export const chiralRepresentation = new ChiralGammaRepresentation();
