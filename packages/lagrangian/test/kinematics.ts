import { invariantsOf } from '@qedjs/lagrangian';
import { expect } from 'vitest';

/** The momenta of 2 → 2 in the centre-of-momentum frame, with the angle θ between 1 and 3. */
export function scattering(sqrtS: number, theta: number, masses = [0, 0, 0, 0]) {
  const pair = (m1: number, m2: number, angle: number) => {
    const E = (sqrtS ** 2 + m1 ** 2 - m2 ** 2) / (2 * sqrtS);
    const [x, z] = [Math.sin(angle), Math.cos(angle)].map((c) => c * Math.sqrt(E ** 2 - m1 ** 2));
    return [
      [E, x, 0, z],
      [sqrtS - E, -x, 0, -z],
    ];
  };
  return [...pair(masses[0], masses[1], 0), ...pair(masses[2], masses[3], theta)];
}

/** ⟨|M|²⟩ of a 2 → 2 process, by traces, at the model's masses. */
export function squaredAt(model, process: string, sqrtS: number, theta: number) {
  const squared = model.squaredAmplitude(process);
  const names = process.split(' ').filter((word) => word !== '->');
  const masses = names.map((name) => model.massFormula(name).evaluate(squared.defaults).re);
  return squared.evaluate(invariantsOf(scattering(sqrtS, theta, masses)));
}

export const expectClose = (value: number, expected: number, tolerance = 1e-10) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);
