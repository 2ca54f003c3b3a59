// `baseState` and `propagator` for every species, by its spin. The formulas are those of lines/.
import {
  AbstractDefinitePolarization,
  AbstractDefiniteSpin,
  type AbstractGammaRepresentation,
  type AbstractModelDefinition,
  AbstractParticleType,
  AbstractSpinOrPolarization,
  AllPolarization,
  AllSpin,
  allStatesOf,
  Any,
  baseState,
  defineMethod,
  generic,
  Helicity,
  type Incoming,
  InvalidInputError,
  isAntiParticle,
  isFermion,
  isIncoming,
  isOutgoing,
  isParticle,
  isSynced,
  LorentzVectorLike,
  mass,
  type Outgoing,
  ParticleDirection,
  PolarizationX,
  rest,
  spinIndex,
  spinStates,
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
import { type Basis, helicityIndex, statesAt } from './state-formulas.js';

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

function noState(species: AbstractParticleType, setting: AbstractSpinOrPolarization): Error {
  const advice = isSynced(setting) ? '; spinPolsIter turns it into definite settings' : '';
  return new InvalidInputError(`The ${species} has no state for "${setting}"${advice}.`);
}

/** Whether a fermion has the wave function of an antiparticle. */
function countsAsAntiparticle(
  species: AbstractParticleType,
  direction: ParticleDirection,
  { reversed = false }: StateConventions,
): boolean {
  if (!isIncoming(direction) && !isOutgoing(direction))
    throw new InvalidInputError(`The state of the ${species} needs a direction: in or out.`);
  if (!reversed) return !isParticle(species);
  if (isParticle(species) && isAntiParticle(species)) return true;
  throw new InvalidInputError(`The option reversed is for Majorana fermions, not the ${species}.`);
}

function hasTwoStates(
  species: AbstractParticleType,
  spin: number,
  model?: AbstractModelDefinition,
): boolean {
  if (spin <= 1 / 2) return spin === 1 / 2;
  return (model ? spinStates(species, model) : spinStates(species)) === 2;
}

const BOTH = [0, 1];

function stateOf(
  species: AbstractParticleType,
  direction: ParticleDirection,
  p: LorentzVectorLike,
  setting: AbstractSpinOrPolarization,
  given: unknown,
): unknown {
  const conventions = conventionsOf(given, 'baseState');
  const { model, reversed } = conventions;
  const spin = spinOf(species, conventions);
  const isBoson = Number.isInteger(spin);
  if (isBoson && reversed)
    throw new InvalidInputError(`The ${species} has no fermion flow to reverse.`);
  let m = model ? mass(species, model) : mass(species);
  let basis: Basis = 'helicity';
  let index: number | number[];

  // The states of a sum are those of spinPolsIter: two by their names, and more by their helicities.
  const isAll =
    setting instanceof AllSpin
      ? !isBoson || spin === 0
      : setting instanceof AllPolarization && !isFermion(species);
  if (setting instanceof Helicity) index = helicityIndex(spin, m, setting.value);
  else if (isAll && !hasTwoStates(species, spin, model))
    index = Array.from({ length: 2 * spin + 1 }, (_, i) => helicityIndex(spin, m, spin - i));
  else if (isBoson) {
    const isLinear =
      setting instanceof AbstractDefinitePolarization &&
      (spin === 1 || hasTwoStates(species, spin, model));
    if (!isAll && !isLinear) throw noState(species, setting);
    // Transverse polarisations do not depend on the mass.
    m = 0;
    basis = 'spin';
    index = isAll ? BOTH : setting instanceof PolarizationX ? 0 : 1;
  } else {
    if (!isAll && !(setting instanceof AbstractDefiniteSpin && hasTwoStates(species, spin, model)))
      throw noState(species, setting);
    const both = spin === 1 / 2 || m === 0 ? BOTH : [0, 2 * spin];
    if (spin === 1 / 2) basis = reversed ? 'conjugate' : 'spin';
    index = isAll ? both : both[spinIndex(setting as AbstractDefiniteSpin) - 1];
  }

  if (spin === 0) return isAll ? [1] : 1;
  const antiparticle = !isBoson && countsAsAntiparticle(species, direction, conventions);
  const kind = { spin, basis, incoming: !isOutgoing(direction), antiparticle };
  return statesAt(kind, momentumValues(p), m, conventions, index);
}

const Momentum = union(LorentzVectorLike, FourVector);
const state = [AbstractParticleType, ParticleDirection, Momentum] as const;

// The general method is the least specific that there can be, so that it ties with none of a user's.
// It hands over to a function of the same name, whose methods have the real signatures.
const standardState = generic('baseState');

defineMethod(standardState, state, (species, direction, p) =>
  baseState(species, direction, p, allStatesOf(species)),
);
defineMethod(
  standardState,
  [...state, AbstractSpinOrPolarization],
  (species, direction, p, setting) => stateOf(species, direction, p, setting, undefined),
);
defineMethod(standardState, [...state, AbstractSpinOrPolarization, Any], stateOf);

defineMethod(baseState, [AbstractParticleType, Any, Any, rest(Any)], standardState as never);
