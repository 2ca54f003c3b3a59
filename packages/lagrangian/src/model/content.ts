import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { type Formula, symbol, ZERO } from '../algebra/formula.js';
import { sqrt } from '../algebra/functions.js';
import { chargeOf } from '../groups/representation.js';
import type { FormulaLike } from '../text/read-formula.js';
import { addParameters } from '../theory/declaring.js';
import { type Field, isFermionField, type Leg, representationOf } from '../theory/field.js';
import {
  fieldNamed,
  groupNamed,
  parameterValues,
  readCoefficient,
  type TheoryState,
  unusedName,
} from '../theory/state.js';
import { inMassBasis, massCoefficient, type VectorGauge } from './spectrum.js';
import { type DerivedVertex, deriveVertices } from './vertices.js';

/** What the Lagrangian does not say about the particle of a field. */
export interface ParticleDetails {
  /** Its name in processes; by default that of the field. */
  readonly name?: string;
  /** The name of its antiparticle; by default with `+` and `-` exchanged, or with a `~` added. */
  readonly antiparticle?: string;
  /** Its width: a formula, or a number in GeV, which becomes the parameter `Gamma_<field>`. */
  readonly width?: FormulaLike;
  /** Its code in event files. */
  readonly pdgCode?: number;
}

/** The choices that finish a theory. */
export interface FinishOptions {
  /** How messages and event files call the model. */
  readonly name?: string;
  /**
   * The propagators of massive vectors. `unitary`, the default, has −g + qq/M² and removes the
   * Goldstone bosons. `feynman` has −g, and gives any Goldstone bosons the mass of their vector.
   */
  readonly gauge?: 'unitary' | 'feynman';
  /** The unbroken U(1) whose charge is the electric one; by default the only one, if there is one. */
  readonly electricCharge?: string;
  /** Details of particles, by the name of their field. */
  readonly particles?: Readonly<Record<string, ParticleDetails>>;
}

/** A particle or an antiparticle of a finished model. */
export interface Quantum extends Leg {
  readonly name: string;
  readonly antiparticle: Quantum;
  readonly mass: Formula;
  readonly massSquared: Formula;
  readonly width: Formula;
  /** Unless the width is a formula, the symbol that it has once it is given a value. */
  readonly freeWidth?: string;
  readonly charge: number;
  /** That of the particle, also for the antiparticle. */
  readonly pdgCode?: number;
}

export interface Interaction extends DerivedVertex {
  /** The particles that enter it. */
  readonly legs: readonly Quantum[];
}

/** All that amplitudes are made of. */
export interface ModelContent {
  readonly state: TheoryState;
  readonly gauge: VectorGauge;
  readonly quanta: readonly Quantum[];
  readonly vertices: readonly Interaction[];
  /** The parameters that were taken to be exactly 0. */
  readonly zeros: readonly string[];
  readonly name: string;
}

/** A mass with the sign that makes it positive at the values of the parameters. */
export const positive = (mass: Formula, state: TheoryState): Formula =>
  mass.evaluate(parameterValues(state)).re < 0 ? mass.neg() : mass;

/** A width, and the theory with the parameter that it becomes if it is a number. */
function readWidth(
  state: TheoryState,
  field: Field,
  given?: FormulaLike,
): [Pick<Quantum, 'width' | 'freeWidth'>, TheoryState] {
  if (given !== undefined && typeof given !== 'number')
    return [{ width: readCoefficient(state, given) }, state];
  const freeWidth = unusedName(state, `Gamma_${field.name}`);
  if (given === undefined) return [{ width: ZERO, freeWidth }, state];
  if (given < 0) throw new InvalidInputError(`The width of ${field.name} must not be negative.`);
  return [{ width: symbol(freeWidth), freeWidth }, addParameters(state, { [freeWidth]: given })];
}

const oppositeName = (name: string): string =>
  /[+-]$/.test(name) ? name.replace(/[+-](?=[+-]*$)/g, (c) => (c === '+' ? '-' : '+')) : `${name}~`;

