import {
  type AbstractInPhaseSpaceLayout,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  mass,
  outgoingParticles,
  particleSymbol,
} from '@qedjs/base';
import {
  CenterOfMomentumSystem,
  CollidingBeamsSystem,
  DecayRestSystem,
  InPhaseSpacePoint,
  OffShellDecaySystem,
  type SFourMomentum,
} from '@qedjs/core';
import { formatEnergy, nameOf, parseEnergy } from '@qedjs/core/internal';
import { type SamplingOptions, subprocesses } from '@qedjs/core/sampling';
import { parseBeam } from '../spec/beam-text.js';
import { atSetting, SettingError } from '../spec/codecs.js';
import type { RunDescription } from '../spec/settings.js';
import { beamOf, momentumOf, type Beam } from './beams.js';
import { parameterFor } from './cautions.js';
import type { ChosenProcess } from './choose-process.js';

/** Too little energy for the process to happen; in a scan that is a cross section of 0. */
export class BelowThresholdError extends InvalidInputError {}

/** The incoming particles, and the distributions that they are drawn from, if any. */
export interface InitialState {
  point: InPhaseSpacePoint;
  distributions?: Distributions;
}

/** One for each incoming particle that has one. */
export type Distributions = Beam['distribution'][];

/** What parton densities, radiation and the like make of two plain beams. */
export interface Collider {
  /** The process, split by helicities if a beam is polarised. */
  process: AbstractProcessDefinition;
  /** The particles of the beams, which may differ from those that collide. */
  accelerated: AbstractParticleType[];
  isHadron: boolean[];
  /** The settings that were left to their defaults, for the description of the run. */
  defaults?: Pick<RunDescription, 'pdf' | 'scale'>;
  /** Of the parton densities that were read. */
  fingerprints: string[];
  cautions: string[];
  /** The beams on top of these distributions, with the scale and its variations. */
  optionsFor(distributions?: Distributions): SamplingOptions;
}

/** A hadron counts as massless. At rest it collides as one with half its mass as energy does. */
const HADRON_AT_REST = '469.136044MeV';

const totalMass = (side: readonly AbstractParticleType[], { model }: ChosenProcess): number =>
  side.reduce((sum, species) => sum + mass(species, model), 0);

/** The √s that both sides of a process need; for a decay, that its products need. */
export function thresholdOf(chosen: ChosenProcess): number {
  const entering = incomingParticles(chosen.process);
  const leaving = subprocesses(chosen.process, chosen.model).reduce(
    (lowest, { process }) => Math.min(lowest, totalMass(outgoingParticles(process), chosen)),
    Infinity,
  );
  return Math.max(leaving, entering.length > 1 ? totalMass(entering, chosen) : 0);
}

function checkThreshold(chosen: ChosenProcess, energy: number, name = '√s', advice = ''): void {
  const threshold = thresholdOf(chosen);
  if (energy > threshold) return;
  throw new BelowThresholdError(
    `${name} = ${formatEnergy(energy)} is ${energy < threshold ? 'below' : 'at'} the threshold of ` +
      `${nameOf(chosen.process)}, which needs more than ${formatEnergy(threshold)}.${advice}`,
  );
}

function pointIn(
  { process, model }: ChosenProcess,
  layout: AbstractInPhaseSpaceLayout,
  coordinates: number[],
): InPhaseSpacePoint {
  return new InPhaseSpacePoint(process, model, layout, coordinates);
}

/** A point with these incoming momenta. The sampling does not ask its layout. */
function pointWith({ process, model }: ChosenProcess, momenta: SFourMomentum[]): InPhaseSpacePoint {
  const layout = momenta.length > 1 ? new CollidingBeamsSystem() : new DecayRestSystem();
  return new InPhaseSpacePoint(process, model, layout, momenta);
}

