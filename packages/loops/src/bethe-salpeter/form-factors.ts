import { InvalidInputError } from '@qedjs/base';
import { Complex, GeV, type UnitOptions } from '@qedjs/core';
import { unitOf } from '@qedjs/core/internal';
import { assertPositive } from './checks.js';

/**
 * The form factor of an exchange of mass m, for both vertices together:
 * - `'monopole'`: [(Λ² − m²)/(Λ² − Q²)]²
 * - `'massless-monopole'`: [Λ²/(Λ² − Q²)]²
 * - `'quartic'`: [Λ⁴/(Λ⁴ + (m² − Q²)²)]²
 * - `'gaussian'`: exp(−2(m² − Q²)²/Λ⁴)
 * - `'wide-gaussian'`: exp(−(m² − Q²)²/Λ⁴)
 */
export type ExchangeFormFactor =
  'monopole' | 'massless-monopole' | 'quartic' | 'gaussian' | 'wide-gaussian';

/** A form factor as a function of x = Q²/Λ² and μ = m²/Λ². */
type Shape = (x: Complex, mu: number) => Complex;

const square = (z: Complex): Complex => z.mul(z);

const SHAPES: Record<ExchangeFormFactor, Shape> = {
  monopole: (x, mu) => square(new Complex(1 - mu).div(x.sub(1))),
  'massless-monopole': (x) => square(Complex.ONE.div(x.sub(1))),
  quartic: (x, mu) => square(Complex.ONE.div(square(x.sub(mu)).add(1))),
  gaussian: (x, mu) => square(x.sub(mu)).mul(-2).exp(),
  'wide-gaussian': (x, mu) => square(x.sub(mu)).neg().exp(),
};

/** The named form factor as a function of Q². */
export function formFactorOf(
  name: ExchangeFormFactor,
  mass: number,
  cutoff: number,
): (Q2: Complex) => Complex {
  if (!Object.hasOwn(SHAPES, name))
    throw new InvalidInputError(
      `There is no form factor "${name}". Choose from: ${Object.keys(SHAPES).join(', ')}.`,
    );
  assertPositive('The cutoff of an exchange', cutoff);
  const shape = SHAPES[name];
  return (Q2) => shape(Q2.div(cutoff * cutoff), (mass / cutoff) ** 2);
}

/**
 * The cutoff Λ = m + α × 0.22 GeV. The mass and the result are in electron masses, or in the `unit`
 * of the options. A number in place of the options is one GeV in your unit.
 */
export function cutoffFromAlpha(
  mass: number,
  alpha: number,
  options?: UnitOptions | number,
): number {
  const unit = typeof options === 'number' ? undefined : unitOf(options);
  const oneGeV = typeof options === 'number' ? options : unit && GeV / unit;
  assertPositive('The mass', mass);
  if (oneGeV === undefined && mass < 0.01 * GeV)
    throw new InvalidInputError(
      `A mass of ${mass} electron masses is too light for a hadron. Write ${mass} * GeV, or pass { unit: GeV } as the third argument if all your numbers are in GeV.`,
    );
  const cutoff = mass + 0.22 * alpha * (oneGeV ?? GeV);
  assertPositive('The cutoff m + α × 0.22 GeV', cutoff);
  return cutoff;
}