function quantaOf(
  state: TheoryState,
  field: Field,
  details: ParticleDetails,
  widths: Pick<Quantum, 'width' | 'freeWidth'>,
  electric?: string,
): Quantum[] {
  const coefficient = massCoefficient(state, field);
  const massSquared = isFermionField(field) ? coefficient.pow(2) : coefficient;
  if (massSquared.evaluate(parameterValues(state)).re < 0)
    throw new InvalidInputError(
      `The squared mass of ${field.name}, ${massSquared}, is negative, so the vacuum is unstable.`,
    );
  if (details.antiparticle !== undefined && !field.isComplex)
    throw new InvalidInputError(`${field.name} is real, and its own antiparticle.`);
  const { name = field.name, antiparticle = oppositeName(name), pdgCode } = details;
  if (pdgCode !== undefined && !(Number.isInteger(pdgCode) && pdgCode !== 0))
    throw new InvalidInputError(
      `The pdgCode of ${field.name} is a whole number other than 0, not ${pdgCode}.`,
    );
  const mass = positive(isFermionField(field) ? coefficient : sqrt(coefficient), state);
  const pair = (field.isComplex ? [name, antiparticle] : [name]).map((each, k) => {
    if (!/^\p{L}[\p{L}\d_~+'*-]{0,63}~?$/u.test(each))
      throw new InvalidInputError(
        `${JSON.stringify(each)} cannot name a particle: a letter comes first, then letters, digits or _~+-'*.`,
      );
    const leg = { field, isConjugate: k === 1 };
    const charge = chargeOf(
      electric === undefined ? undefined : representationOf(leg, electric),
    ).evaluate().re;
    return {
      ...leg,
      name: each,
      mass,
      massSquared,
      ...widths,
      charge,
      pdgCode,
    };
  });
  return pair.map(
    (x, k) => Object.assign(x, { antiparticle: pair[pair.length - 1 - k] }) as Quantum,
  );
}

function electricGroup(state: TheoryState, asked?: string): string | undefined {
  const abelian = state.groups.filter(({ degree }) => degree === 1);
  if (asked === undefined) return abelian.length === 1 ? abelian[0].name : undefined;
  if (abelian.includes(groupNamed(state, asked))) return asked;
  throw new InvalidInputError(`The electric charge is that of a U(1), and ${asked} is none.`);
}

export function finishTheory(theory: TheoryState, options: FinishOptions): ModelContent {
  refuseUnknownKeys(options, ['name', 'gauge', 'electricCharge', 'particles'], 'finish');
  const { gauge = 'unitary', particles = {} } = options;
  if (gauge !== 'unitary' && gauge !== 'feynman')
    throw new InvalidInputError(`The gauge is 'unitary' or 'feynman', not ${gauge}.`);
  let state = inMassBasis(theory, gauge);
  const given = new Map(
    Object.entries(particles).map(([name, details]) => {
      refuseUnknownKeys(
        details,
        ['name', 'antiparticle', 'width', 'pdgCode'],
        `The particle ${name}`,
      );
      return [fieldNamed(state, name), details];
    }),
  );
  const electric = electricGroup(state, options.electricCharge);
  const quanta = state.fields.flatMap((field) => {
    const details = given.get(field) ?? {};
    const [widths, extended] = readWidth(state, field, details.width);
    state = extended;
    return quantaOf(state, field, details, widths, electric);
  });
  const twice = quanta.find(({ name }, k) => quanta.findIndex((x) => x.name === name) < k);
  if (twice) throw new InvalidInputError(`Two particles are named ${twice.name}.`);
  const codes = Object.values(particles)
    .flatMap(({ pdgCode }) => pdgCode ?? [])
    .map(Math.abs);
  const shared = codes.find((code, k) => codes.indexOf(code) < k);
  if (shared) throw new InvalidInputError(`Two particles have the pdgCode ±${shared}.`);
  const absorbedBy = ({ field, isConjugate }: Leg): Quantum[] =>
    quanta.filter((x) => x.field === field && x.isConjugate === isConjugate);
  const vertices = deriveVertices(state)
    .filter(({ terms }) => terms.length > 0)
    .map(({ legs, terms }) => ({ legs: legs.flatMap(absorbedBy), terms }));
  return { state, gauge, quanta, vertices, zeros: [], name: `${options.name ?? 'GaugeTheory'}` };
}
