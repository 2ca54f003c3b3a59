import { AbstractInvalidInputException } from '../errors.js';
import { refuseSurplus } from '../known-keys.js';
import { cartesian } from './cartesian.js';
import type { LorentzVectorLike } from './registry.js';

/** A momentum does not have the mass that it should. */
export class OnshellError extends AbstractInvalidInputException {
  constructor(
    /** The momentum. */
    readonly momentum: LorentzVectorLike,
    /** The mass that it should have. */
    readonly mass: number,
  ) {
    const { t, x, y, z } = cartesian(momentum);
    super(
      `The momentum (${t}, ${x}, ${y}, ${z}) is off shell: ` +
        `its square is ${t * t - (x * x + y * y + z * z)}, but the mass ${mass} needs ${mass * mass}.`,
    );
  }
}

/** Whether p² = m² to rounding: |E² − ρ² − m²| ≤ 4ε·max(E², ρ² + m²), with ε = 2⁻⁵². */
export function isOnShell(p: LorentzVectorLike, m = 0): boolean {
  if (arguments.length > 2)
    refuseSurplus(
      'isOnShell',
      arguments,
      2,
      'Its tolerance is fixed; isNearlyOnShell has a wider one.',
    );
  const { t, x, y, z } = cartesian(p);
  const expected = x * x + y * y + z * z + m * m;
  const tolerance = 4 * Number.EPSILON * Math.max(t * t, expected);
  return Math.abs(t * t - expected) <= tolerance && tolerance < Infinity;
}

/** The test for computed momenta, whose errors have added up: |p² − m²| ≤ √ε·E². */
export function isNearlyOnShell(p: LorentzVectorLike, m = 0): boolean {
  if (arguments.length > 2)
    refuseSurplus('isNearlyOnShell', arguments, 2, 'Its tolerance is fixed.');
  const { t, x, y, z } = cartesian(p);
  const tolerance = Math.sqrt(Number.EPSILON) * t * t;
  return Math.abs(t * t - (x * x + y * y + z * z + m * m)) <= tolerance && tolerance < Infinity;
}

/** @throws OnshellError unless `isOnShell(p, m)`. */
export function assertOnShell(p: LorentzVectorLike, m = 0): void {
  if (arguments.length > 2) refuseSurplus('assertOnShell', arguments, 2, 'Its tolerance is fixed.');
  if (!isOnShell(p, m)) throw new OnshellError(p, m);
}
