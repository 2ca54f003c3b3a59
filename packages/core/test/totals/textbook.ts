import { ALPHA, antiMuon, electron, muon, photon, pointFromAmplitude, positron } from '@qedjs/core';
import { mass } from '@qedjs/base';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

const e4 = (4 * Math.PI * ALPHA) ** 2;

/** Klein–Nishina from p·k and p·k′; its crossings are annihilation and pair production. */
function compton(a, b) {
  const d = 1 / a - 1 / b;
  return 2 * e4 * (b / a + a / b + 2 * d + d * d);
}

/** Møller scattering from the Mandelstam variables; swapping s and u gives Bhabha's. */
function moller(s, t, u) {
  const direct = (x, y) => ((s - 2) ** 2 + (y - 2) ** 2 + 4 * x) / (x * x);
  return 2 * e4 * (direct(t, u) + direct(u, t) + (2 * (s - 2) * (s - 6)) / (t * u));
}

const mandelstam = ([c, d], [a, b]) => [2 + 2 * a.dot(b), 2 - 2 * a.dot(c), 2 - 2 * a.dot(d)];

/** Spin-averaged squared amplitudes of QED, as textbooks give them. */
export const textbook = {
  'e- gamma -> e- gamma': {
    incoming: [electron, photon],
    outgoing: [electron, photon],
    squaredAmplitude: ([, k2], [p, k]) => compton(p.dot(k), p.dot(k2)),
  },
  'e+ e- -> gamma gamma': {
    incoming: [positron, electron],
    outgoing: [photon, photon],
    squaredAmplitude: ([k1, k2], [p]) => -compton(-p.dot(k1), p.dot(k2)),
  },
  'gamma gamma -> e+ e-': {
    incoming: [photon, photon],
    outgoing: [positron, electron],
    squaredAmplitude: ([p], [k1, k2]) => -compton(-p.dot(k1), p.dot(k2)),
  },
  'e+ e- -> mu+ mu-': {
    incoming: [positron, electron],
    outgoing: [antiMuon, muon],
    squaredAmplitude([c, d], [a, b]) {
      const [s, m2] = [2 + 2 * a.dot(b), 1 + mass(muon) ** 2];
      return (8 * e4 * (a.dot(c) ** 2 + a.dot(d) ** 2 + (m2 * s) / 2)) / (s * s);
    },
  },
  'e- e- -> e- e-': {
    incoming: [electron, electron],
    outgoing: [electron, electron],
    squaredAmplitude: (...sides) => moller(...mandelstam(...sides)),
  },
  'e+ e- -> e+ e-': {
    incoming: [positron, electron],
    outgoing: [positron, electron],
    squaredAmplitude(...sides) {
      const [s, t, u] = mandelstam(...sides);
      return moller(u, t, s);
    },
  },
};

export const textbookPoint = (process, sqrtS) =>
  pointFromAmplitude({ ...textbook[process], sqrtS });

/** The mean and the standard deviation of some numbers. */
export function moments(values) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const variance = values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (values.length - 1);
  return { mean, width: Math.sqrt(variance) };
}

/** The cases of a file in ../reference. */
export const reference = (name) =>
  JSON.parse(readFileSync(new URL(`../reference/${name}.json`, import.meta.url), 'utf8')).cases;

/** Expects a Monte Carlo result to have its precision, and to lie within four errors of the truth. */
export function expectWithinErrors({ value, error, invalidPoints = 0 }, exact, precision) {
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(4 * error);
  expect(error).toBeLessThanOrEqual(precision * Math.abs(value));
  expect(invalidPoints).toBe(0);
}
