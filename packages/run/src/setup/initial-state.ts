import {
  incomingParticles,
  InvalidInputError,
  mass,
  outgoingParticles,
  particleSymbol,
  type AbstractInPhaseSpaceLayout,
  type AbstractParticleType,
} from '@qedjs/base';
import {
  CenterOfMomentumSystem,
  CollidingBeamsSystem,
  DecayRestSystem,
  InPhaseSpacePoint,
  OffShellDecaySystem,
} from '@qedjs/core';
import { formatEnergy, nameOf, parseEnergy } from '@qedjs/core/internal';
import { subprocesses } from '@qedjs/core/sampling';
import { parseBeam } from '../spec/beam-text.js';
import { atSetting, SettingError } from '../spec/codecs.js';
import type { RunDescription } from '../spec/settings.js';
import { beamOf, type Beam } from './beams.js';
import { parameterFor } from './cautions.js';
import type { ChosenProcess } from './choose-process.js';

/** Too little energy for the process to happen; in a scan that is a cross section of 0. */
export class BelowThresholdError extends InvalidInputError {}

/** The incoming particles, and the distributions that they are drawn from, if any. */
export interface InitialState {
  point: InPhaseSpacePoint;
  distributions?: Beam['distribution'][];
}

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

/** A collision in its centre-of-momentum frame, or a decay at rest: on shell if no mass is given. */
export function pointAtRest(chosen: ChosenProcess, sqrtS?: number): InPhaseSpacePoint {
  const [first, ...others] = incomingParticles(chosen.process);
  if (others.length > 1)
    throw new InvalidInputError('A process has one or two incoming particles.');
  if (outgoingParticles(chosen.process).length < 2)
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

/** The initial state that `--sqrt-s`, or `--beam1` and `--beam2`, describe. */
export function initialStateOf(chosen: ChosenProcess, settings: RunDescription): InitialState {
  const { 'sqrt-s': sqrtS, beam1, beam2 } = settings;
  if (beam1 === undefined && beam2 === undefined)
    return { point: pointAtRest(chosen, sqrtS === undefined ? undefined : parseEnergy(sqrtS)) };
  const given = [beam1 === undefined ? 'beam2' : 'beam1'];
  const species = incomingParticles(chosen.process);
  if (species.length !== 2) throw new SettingError(given, 'Beams need two incoming particles.');
  if (sqrtS !== undefined) throw new SettingError(given, 'Give either the beams or sqrt-s.');
  if (beam1 === undefined || beam2 === undefined)
    throw new SettingError(given, 'Give both beam1 and beam2; a fixed target is "rest".');
  const beams = [beam1, beam2].map((text, i) =>
    atSetting(`beam${i + 1}`, () => beamOf(parseBeam(text), species[i], i === 0 ? 1 : -1, chosen)),
  );
  const [[E1, m1], [E2, m2]] = beams.map(({ energy }, i) => [
    energy,
    mass(species[i], chosen.model),
  ]);
  const distributions = beams.map((beam) => beam.distribution);
  const isFixed = distributions.every((distribution) => distribution === undefined);
  const [p1, p2] = [Math.sqrt((E1 - m1) * (E1 + m1)), Math.sqrt((E2 - m2) * (E2 + m2))];
  if (isFixed) checkThreshold(chosen, Math.sqrt(m1 * m1 + m2 * m2 + 2 * (E1 * E2 + p1 * p2)));
  const point = pointIn(chosen, new CollidingBeamsSystem(), [E1, E2]);
  return isFixed ? { point } : { point, distributions };
}