/** A collision in its centre-of-momentum frame, or a decay at rest: on shell if no mass is given. */
export function pointAtRest(
  chosen: ChosenProcess,
  sqrtS?: number,
  hasSpread = false,
): InPhaseSpacePoint {
  const [first, ...others] = incomingParticles(chosen.process);
  if (others.length > 1)
    throw new InvalidInputError('A process has one or two incoming particles.');
  if (outgoingParticles(chosen.process).length < 2 && !hasSpread)
    throw new InvalidInputError(
      'A process needs at least two outgoing particles: name what a resonance decays into.',
    );
  if (sqrtS !== undefined) {
    checkThreshold(chosen, sqrtS);
    const layout = others.length > 0 ? new CenterOfMomentumSystem() : new OffShellDecaySystem();
    return pointIn(chosen, layout, [sqrtS]);
  }
  if (others.length > 0)
    throw new InvalidInputError(
      'Give the energy: --sqrt-s E, or --beam1 E and --beam2 E (or "rest").',
    );
  const symbol = particleSymbol(first);
  const parameter = parameterFor(mass, first, chosen.model);
  const onShell = parameter ? `--set ${parameter}=E, or ` : '';
  const advice = ` Give ${symbol} another mass with ${onShell}--sqrt-s E (off shell).`;
  checkThreshold(chosen, mass(first, chosen.model), `m(${symbol})`, advice);
  return pointIn(chosen, new DecayRestSystem(), []);
}

/** A decay of a particle that `beam1` describes. A given momentum may be off the mass shell. */
function decayInFlight(chosen: ChosenProcess, text: string): InitialState {
  const [species] = incomingParticles(chosen.process);
  const beam = atSetting('beam1', () => beamOf(parseBeam(text), species, 1, chosen));
  const momentum = momentumOf(beam, mass(species, chosen.model), 1);
  checkThreshold(chosen, Math.sqrt(momentum.mass2()), 'The mass');
  return {
    point: pointWith(chosen, [momentum]),
    distributions: beam.distribution && [beam.distribution],
  };
}

/** The initial state that `--sqrt-s`, or `--beam1` and `--beam2`, describe. */
export function initialStateOf(
  chosen: ChosenProcess,
  settings: RunDescription,
  collider?: Collider,
): InitialState {
  const { 'sqrt-s': sqrtS, beam1, beam2 } = settings;
  if (beam1 === undefined && beam2 === undefined)
    return {
      point: pointAtRest(
        chosen,
        sqrtS === undefined ? undefined : parseEnergy(sqrtS),
        collider !== undefined,
      ),
    };
  const given = [beam1 === undefined ? 'beam2' : 'beam1'];
  const species = incomingParticles(chosen.process);
  if (species.length === 1 && beam1 !== undefined && (beam2 ?? sqrtS) === undefined)
    return decayInFlight(chosen, beam1);
  if (species.length !== 2) throw new SettingError(given, 'Beams need two incoming particles.');
  if (sqrtS !== undefined) throw new SettingError(given, 'Give either the beams or sqrt-s.');
  if (beam1 === undefined || beam2 === undefined)
    throw new SettingError(given, 'Give both beam1 and beam2; a fixed target is "rest".');
  const beams = [beam1, beam2].map((text, i) =>
    atSetting(`beam${i + 1}`, () => {
      const isHadronTarget = collider?.isHadron[i] && parseBeam(text).kind === 'rest';
      const beam = parseBeam(isHadronTarget ? HADRON_AT_REST : text);
      return beamOf(beam, collider?.accelerated[i] ?? species[i], i === 0 ? 1 : -1, chosen);
    }),
  );
  const masses = species.map((one) => mass(one, chosen.model));
  const [p1, p2] = beams.map((beam, i) => momentumOf(beam, masses[i], i === 0 ? 1 : -1));
  const distributions = beams.map((beam) => beam.distribution);
  const isFixed = distributions.every((distribution) => distribution === undefined);
  if (isFixed) checkThreshold(chosen, Math.sqrt(masses[0] ** 2 + masses[1] ** 2 + 2 * p1.dot(p2)));
  const point = beams.some(({ momentum }) => momentum)
    ? pointWith(chosen, [p1, p2])
    : pointIn(chosen, new CollidingBeamsSystem(), [p1.E, p2.E]);
  return isFixed ? { point } : { point, distributions };
}
