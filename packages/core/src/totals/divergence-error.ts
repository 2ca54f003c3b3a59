import {
  type AbstractProcessDefinition,
  charge,
  incomingParticles,
  InvalidInputError,
  isFermion,
  mass as massOf,
  modelParticles,
  outgoingParticles,
  particleSymbol,
} from '@qedjs/base';
import { membersOf } from '../sampling/particle-sets.js';
import type { Reaction } from '../sampling/reaction.js';
import type { Topology } from '../sampling/topology.js';
import { formatEnergy } from '../text/quantity.js';
import { GeV } from '../units.js';
import type { Remedy, SingularLimit } from './singular-limits.js';

/** A total that is infinite with the given cuts. */
export class DivergenceError extends InvalidInputError {
  constructor(
    message: string,
    /** The kind of cut that it needs, or a width for a propagator that goes on shell. */
    readonly remedy: Remedy,
    /** The numbers of the outgoing particles concerned, from 1. */
    readonly particles: readonly number[],
    /** The process, which in a sum is the subprocess. */
    readonly process?: AbstractProcessDefinition,
  ) {
    super(message);
  }
}

type Singularity = Pick<SingularLimit, 'remedy' | 'set' | 'mass' | 'width' | 'decay'>;

/** Below this Γ/M, a resonance is the likely cause of a large rounding error. */
const SUSPECT_WIDTH = 1e-10;

const tooNarrow = (mass: number, width: number): string =>
  `The resonance at ${formatEnergy(mass)} has Γ/M = ${(width / mass).toPrecision(2)}, which momenta with 16 digits cannot resolve. ` +
  'Name it in a decay chain, which takes the narrow-width limit. Multiply the total for producing it by its branching ratio, if the amplitude is a formula.';

/** A sentence on a resonance that is narrow enough to cost a total its digits, if there is one. */
export function narrowestResonance(topologies: readonly Topology[]): string | undefined {
  const [pole] = topologies
    .flatMap(({ timelike, annihilation }) => [...timelike.values(), annihilation ?? []].flat())
    .filter(({ mass2, massWidth }) => massWidth > 0 && massWidth < SUSPECT_WIDTH * mass2)
    .sort((a, b) => a.massWidth / a.mass2 - b.massWidth / b.mass2);
  return pole && tooNarrow(Math.sqrt(pole.mass2), pole.massWidth / Math.sqrt(pole.mass2));
}

/** Why a massless line that an incoming particle emits goes through p² = 0, and what to do. */
function onMasslessExchange(
  { process, model, incoming }: Reaction,
  { beam, products }: NonNullable<Singularity['decay']>,
): string {
  const parent = incomingParticles(process)[beam];
  const species = membersOf(products).map((i) => outgoingParticles(process)[i]);
  const names = species.map((one) => particleSymbol(one)).join(' and ');
  const missingCharge = species.reduce((left, one) => left - charge(one), charge(parent));
  const isFermionic = [parent, ...species].filter((one) => isFermion(one)).length % 2 === 1;
  const exchanged = modelParticles(model).find(
    (one) =>
      massOf(one, model) === 0 &&
      isFermion(one) === isFermionic &&
      Math.abs(charge(one) - missingCharge) < 1e-9,
  );
  const where = `where the line that joins ${particleSymbol(parent)} and ${names} to the rest goes through p² = 0`;
  if (!exchanged)
    return `${where}, at the pole of its spin projector. It needs a cut that avoids the pole or, for a particle of your own model, projector: 'regular'`;
  const remedy =
    species.length > 1
      ? `a cut that keeps the mass of ${names} above that`
      : 'a cut that avoids the pole';
  return (
    `${where}: with its mass of ${formatEnergy(incoming[beam])}, the incoming ${particleSymbol(parent)} can decay into ${names} and a massless particle, which then collides. ` +
    `It needs masses that forbid this decay, or ${remedy}`
  );
}

/** The error for a singularity that the cuts leave open. */
export function refusalOf(reaction: Reaction, singularity: Singularity): InvalidInputError {
  const { remedy, set, mass = 0, width = 0, decay } = singularity;
  if (width > 0)
    return new InvalidInputError(
      `The total of ${reaction} cannot be computed. ${tooNarrow(mass, width)}`,
    );
  const species = outgoingParticles(reaction.process);
  const numbers = membersOf(set).map((i) => i + 1);
  const symbols = numbers.map((n) => particleSymbol(species[n - 1]));
  const names = symbols.join(' and ');
  const list = `[${[...new Set(symbols)].map((symbol) => `'${symbol}'`).join(', ')}]`;
  const reasons: Record<Remedy, () => string> = {
    energy: () =>
      `for soft ${names}. It needs a cut on the minimum energy, such as { on: 'energy', particles: ${list}, min: … }`,
    angle: () =>
      `where ${names} goes along the beam (a t-channel pole). It needs a cut on the angle, such as { on: 'absCosTheta', particles: ${list}, max: … }, or on pt`,
    separation: () =>
      `where ${names} are collinear. It needs a cut that keeps them apart, such as { on: 'mass', particles: ${list}, min: … }, or on deltaR`,
    width: () =>
      mass === 0 && decay
        ? onMasslessExchange(reaction, decay)
        : `where a propagator of mass ${+(mass / GeV).toPrecision(6)} GeV next to ${names} goes on shell. It needs a width for that particle, or a cut that avoids the pole`,
  };
  return new DivergenceError(
    `The total of ${reaction} diverges ${reasons[remedy]()}.`,
    remedy,
    numbers,
    reaction.process,
  );
}
