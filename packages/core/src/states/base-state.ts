import {
  AbstractDefinitePolarization,
  AbstractDefiniteSpin,
  type AbstractFourMomentum,
  AbstractGammaRepresentation,
  AbstractModelDefinition,
  AbstractParticleType,
  AbstractSpinOrPolarization,
  AllPolarization,
  AllSpin,
  Any,
  baseState,
  defineMethod,
  Helicity,
  type Incoming,
  allStatesOf,
  InvalidInputError,
  isIncoming,
  isOutgoing,
  isSynced,
  LorentzVectorLike,
  mass,
  type Outgoing,
  ParticleDirection,
  PolarizationX,
  rest,
  spinDown,
  spinStates,
  spinUp,
  union,
} from '@qedjs/base';
import type { AdjointBiSpinor, BiSpinor } from '../dirac/spinors.js';
import { asFourMomentum } from '../lorentz/four-momentum.js';
import type { SLorentzVector } from '../dirac/lorentz-vector.js';
import type { Complex } from '../numerics/complex.js';
import { Photon } from '../particles/species.js';
import { AntiFermion, Fermion } from '../particles/statistics.js';
import { type SpinorConventions, uSpinor, vSpinor } from './dirac-spinors.js';
import { helicityVector, linearPolarizations } from './polarization-vectors.js';

/** The last argument of `baseState`. A model or a representation may also be passed on its own. */
export interface StateConventions extends SpinorConventions {
  /** The model whose mass the species has. */
  readonly model?: AbstractModelDefinition;
}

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

type BuiltInRows = Rows<'u', Fermion, Incoming, BiSpinor> &
  Rows<'uBar', Fermion, Outgoing, AdjointBiSpinor> &
  Rows<'v', AntiFermion, Outgoing, BiSpinor> &
  Rows<'vBar', AntiFermion, Incoming, AdjointBiSpinor> &
  Rows<'epsilon', Photon, ParticleDirection, SLorentzVector<number | Complex>, SLorentzVector>;

declare module '@qedjs/base' {
  interface BaseStateMethods extends BuiltInRows {
    /** A linearly polarised photon. */
    linear: Row<Photon, ParticleDirection, AbstractDefinitePolarization, SLorentzVector>;
    /** A circularly polarised photon. */
    circular: Row<Photon, ParticleDirection, Helicity, SLorentzVector<Complex>>;
  }
}

function conventionsOf(given: Conventions = {}): StateConventions {
  if (given instanceof AbstractModelDefinition) return { model: given };
  return given instanceof AbstractGammaRepresentation ? { representation: given } : given;
}

function noState(species: AbstractParticleType, setting: AbstractSpinOrPolarization): Error {
  const advice = isSynced(setting) ? '; spinPolsIter turns it into definite settings' : '';
  return new InvalidInputError(`The ${species} has no state for "${setting}"${advice}.`);
}

function fermionState(
  species: Fermion | AntiFermion,
  direction: ParticleDirection,
  p: AbstractFourMomentum,
  setting: AbstractSpinOrPolarization,
  conventions: StateConventions,
): unknown {
  if (setting instanceof AllSpin)
    return [spinUp, spinDown].map((spin) => fermionState(species, direction, p, spin, conventions));
  const isDefinite = setting instanceof AbstractDefiniteSpin || setting instanceof Helicity;
  if (!isDefinite || spinStates(species) > 2) throw noState(species, setting);
  if (!isIncoming(direction) && !isOutgoing(direction))
    throw new InvalidInputError(`The state of the ${species} needs a direction: in or out.`);

  const m = conventions.model ? mass(species, conventions.model) : mass(species);
  const spin = setting instanceof Helicity ? setting.value : setting;
  const isParticle = species instanceof Fermion;
  const column = (isParticle ? uSpinor : vSpinor)(p, m, spin, conventions);
  return isParticle === isIncoming(direction) ? column : column.adjoint(conventions.representation);
}

const state = [ParticleDirection, LorentzVectorLike, AbstractSpinOrPolarization] as const;

defineMethod(
  baseState,
  [union(Fermion, AntiFermion), ...state, rest(Any)],
  (species, direction, p, setting, ...[given]) =>
    fermionState(
      species,
      direction,
      asFourMomentum(p),
      setting,
      conventionsOf(given as Conventions),
    ),
);

defineMethod(baseState, [Photon, ...state, rest(Any)], (species, direction, p, setting) => {
  const k = asFourMomentum(p);
  if (setting instanceof AllPolarization) return linearPolarizations(k);
  if (setting instanceof AbstractDefinitePolarization)
    return linearPolarizations(k)[setting instanceof PolarizationX ? 0 : 1];
  if (!(setting instanceof Helicity)) throw noState(species, setting);
  const epsilon = helicityVector(k, 0, setting.value);
  return isOutgoing(direction) ? epsilon.conj() : epsilon;
});

defineMethod(
  baseState,
  [AbstractParticleType, ParticleDirection, LorentzVectorLike],
  (species, direction, p) => baseState(species, direction, p, allStatesOf(species)),
);
