import { localWaveOf, continuousPotentialOf, pulseOf, waveOf } from './background.js';
import { ExactMethodError } from './exact-method-error.js';
import { firstHarmonic, harmonicRadius, harmonicStructure, type Wave } from './harmonic.js';
import type { Recoil } from './light-front.js';
import type { PlaneWaveQED } from './model.js';
import { vanishes } from './monochromatic.js';
import type { PulsePotential } from './potential.js';
import { spinSum, type Splitting, type Structure } from './splitting.js';
import { volkovStructure } from './volkov-integrals.js';

/** A candidate event. The mean of the weights over the unit cube is the probability. */
export interface Trial {
  readonly weight: number;
  readonly recoil: Recoil;
  readonly harmonic?: number;
  readonly phase?: number;
}

/** A map from the unit cube to candidates. */
export interface TrialMap {
  readonly dimension: number;
  at(splitting: Splitting, unit: ArrayLike<number>): Trial | undefined;
}

/** The radians through which the Volkov phase of a typical exact event may turn. */
const MAX_VOLKOV_PHASE = 1000;

/** A value from 0 to `most` and its Jacobian, even below `scale` and logarithmic above. */
function stretched(u: number, scale: number, most: number): [value: number, jacobian: number] {
  const log = Math.log1p(most / scale);
  const value = scale * Math.expm1(log * u);
  return [value, log * (scale + value)];
}

/** κ up to `highest` and the azimuth of r, from the first two coordinates. */
function kinematics(splitting: Splitting, highest: number, unit: ArrayLike<number>) {
  const last = splitting.logRatioAtKappa(highest);
  const isEmission = splitting.threshold === 0;
  const t = last * unit[0] ** (isEmission ? 3 : 1);
  const dt = isEmission ? 3 * last * unit[0] ** 2 : last;
  // The two halves of a pair's azimuth coordinate stand for s above and below ½.
  const turn = isEmission ? unit[1] : 2 * unit[1];
  const s = isEmission ? -Math.expm1(-t) : 1 / (1 + Math.exp(turn < 1 ? t : -t));
  const azimuth = 2 * Math.PI * turn;
  const trial = (r: number, structure: Structure, measure: number): Trial => ({
    weight: measure * dt * splitting.jacobian(t) * spinSum(splitting, t, structure),
    recoil: [s, r * Math.cos(azimuth), r * Math.sin(azimuth)],
  });
  return { kappa: splitting.kappa(t), azimuth, trial };
}

/** The third coordinate is the harmonic. */
function waveTrial(
  splitting: Splitting,
  wave: Wave,
  unit: ArrayLike<number>,
  measure: number,
): Trial | undefined {
  if (vanishes(splitting, wave)) return undefined;
  // Spectra fall as exp(−4κ/3a0), or by a0² per harmonic.
  const highest = splitting.threshold + 16 * (1 + wave.a0);
  const { kappa, azimuth, trial } = kinematics(splitting, highest, unit);
  const typical = 1 + kappa * wave.a0 ** 2;
  const [excess, jacobian] = stretched(unit[2], typical, 60 * typical);
  const harmonic = firstHarmonic(wave, kappa) + Math.floor(excess);
  const structure = harmonicStructure(wave, harmonic, kappa, azimuth);
  const r = harmonicRadius(wave, harmonic, kappa);
  return { ...trial(r, structure, measure * jacobian), harmonic };
}

/** The third coordinate is ν = κ(1 + r²), the multiple of k absorbed, in which harmonics are peaks. */
function exactTrials(pulse: PulsePotential): TrialMap {
  const { peak: a0 } = pulse;
  const length = pulse.to - pulse.from;
  if (length * (1 + a0) * (1 + a0 * a0) > MAX_VOLKOV_PHASE)
    throw new ExactMethodError('The pulse is too long and strong for exact events.');
  return {
    dimension: 3,
    at(splitting, unit) {
      const { threshold } = splitting;
      const most = 30 * (1 + a0) * (1 + a0 * a0) + 10 * threshold * (1 + a0 * a0) + 1000 / length;
      const [excess, jacobian] = stretched(unit[2], 1, most);
      const absorbed = threshold + excess;
      const { kappa, azimuth, trial } = kinematics(splitting, absorbed, unit);
      const r = Math.sqrt(Math.max(0, absorbed / kappa - 1));
      const structure = volkovStructure(pulse, kappa, r * Math.cos(azimuth), r * Math.sin(azimuth));
      // d²r = π dν/κ.
      return trial(r, structure, (jacobian * Math.PI) / kappa);
    },
  };
}

/** The candidates of a model. The approximation for a pulse has the phase as a fourth coordinate. */
export function trialsOf(model: PlaneWaveQED): TrialMap {
  const pulse = pulseOf(model);
  if (pulse === undefined)
    return { dimension: 3, at: (splitting, unit) => waveTrial(splitting, waveOf(model), unit, 1) };
  if (model.method === 'exact') return exactTrials(continuousPotentialOf(model, pulse));
  const { breaks, circular, amplitude } = localWaveOf(model, pulse);
  const pieces = breaks.length - 1;
  return {
    dimension: 4,
    at(splitting, unit) {
      const piece = Math.min(pieces - 1, Math.floor(unit[3] * pieces));
      const width = breaks[piece + 1] - breaks[piece];
      const phase = breaks[piece] + (unit[3] * pieces - piece) * width;
      const trial = waveTrial(splitting, { a0: amplitude(phase), circular }, unit, pieces * width);
      return trial && { ...trial, phase };
    },
  };
}
