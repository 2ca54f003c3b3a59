import { incomingParticles, InvalidInputError, mass } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import { SFourMomentum } from '@qedjs/core';
import { parseAngle } from '@qedjs/core/internal';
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
  type LaserProcess,
  laserPulseLength,
  PlaneWaveQED,
} from '@qedjs/processes';
import type { Plugins } from '../plugins/plugins.js';
import { beamOf, momentumOf } from '../setup/beams.js';
import { parseBeam, parseMomentum } from '../spec/beam-text.js';
import { atSetting, SettingError } from '../spec/codecs.js';
import { parseDuration, parseIntensity, parseWavelength } from '../spec/laboratory-text.js';
import type { RunDescription } from '../spec/settings.js';

/** A laser, and what flies into it. */
export interface Collision {
  model: PlaneWaveQED;
  /** For a distribution, that of its mean energy. */
  eta: number;
  /** The beam's nominal momentum. It is absent if only η or χ was given. */
  momentum?: SFourMomentum;
  distribution?: SingleParticleDistribution;
}

const builtInPulses = { cos2: CosSquarePulse, gauss: GaussianPulse };
const isPulse = (value: unknown): value is AbstractPulsedPlaneWaveField =>
  value instanceof AbstractPulsedPlaneWaveField;

function missing(what: string): never {
  throw new InvalidInputError(`Give ${what}.`);
}

/** The wavelength and the momentum of a laser photon. Invariants alone do not depend on them. */
function waveOf(settings: RunDescription): { wavelength: number; k: SFourMomentum } {
  if (settings['wave-vector'] !== undefined) {
    const [E, px, py, pz] = parseMomentum(settings['wave-vector']);
    return { wavelength: (2 * Math.PI) / E, k: new SFourMomentum(E, px, py, pz) };
  }
  const wavelength = settings.wavelength ? parseWavelength(settings.wavelength) : 2 * Math.PI;
  return { wavelength, k: laserMomentum(wavelength, parseAngle(settings.angle ?? '0rad')) };
}

function fieldOf(settings: RunDescription, plugins: Plugins): AbstractBackgroundField {
  const { pulse, 'pulse-length': pulseLength, duration, method } = settings;
  const { wavelength, k } = waveOf(settings);
  const shape = pulse?.toLowerCase();
  if (shape === 'cos2' || shape === 'gauss') {
    const length = duration
      ? laserPulseLength(wavelength, parseDuration(duration), shape)
      : pulseLength;
    return new builtInPulses[shape](k, length ?? missing('the --pulse-length, or the --duration'));
  }
  if (pulse !== undefined && plugins.exports.size === 0)
    throw new InvalidInputError(`--pulse is cos2, gauss or a plugin's pulse, not ${pulse}.`);
  if ((pulseLength ?? duration) !== undefined)
    throw new InvalidInputError('--pulse-length and --duration go with --pulse cos2 or gauss.');
  if (pulse === undefined) {
    if (method) throw new InvalidInputError('--method goes with --pulse.');
    return new MonochromaticWave(k);
  }
  const own = plugins.named(pulse, 'pulse', isPulse);
  const miss = k.sub(SFourMomentum.from(referenceMomentum(own))).toArray();
  if ((settings.wavelength ?? settings['wave-vector']) && !(Math.hypot(...miss) <= 1e-9 * k.E))
    throw new InvalidInputError(
      `The referenceMomentum of ${pulse} must be laserMomentum(wavelength, angle), as given here.`,
    );
  return own;
}

/** Whether `model` names a plugin's laser, which then brings its field, a0 and method. */
export const hasOwnModel = ({ model = 'laser' }: RunDescription): boolean => model !== 'laser';

function exportedModel({ model: asked }: RunDescription, plugins: Plugins): PlaneWaveQED {
  const model =
    plugins.models.get(asked ?? '') ??
    [...plugins.models.values()].find((one) => String(one) === asked);
  if (model instanceof PlaneWaveQED) return model;
  throw new SettingError(['model'], `No plugin exports a PlaneWaveQED ${quoted(asked ?? '')}.`);
}

function modelOf(
  settings: RunDescription,
  plugins: Plugins,
  onWarning: (message: string) => void,
): PlaneWaveQED {
  const {
    polarization = missing('--polarization circular or linear'),
    intensity,
    method,
    precision,
  } = settings;
  const a0 = intensity
    ? laserA0(waveOf(settings).wavelength, parseIntensity(intensity), polarization)
    : settings.a0;
  return new PlaneWaveQED(fieldOf(settings, plugins), {
    a0: a0 ?? missing('--a0, or the --intensity'),
    polarization,
    method,
    tolerance: settings.tolerance ?? (precision && Math.min(precision, 0.01)),
    onWarning,
  });
}

/** Turns invariants or laboratory quantities into a model and a beam along +z. */
export function collisionOf(
  process: LaserProcess,
  settings: RunDescription,
  plugins: Plugins,
  onWarning: (message: string) => void,
): Collision {
  const { wavelength, intensity, duration, beam: text, chi } = settings;
  if (
    !(wavelength ?? settings['wave-vector'] ?? hasOwnModel(settings)) &&
    (intensity ?? duration ?? text)
  )
    missing('the --wavelength, which --intensity, --duration and --beam need');
  const model = hasOwnModel(settings)
    ? exportedModel(settings, plugins)
    : modelOf(settings, plugins, onWarning);
  if (chi !== undefined) {
    if (model.a0 === 0) throw new InvalidInputError('--chi needs an a0 above 0, since χ = a0 η.');
    return { model, eta: chi / model.a0 };
  }
  if (text === undefined)
    return { model, eta: settings.eta ?? missing('--eta, --chi or the --beam') };
  const [species] = incomingParticles(process);
  const beam = atSetting('beam', () => beamOf(parseBeam(text), species, 1, { model, plugins }));
  const { distribution, energy } = beam;
  if (distribution && !(distribution instanceof SingleParticleDistribution))
    throw new InvalidInputError('--beam takes an energy or a distribution.');
  const momentum = momentumOf(beam, mass(species), 1);
  const eta =
    wavelength && !beam.momentum
      ? laserEta({
          wavelength: parseWavelength(wavelength),
          energy,
          species,
          angle: parseAngle(settings.angle ?? '0rad'),
        })
      : momentum.dot(SFourMomentum.from(referenceMomentum(model.field)));
  return { model, eta, momentum, distribution };
}
