import { type AbstractDefinitePolarization, InvalidInputError, polX, polY } from '@qedjs/base';
import { AbstractPulsedPlaneWaveField, amplitude, effectiveDomain, envelope } from '@qedjs/fields';
import { ExactMethodError } from './exact-method-error.js';
import type { Wave } from './harmonic.js';
import type { LocalWave } from './locally-monochromatic.js';
import type { PlaneWaveQED } from './model.js';
import { PotentialSample, type PulsePotential, tabulatePotential } from './potential.js';
import type { Splitting } from './splitting.js';

/** The radians of phase over which the Volkov integrals can be taken. */
const MAX_SPAN = 20_000;
/** The work grows as the square of this measure of length and strength, to about a minute. */
const MAX_EFFORT = { emission: 3000, pair: 1200 };
/** A change of slope by the peak per radian makes steps of this size in the table. */
const MAX_ROUGHNESS = 5e-3;

export const waveOf = ({ a0, polarization }: PlaneWaveQED): Wave => ({
  a0,
  circular: polarization === 'circular',
});

/** The model's pulse; nothing for a monochromatic wave. */
export const pulseOf = ({ field }: PlaneWaveQED): AbstractPulsedPlaneWaveField | undefined =>
  field instanceof AbstractPulsedPlaneWaveField ? field : undefined;

function extentOf(pulse: AbstractPulsedPlaneWaveField, height: number): readonly [number, number] {
  const [from, to] = effectiveDomain(pulse, height);
  if (to - from < Infinity) return [from, to];
  throw new InvalidInputError(
    `The envelope of ${pulse} does not fall off: give it a finite domain.`,
  );
}

export function localWaveOf(model: PlaneWaveQED, pulse: AbstractPulsedPlaneWaveField): LocalWave {
  const { a0, circular } = waveOf(model);
  const ends = [0.9, 0.1, 1e-3, model.tolerance / 100].flatMap((g) => extentOf(pulse, g));
  return {
    breaks: [...new Set(ends)].sort((a, b) => a - b),
    circular,
    amplitude: (phase) => a0 * Math.abs(envelope(pulse, phase)),
  };
}

/**
 * The phases that the exact method covers, and a factor on the envelope there. Cutting an envelope
 * off at the height g changes emission by about g², but the step would create pairs. So slow tails
 * are faded out, and all others followed until they vanish.
 */
function windowOf(pulse: AbstractPulsedPlaneWaveField, tolerance: number) {
  const [first, last] = effectiveDomain(pulse, 1e-8);
  const [from, to] = extentOf(pulse, Math.sqrt(tolerance) / 10);
  if (last - first < 3 * (to - from)) return { from: first, to: last, fade: () => 1 };
  const width = (to - from) / 10;
  return {
    from: Math.max(first, from - 1.5 * width),
    to: Math.min(last, to + 1.5 * width),
    fade: (phase: number) => Math.exp(-((Math.max(0, from - phase, phase - to) / width) ** 8)),
  };
}

const tooLong = ({ a0, field }: PlaneWaveQED): ExactMethodError =>
  new ExactMethodError(
    `At a0 = ${Number(a0.toPrecision(5))}, the ${field} is too long for the exact method.`,
  );

function tabulate(model: PlaneWaveQED, pulse: AbstractPulsedPlaneWaveField): PulsePotential {
  const { a0, circular } = waveOf(model);
  const { from, to, fade } = windowOf(pulse, model.tolerance);
  if (to - from > MAX_SPAN) throw tooLong(model);
  const along = (axis: AbstractDefinitePolarization) => (phase: number) =>
    a0 * fade(phase) * amplitude(pulse, axis, phase);
  const potential = tabulatePotential(along(polX), circular ? along(polY) : undefined, [from, to]);
  if (!Number.isFinite(potential.peak))
    throw new InvalidInputError(`The envelope of ${pulse} must be finite all over its domain.`);
  if (potential.roughness > MAX_ROUGHNESS)
    throw new ExactMethodError(
      `The envelope of ${pulse} changes within a fraction of a radian, too fast for the exact method.`,
    );
  return potential;
}

const potentials = new WeakMap<PlaneWaveQED, PulsePotential>();

function potentialOf(model: PlaneWaveQED, pulse: AbstractPulsedPlaneWaveField): PulsePotential {
  const potential = potentials.get(model) ?? tabulate(model, pulse);
  potentials.set(model, potential);
  return potential;
}

/** The table for exact probabilities and spectra. Pairs take several passes over it. */
export function affordablePotentialOf(
  model: PlaneWaveQED,
  pulse: AbstractPulsedPlaneWaveField,
  { threshold }: Splitting,
): PulsePotential {
  const { a0, circular } = waveOf(model);
  const [from, to] = extentOf(pulse, 0.01);
  const effort = (to - from) * (1 + (circular ? a0 / 2 : a0)) ** 1.5;
  if (effort > MAX_EFFORT[threshold === 0 ? 'emission' : 'pair']) throw tooLong(model);
  return potentialOf(model, pulse);
}

/** The table for Volkov integrals at one point, which count on a spectrum that falls quickly. */
export function continuousPotentialOf(
  model: PlaneWaveQED,
  pulse: AbstractPulsedPlaneWaveField,
): PulsePotential {
  const potential = potentialOf(model, pulse);
  const end = new PotentialSample();
  for (const phase of [potential.from, potential.to]) {
    potential.at(phase, end);
    if (Math.hypot(end.x, end.y) > MAX_ROUGHNESS * potential.peak)
      throw new ExactMethodError(
        `Exact events and points need an envelope that falls to 0 at both ends, unlike that of ${pulse}.`,
      );
  }
  return potential;
}
