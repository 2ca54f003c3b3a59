import type { AbstractParticleType, ModelParameter, ParameterValues } from '@qedjs/base';
import type { Complex } from '@qedjs/core';
import type { FieldRules } from '@qedjs/core/internal';
import type { ColourTensor } from '../colour/colour-tensor.js';
import type { LorentzStructure } from '../vertices/edge.js';

/** A particle of a model, together with its antiparticle. */
export interface ParticleEntry {
  /** The particle. Its charge and number of colours are those of the species. */
  readonly species: AbstractParticleType;
  /** By default `antiParticle(species)`. */
  readonly antiparticle?: AbstractParticleType;
  /** Its wave functions and propagator, such as `spinField(1 / 2)`. */
  readonly field: FieldRules;
  /** The name of the parameter that is its mass. By default it has the species' mass. */
  readonly mass?: string;
  /** The name of the parameter that is its width. By default it has none. */
  readonly width?: string;
  /** For a Goldstone boson, its vector. It is then no product of a decay, and shares the vector's complex mass. */
  readonly goldstoneOf?: AbstractParticleType;
}

/**
 * A coupling as a function of the parameters. Like `LorentzStructure` it is an interface, so that
 * a function can come to carry its formula as a further, optional member.
 */
export interface Coupling {
  /** Its value for the model's parameters, derived ones included. */
  (parameters: ParameterValues): number | Complex;
}

/** The part i × coupling × colour × lorentz of a vertex. */
export interface VertexTerm {
  /** The coefficient in the Lagrangian: the Feynman rule without its i. */
  readonly coupling: Coupling;
  /** Such as `lorentzStructures.ffv`, or a function of your own. */
  readonly lorentz: LorentzStructure;
  /** Needed if a particle of the vertex has colour. */
  readonly colour?: ColourTensor;
}

/** A Feynman rule, whole: already summed over the ways to assign identical particles. */
export interface VertexEntry {
  /**
   * The particles that meet, all taken as incoming. Fermions come in pairs with the antifermion
   * first, so ψ̄γ^μψA_μ is `[positron, electron, photon]`.
   */
  readonly particles: readonly AbstractParticleType[];
  /** The rule is their sum. */
  readonly terms: readonly VertexTerm[];
  /** The powers of named couplings, such as `{ QED: 1 }`, by which diagrams can be restricted. */
  readonly orders?: Readonly<Record<string, number>>;
}

/** A theory as a table of particles and vertices. */
export interface FeynmanRules {
  /** How the model prints. */
  readonly name: string;
  /** Its `fundamentalInteractionType`; by default the name. */
  readonly interaction?: string;
  /**
   * What users may set, with the defaults in electron masses. A bare number is an energy if it is
   * the mass or width of a particle, and otherwise has no unit.
   */
  readonly parameters?: Readonly<Record<string, number | ModelParameter>>;
  /**
   * Further values that follow from those. It may throw `InvalidInputError` to refuse them. In the
   * complex-mass scheme it is also given the derived masses, and may start from them instead.
   */
  readonly derived?: (parameters: ParameterValues) => ParameterValues;
  /** One entry per particle and antiparticle. */
  readonly particles: readonly ParticleEntry[];
  /** One entry per vertex; a vertex and its conjugate are two. */
  readonly vertices: readonly VertexEntry[];
  /** The photon, if all vertices obey its Ward identity. The engine may then choose its gauge. */
  readonly photon?: AbstractParticleType;
}

/**
 * How widths enter amplitudes. `fixed` adds iMΓ to the denominators of timelike propagators.
 * `complex-mass` puts M² − iMΓ for M² everywhere, which keeps gauge invariance.
 */
export type WidthScheme = 'fixed' | 'complex-mass';

/** Which diagrams to keep. */
export interface DiagramRestrictions {
  /** The highest power of each named coupling in the amplitude, such as `{ QED: 0 }`. */
  readonly maxOrders?: Readonly<Record<string, number>>;
  /** Species that no internal line may carry; each stands for its antiparticle too. */
  readonly excluded?: readonly AbstractParticleType[];
}
