import { modelParticles, particleSymbol } from '@qedjs/base';
import { GeV, RandomStream } from '@qedjs/core';
import { expect, test } from 'vitest';
import { expectAgreement, numerically, randomMomenta } from './both-routes.js';
import { expectClose } from './kinematics.js';
import * as other from './other-theories.js';
import { standardModel } from './theories.js';

/** Seeded 2 → 2 processes that have a diagram. */
function someProcesses(model, count: number): string[] {
  const [names, random] = [
    modelParticles(model).map((x) => particleSymbol(x)),
    new RandomStream(3),
  ];
  const pick = () => names[Math.floor(random.uniform() * names.length)];
  const found = new Set<string>();
  while (found.size < count) {
    const process = `${pick()} ${pick()} -> ${pick()} ${pick()}`;
    if (model.amplitude(process).diagrams.length > 0) found.add(process);
  }
  return [...found];
}

test.each(Object.keys(other))('traces and helicity amplitudes agree in %s', (name) => {
  const model = other[name]().finish();
  for (const process of someProcesses(model, 6)) expectAgreement(model, process);
});

test('they agree in the Standard Model with all widths', () => {
  const widths = { 'width.W': 2 * GeV, 'width.t': 1.5 * GeV, 'width.h': 0.004 * GeV };
  const model = standardModel().with(widths);
  for (const process of ['t b~ -> W+ Z', 'W+ W- -> Z Z', 'b b~ -> e+ e-', 'g b -> t W-'])
    expectAgreement(model, process);
});

// Both routes start from the same rules; that these are right shows in the independence of the gauge.
test.each([
  ['twoPhotons', ['f f~ -> Z h', 'Z Z -> Z Z', 'f f~ -> f f~ h']],
  ['georgiGlashow', ['W W~ -> W W~', 'D_1 D_2~ -> W h', 'D_1 D_1~ -> W W~ A_G_3']],
  ['twoDoublets', ['K_1 K_1~ -> W W~', 'e e~ -> a k', 'W Z -> K_1 a h']],
  ['quartet', ['X_1 X_2~ -> W Z', 'X_1 X_3~ -> W W']],
])('amplitudes of %s are the same in both gauges', (name, processes) => {
  const [unitary, feynman] = ['unitary', 'feynman'].map((gauge) => other[name]().finish({ gauge }));
  for (const process of processes) {
    const momenta = randomMomenta(unitary, process, new RandomStream(5));
    expectClose(
      numerically(feynman, process, momenta),
      numerically(unitary, process, momenta),
      1e-9,
    );
  }
});

test('the masses of Z and Z′ are the eigenvalues of their matrix', () => {
  const model = other.zPrime().finish();
  const [light, heavy] = ['Z', 'Zp'].map((name) => (model.massOf(model.species(name)) / GeV) ** 2);
  const [gZ, gX, v, w] = [0.62 / Math.sin(0.98), 0.4, 246, 900];
  expect(light + heavy).toBeCloseTo(((gZ ** 2 + gX ** 2) * v ** 2) / 4 + (gX * w) ** 2, 6);
  expectClose(light * heavy, ((gZ * v * gX * w) / 2) ** 2);
});
