import {
  type AbstractFourMomentum,
  BoundsError,
  type ChannelPropagator,
  AbstractParticle,
  AbstractParticleType,
  AbstractProcessDefinition,
  CrossSectionInterface,
  implement,
  incoming,
  InvalidInputError,
  mass,
  ModelDefinition,
  outgoing,
  momenta,
  type PhaseSpaceChannel,
  processOf,
  processString,
} from '@qedjs/base';
import { aNumber, checkResult, refuseUnknownKeys } from '@qedjs/base/internal';
import { JamesPhaseSpaceLayout } from '../out-layouts/james.js';
import { AbstractPerturbativeModel } from '../perturbative-model.js';
import { type CollisionOptions, incomingLayout } from '../phase-space/collision.js';
import { InPhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { guessedChannels } from '../sampling/channels.js';
import { unpackMomenta } from '../sampling/packed-momenta.js';
import { pairsOf } from '../sampling/particle-sets.js';

const MAX_RESONANCES = 100;

/** A function of the outgoing and the incoming momenta. */
export type MomentumFunction<Result = number> = (
  outgoing: readonly AbstractFourMomentum[],
  incoming: readonly AbstractFourMomentum[],
) => Result;

/** A peak in the invariant mass of some outgoing particles, which the sampling should follow. */
export interface Resonance {
  /** Their numbers among the outgoing particles, from 1. */
  readonly particles: readonly number[];
  /** The position of the peak. */
  readonly mass: number;
  /** Its full width. */
  readonly width: number;
}

/** The particles and the energy of a collision or a decay. */
export interface ReactionSpec extends CollisionOptions {
  /** Two for a collision, one for a decay. A number stands for a particle of that mass. */
  readonly incoming: readonly (number | AbstractParticleType)[];
  /** Particles given by their masses count as distinct; those of one species, as identical. */
  readonly outgoing: readonly (number | AbstractParticleType)[];
  /** Needed only for narrow peaks. With `legs` in place of `particles`, the incoming particles are counted first. */
  readonly resonances?: readonly (Resonance | ChannelPropagator)[];
}

/** A reaction with its amplitude. */
export interface AmplitudeSpec extends ReactionSpec {
  /** |M|², summed over final spins and averaged over initial ones. */
  readonly squaredAmplitude: MomentumFunction;
}

class NumberedParticle extends AbstractParticleType {
  constructor(
    readonly symbol: string,
    readonly restMass: number,
  ) {
    super();
    if (!(typeof restMass === 'number' && restMass >= 0 && restMass < Infinity))
      throw new InvalidInputError(
        `A particle is a species or a mass of 0 or more, not ${restMass}.`,
      );
  }
}

class GivenAmplitude extends AbstractPerturbativeModel {}

class AmplitudeProcess extends AbstractProcessDefinition {
  readonly before: AbstractParticleType[];
  readonly after: AbstractParticleType[];

  constructor(readonly spec: AmplitudeSpec) {
    super();
    const side = (particles: ReactionSpec['incoming'], letter: string): AbstractParticleType[] =>
      particles.map((one, i) =>
        one instanceof AbstractParticleType ? one : new NumberedParticle(`${letter}${i + 1}`, one),
      );
    this.before = side(spec.incoming, 'k');
    this.after = side(spec.outgoing, 'p');
  }

  override toString(): string {
    return processString(this);
  }
}

function propagatorOf(
  resonance: Resonance | ChannelPropagator,
  { before, after }: AmplitudeProcess,
): ChannelPropagator {
  const key = 'legs' in resonance ? 'legs' : 'particles';
  refuseUnknownKeys(resonance, [key, 'mass', 'width'], `A resonance with ${key}`);
  const { mass, width } = resonance;
  if ('particles' in resonance) {
    const stray = resonance.particles.find((n) => !after[n - 1]);
    if (stray !== undefined) throw new BoundsError(stray, after.length, 'outgoing particle');
    return { legs: resonance.particles.map((n) => n + before.length), mass, width };
  }
  if (resonance.legs?.every((leg) => after[leg - before.length - 1])) return resonance;
  throw new InvalidInputError(
    `A resonance needs outgoing legs, from ${before.length + 1} to ${before.length + after.length}, not ${resonance.legs}.`,
  );
}

/** A channel for each resonance and one for each two that can occur together, beside the guessed ones. */
function channelsOf(process: AmplitudeProcess): PhaseSpaceChannel[] {
  const { before, after, spec } = process;
  const lines = (spec.resonances ?? []).map((resonance) => propagatorOf(resonance, process));
  if (lines.length === 0) return [];
  const together = pairsOf(lines).filter(([a, b]) => {
    const shared = a.legs.filter((leg) => b.legs.includes(leg)).length;
    return (
      shared === 0 ||
      (a.legs.length !== b.legs.length && shared === Math.min(a.legs.length, b.legs.length))
    );
  });
  const masses = (side: AbstractParticleType[]): number[] => side.map((particle) => mass(particle));
  return [
    ...[...lines.map((line) => [line]), ...together].map((propagators) => ({ propagators })),
    ...guessedChannels({ incoming: masses(before), outgoing: masses(after) }),
  ];
}

implement(AbstractParticle, NumberedParticle, {
  mass: (particle) => particle.restMass,
  charge: () => 0,
  spinStates: () => 1,
  particleName: (particle) => particle.symbol,
});

implement(ModelDefinition, GivenAmplitude, { fundamentalInteractionType: () => 'given' });

implement(AbstractProcessDefinition, AmplitudeProcess, {
  incomingParticles: (process) => process.before,
  outgoingParticles: (process) => process.after,
});

implement(CrossSectionInterface, [AmplitudeProcess, GivenAmplitude], {
  squaredMatrixElement: (point) =>
    checkResult(
      aNumber,
      processOf(point).spec.squaredAmplitude(momenta(point, outgoing), momenta(point, incoming)),
      'squaredAmplitude',
    ),
  squaredMatrixElementBatch(like) {
    const { before, after, spec } = processOf(like);
    const [first, stride] = [4 * before.length, 4 * (before.length + after.length)];
    return (batch, values, count) => {
      for (let slot = 0; slot < count; slot++)
        values[slot] = checkResult(
          aNumber,
          spec.squaredAmplitude(
            unpackMomenta(batch, slot * stride + first, after.length),
            unpackMomenta(batch, slot * stride, before.length),
          ),
          'squaredAmplitude',
        );
    };
  },
  averagingNorm: () => 1,
  phaseSpaceChannels: channelsOf,
});

/**
 * The incoming point of a reaction that is given by masses and one function, for totals, spectra
 * and events without a process type of your own. Its out-layout is James's.
 */
export function pointFromAmplitude(spec: AmplitudeSpec): InPhaseSpacePoint {
  refuseUnknownKeys(
    spec,
    ['incoming', 'outgoing', 'squaredAmplitude', 'sqrtS', 'beamEnergies', 'pLab', 'resonances'],
    'A reaction',
  );
  if (typeof spec.squaredAmplitude !== 'function')
    throw new InvalidInputError('squaredAmplitude must be a function of the momenta.');
  if (![spec.incoming, spec.outgoing].every(Array.isArray))
    throw new InvalidInputError('incoming and outgoing are lists of masses or species.');
  if ((spec.resonances?.length ?? 0) > MAX_RESONANCES)
    throw new InvalidInputError(`At most ${MAX_RESONANCES} resonances can be declared.`);
  const process = new AmplitudeProcess(spec);
  const [layout, coordinates] = incomingLayout(process, spec);
  return new InPhaseSpacePoint(
    process,
    new GivenAmplitude(),
    new JamesPhaseSpaceLayout(layout),
    coordinates,
  );
}
