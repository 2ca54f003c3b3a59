import { InvalidInputError, polX, polY } from '@qedjs/base';
import { AbstractPulsedPlaneWaveField, amplitude, effectiveDomain, envelope } from '@qedjs/fields';
import type { Wave } from './harmonic.js';
import type { LocalWave } from './locally-monochromatic.js';
import type { PlaneWaveQED } from './model.js';
import { type PulsePotential, tabulatePotential } from './potential.js';

/** The radians of phase over which the Volkov integrals can be taken. */
const MAX_SPAN = 20_000;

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

const potentials = new WeakMap<PlaneWaveQED, PulsePotential>();

export function potentialOf(
  model: PlaneWaveQED,
  pulse: AbstractPulsedPlaneWaveField,
): PulsePotential {
  const known = potentials.get(model);
  if (known) return known;
  const { a0, circular } = waveOf(model);
  // Cutting the envelope off at the height g changes probabilities by about g².
  const faint = extentOf(pulse, 1e-8);
  const core = extentOf(pulse, model.tolerance);
  const extent = faint[1] - faint[0] < 3 * (core[1] - core[0]) ? faint : core;
  if (extent[1] - extent[0] > MAX_SPAN)
    throw new InvalidInputError(
      `The ${pulse} spans ${Math.round(extent[1] - extent[0])} radians, and the exact method takes ` +
        `at most ${MAX_SPAN}. Use the method "lma".`,
    );
  const potential = tabulatePotential(
    (phase) => a0 * amplitude(pulse, polX, phase),
    circular ? (phase) => a0 * amplitude(pulse, polY, phase) : undefined,
    extent,
  );
  if (!Number.isFinite(potential.peak))
    throw new InvalidInputError(`The envelope of ${pulse} must be finite all over its domain.`);
  potentials.set(model, potential);
  return potential;
}
