// `baseState` and `propagator` for every species, by its spin. The formulas are those of lines/.
import {
  type AbstractDefinitePolarization,
  type AbstractGammaRepresentation,
  type AbstractModelDefinition,
  AbstractParticleType,
  AbstractSpinOrPolarization,
  type AllPolarization,
  type AllSpin,
  allStatesOf,
  Any,
  baseState,
  defineMethod,
  generic,
  type Helicity,
  type Incoming,
  incoming,
  InvalidInputError,
  isAntiParticle,
  isIncoming,
  isOutgoing,
  isParticle,
  LorentzVectorLike,
  mass,
  type Outgoing,
  outgoing,
  ParticleDirection,
  rest,
  union,
} from '@qedjs/base';
import type { SLorentzVector } from '../dirac/lorentz-vector.js';
import type { AdjointBiSpinor, BiSpinor } from '../dirac/spinors.js';
import { momentumValues } from '../dirac/vector-values.js';
import type { Complex } from '../numerics/complex.js';
import type { Photon } from '../particles/species.js';
import type { AntiFermion, Fermion } from '../particles/statistics.js';
import { FourVector } from '../waves/four-vector.js';
import { conventionsOf, spinOf, type StateConventions } from './conventions.js';
import { selectionOf } from './selection.js';
import { type StateKind, statesAt } from './state-formulas.js';

type Conventions = StateConventions | AbstractModelDefinition | AbstractGammaRepresentation;

/** A row of `baseState`'s static types. A setting counts as definite unless it is known to be All. */
type Row<Species, Direction, Setting, State> = (
  species: Species,
  direction: Direction,
  p: LorentzVectorLike,
  setting: Setting,
  conventions?: Conventions,
) => State;

type Rows<Name extends string, Species, Direction, State, Basis = State> = Record<
  Name,
  Row<Species, Direction, AbstractSpinOrPolarization, State>
> &
  Record<`${Name}All`, Row<Species, Direction, AllSpin | AllPolarization, [Basis, Basis]>> &
  Record<
    `${Name}Omitted`,
    (species: Species, direction: Direction, p: LorentzVectorLike) => [Basis, Basis]
  >;

/** A row for a species whose spin is named in the options. */
type RowOfSpin<Spin, Species, Direction, Setting, State> = (
  species: Species,
  direction: Direction,
  p: LorentzVectorLike,
  setting: Setting,
  conventions: StateConventions & { readonly spin: Spin },
) => State;

type RowsOfSpin<Name extends string, Spin, Species, Direction, State> = Record<
  Name,
  RowOfSpin<Spin, Species, Direction, AbstractSpinOrPolarization, State>
> &
  Record<`${Name}All`, RowOfSpin<Spin, Species, Direction, AllSpin | AllPolarization, State[]>>;

type BosonRows<Spin extends number, State> = RowsOfSpin<
  `boson${Spin}`,
  Spin,
  AbstractParticleType,
  ParticleDirection,
  State
>;

type Polarization = SLorentzVector<number | Complex>;

type BuiltInRows = Rows<'u', Fermion, Incoming, BiSpinor> &
  Rows<'uBar', Fermion, Outgoing, AdjointBiSpinor> &
  Rows<'v', AntiFermion, Outgoing, BiSpinor> &
  Rows<'vBar', AntiFermion, Incoming, AdjointBiSpinor> &
  Rows<'epsilon', Photon, ParticleDirection, Polarization, SLorentzVector> &
  BosonRows<0, number> &
  BosonRows<1, Polarization> &
  BosonRows<2, SLorentzVector<Polarization>> &
  RowsOfSpin<'uMu', 1.5, Fermion, Incoming, SLorentzVector<BiSpinor>> &
  RowsOfSpin<'uMuBar', 1.5, Fermion, Outgoing, SLorentzVector<AdjointBiSpinor>> &
  RowsOfSpin<'vMu', 1.5, AntiFermion, Outgoing, SLorentzVector<BiSpinor>> &
  RowsOfSpin<'vMuBar', 1.5, AntiFermion, Incoming, SLorentzVector<AdjointBiSpinor>>;

declare module '@qedjs/base' {
  interface BaseStateMethods extends BuiltInRows {
    /** A linearly polarised photon. */
    linear: Row<Photon, ParticleDirection, AbstractDefinitePolarization, SLorentzVector>;
    /** A circularly polarised photon. */
    circular: Row<Photon, ParticleDirection, Helicity, SLorentzVector<Complex>>;
  }
}

/** Whether a particle enters. A boson of unknown direction counts as entering. */
function enters(
  species: AbstractParticleType,
  direction: ParticleDirection,
  isBoson: boolean,
): boolean {
  if (direction === incoming || direction === outgoing) return direction === incoming;
  if (isBoson || isIncoming(direction) || isOutgoing(direction)) return !isOutgoing(direction);
  throw new InvalidInputError(`The state of the ${species} needs a direction: in or out.`);
}

function stateOf(
  species: AbstractParticleType,
  direction: ParticleDirection,
  p: LorentzVectorLike,
  setting: AbstractSpinOrPolarization,
  given?: unknown,
): unknown {
  const conventions = conventionsOf(given, 'baseState');
  const { model, reversed = false } = conventions;
  const spin = spinOf(species, conventions);
  const isBoson = Number.isInteger(spin);
  if (reversed && (isBoson || !isParticle(species) || !isAntiParticle(species)))
    throw new InvalidInputError(
      `The option reversed is for Majorana fermions, not the ${species}.`,
    );
  const m = model ? mass(species, model) : mass(species);
  const { basis, index } = selectionOf(species, spin, m, setting, model);
  if (spin === 0) return typeof index === 'number' ? 1 : [1];
  const kind: StateKind = {
    spin,
    basis: reversed && basis === 'spin' ? 'conjugate' : basis,
    incoming: enters(species, direction, isBoson),
    antiparticle: !isBoson && (reversed || !isParticle(species)),
  };
  // Transverse polarisations do not depend on the mass.
  return statesAt(kind, momentumValues(p), isBoson && basis === 'spin' ? 0 : m, conventions, index);
}

const Momentum = union(LorentzVectorLike, FourVector);
const state = [AbstractParticleType, ParticleDirection, Momentum] as const;

// The general method is the least specific that there can be, so that it ties with none of a user's.
// It hands over to a function of the same name, whose methods have the real signatures.
const standardState = generic('baseState');

defineMethod(standardState, state, (species, direction, p) =>
  baseState(species, direction, p, allStatesOf(species)),
);
defineMethod(standardState, [...state, AbstractSpinOrPolarization], stateOf);
defineMethod(standardState, [...state, AbstractSpinOrPolarization, Any], stateOf);

defineMethod(baseState, [AbstractParticleType, Any, Any, rest(Any)], standardState as never);
