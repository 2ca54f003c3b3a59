import { incomingParticles, InvalidInputError, mass } from '@qedjs/base';
import { SFourMomentum } from '@qedjs/core';
import { SingleParticleDistribution } from '@qedjs/events';
import {
  type AbstractBackgroundField,
  AbstractPulsedPlaneWaveField,
  CosSquarePulse,
  GaussianPulse,
  MonochromaticWave,
  referenceMomentum,
} from '@qedjs/fields';
import {
  laserA0,
  laserEta,
  laserMomentum,
  type LaserPolarization,
  type LaserProcess,
  laserPulseLength,
  PlaneWaveQED,
  type PulseMethod,
} from '@qedjs/processes';
import { Plugins, beamOf, type BeamText } from '@qedjs/run/internal';
import { loader } from '@qedjs/run/node/internal';
import { warn } from '../cli/output.js';

/** The flags of `qed rate` that describe the laser and the beam. */
export interface CollisionFlags {
  polarization: LaserPolarization;
  a0?: number;
  eta?: number;
  wavelength?: number;
  intensity?: number;
  beam?: BeamText;
  angle?: number;
  pulse?: string;
  pulseLength?: number;
  duration?: number;
  method?: PulseMethod;
  precision?: number;
  plugin?: string[];
}

/** A laser, and what flies into it. */
export interface Collision {
  model: PlaneWaveQED;
  /** For a distribution, that of its mean energy. */
  eta: number;
  /** Absent if only η was given. */
  beam?: SFourMomentum | SingleParticleDistribution;
}

const builtInPulses = { cos2: CosSquarePulse, gauss: GaussianPulse };
const isPulse = (value: unknown): value is AbstractPulsedPlaneWaveField =>
  value instanceof AbstractPulsedPlaneWaveField;

function missing(what: string): never {
  throw new InvalidInputError(`Give ${what}.`);
}

function fieldOf(
  flags: CollisionFlags,
  wavelength: number,
  plugins: Plugins,
): AbstractBackgroundField {
  const { pulse, pulseLength, duration } = flags;
  const k = laserMomentum(wavelength, flags.angle);
  const shape = pulse?.toLowerCase();
  if (shape === 'cos2' || shape === 'gauss') {
    const length = duration ? laserPulseLength(wavelength, duration, shape) : pulseLength;
    return new builtInPulses[shape](k, length ?? missing('the --pulse-length, or the --duration'));
  }
  if (pulse !== undefined && plugins.exports.size === 0)
    throw new InvalidInputError(`--pulse is cos2, gauss or a plugin's pulse, not ${pulse}.`);
  if ((pulseLength ?? duration) !== undefined)
    throw new InvalidInputError('--pulse-length and --duration go with --pulse cos2 or gauss.');
  if (pulse === undefined) {
    if (flags.method) throw new InvalidInputError('--method goes with --pulse.');
    return new MonochromaticWave(k);
  }
  const own = plugins.named(pulse, 'pulse', isPulse);
  const miss = k.sub(SFourMomentum.from(referenceMomentum(own))).toArray();
  if (flags.wavelength !== undefined && !(Math.hypot(...miss) <= 1e-9 * k.E))
    throw new InvalidInputError(
      `The referenceMomentum of ${pulse} must be laserMomentum(wavelength, angle), as given here.`,
    );
  return own;
}

/** Turns invariants or laboratory quantities into a model and a beam along +z. */
export async function collisionOf(
  process: LaserProcess,
  flags: CollisionFlags,
): Promise<Collision> {
  const { polarization, intensity, method, precision, angle } = flags;
  if (flags.wavelength === undefined && (intensity ?? flags.duration ?? flags.beam))
    missing('the --wavelength, which --intensity, --duration and --beam need');
  const { wavelength = 2 * Math.PI } = flags; // Invariants alone do not depend on it.
  const plugins = await Plugins.load(flags.plugin ?? [], loader);
  const field = fieldOf(flags, wavelength, plugins);
  const a0 = intensity ? laserA0(wavelength, intensity, polarization) : flags.a0;
  const model = new PlaneWaveQED(field, {
    a0: a0 ?? missing('--a0, or the --intensity'),
    polarization,
    method,
    tolerance: precision && Math.min(precision, 0.01),
    onWarning: warn,
  });
  if (!flags.beam) return { model, eta: flags.eta ?? missing('--eta, or the --beam') };

  const [species] = incomingParticles(process);
  const { energy, distribution } = beamOf(flags.beam, species, 1, { model, plugins });
  if (distribution && !(distribution instanceof SingleParticleDistribution))
    throw new InvalidInputError('--beam takes an energy or a distribution.');
  const m = mass(species);
  const momentum = new SFourMomentum(energy, 0, 0, Math.sqrt((energy - m) * (energy + m)));
  const eta = laserEta({ wavelength, energy, species, angle });
  return { model, eta, beam: distribution ?? momentum };
}
