import { AbstractFourMomentum, implement, InvalidInputError } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { Complex } from '@qedjs/core';
import { AbstractPulsedPlaneWaveField } from './pulse.js';

function assertIsPulse(k: unknown, length: number, args: ArrayLike<unknown>): void {
  refuseSurplus('A pulse', args, 2, 'Its strength and polarisation go to PlaneWaveQED.');
  if (!(k instanceof AbstractFourMomentum))
    throw new InvalidInputError(`A pulse takes a four-momentum and then its length, not ${k}.`);
  if (!(Number.isFinite(length) && length > 0))
    throw new InvalidInputError(`A pulse length is a positive number of radians, not ${length}.`);
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** The envelope cos²(πφ/2Δ), on −Δ…Δ. */
export class CosSquarePulse extends AbstractPulsedPlaneWaveField {
  declare private readonly cosSquareBrand: never;

  constructor(
    /** The light-like wave vector. */
    readonly k: AbstractFourMomentum,
    /** Δ, in radians of phase: half the domain, and the full width of g at half its height. */
    readonly length: number,
  ) {
    super();
    assertIsPulse(k, length, arguments);
  }

  override toString(): string {
    return `cos² pulse of length ${Number(this.length.toPrecision(6))}`;
  }
}

implement(AbstractPulsedPlaneWaveField, CosSquarePulse, {
  referenceMomentum: ({ k }) => k,
  pulseLength: ({ length }) => length,
  domain: ({ length }) => [-length, length],
  unsafeEnvelope: ({ length }, phase) => Math.cos((Math.PI * phase) / (2 * length)) ** 2,
  envelopeSpectrum({ length }, l) {
    // sinc x/(1 − x²), written around |x| = 1 so that its zero and pole cancel exactly.
    const x = Math.abs((l * length) / Math.PI);
    return new Complex(length * (x < 0.5 ? sinc(x) / (1 - x * x) : sinc(x - 1) / (x * (1 + x))));
  },
});

/** The envelope exp(−φ²/2Δ²), on the whole line. */
export class GaussianPulse extends AbstractPulsedPlaneWaveField {
  declare private readonly gaussianBrand: never;

  constructor(
    /** The light-like wave vector. */
    readonly k: AbstractFourMomentum,
    /** Δ, in radians of phase: the standard deviation of g. */
    readonly length: number,
  ) {
    super();
    assertIsPulse(k, length, arguments);
  }

  override toString(): string {
    return `Gaussian pulse of length ${Number(this.length.toPrecision(6))}`;
  }
}

implement(AbstractPulsedPlaneWaveField, GaussianPulse, {
  referenceMomentum: ({ k }) => k,
  pulseLength: ({ length }) => length,
  domain: () => [-Infinity, Infinity],
  unsafeEnvelope: ({ length }, phase) => Math.exp(-((phase / length) ** 2) / 2),
  envelopeSpectrum: ({ length }, l) =>
    new Complex(Math.sqrt(2 * Math.PI) * length * Math.exp(-((l * length) ** 2) / 2)),
});
