import {
  chiralRepresentation,
  Complex,
  diracRepresentation,
  SFourMomentum,
  SLorentzVector,
  textbookRepresentation,
} from '@qedjs/core';
import { expect } from 'vitest';

export const representations = [diracRepresentation, textbookRepresentation, chiralRepresentation];

/** On-shell momenta: generic, along ±z, near the axis and, if there is a mass, at rest. */
export function momentaOfMass(m: number): SFourMomentum[] {
  const spatial = [
    [0.1, 0.2, 0.3],
    [-2, 0.7, -1.1],
    [0, 0, 3],
    [0, 0, -3],
    [1e-9, -1e-9, -2],
    ...(m > 0 ? [[0, 0, 0]] : []),
  ];
  return spatial.map(([x, y, z]) => SFourMomentum.onShell(m, x, y, z));
}

function distance(a, b): number {
  if (a instanceof SLorentzVector || a instanceof SFourMomentum)
    return Math.hypot(...a.toArray().map((component, i) => distance(component, b.toArray()[i])));
  return 'norm' in Object(a) ? a.sub(b).norm() : Complex.from(a).sub(b).abs();
}

/** Compares numbers, spinors, matrices or Lorentz vectors of them. */
export function expectNear(actual, expected, tolerance = 1e-13): void {
  expect(distance(actual, expected), `${actual}\nis not\n${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

export const sum = (terms) => terms.reduce((total, term) => total.add(term));
