import {
  defineModel,
  defineParticle,
  FeynmanModel,
  Scalar,
  SpecialUnitary,
  SpinMatrix,
  sumOverIndex,
} from '@qedjs/amplitudes';
import { lorentzStructures } from '@qedjs/amplitudes/rules';
import { checkConformance } from '@qedjs/base/testing';
import { electron, muon, photon, positron } from '@qedjs/core';
import { expect, test } from 'vitest';
import { qed, table } from '../strangers.js';

const scalar = defineParticle({ symbol: 'S', spin: 0, mass: 3 });
const pion = defineParticle({ symbol: 'pi+', spin: 0, charge: 1, mass: 2 });
const quark = defineParticle({ symbol: 'q', spin: 1 / 2, colours: 3 });
const octet = defineParticle({ symbol: 'O', spin: 0, colours: 8, mass: 1 });
const delta = defineParticle({ symbol: 'D', spin: 3 / 2, mass: 4 });
const particles = [scalar, pion, quark, octet, delta];

const faultOf = (model) =>
  checkConformance(model)
    .failures.map(({ reason }) => reason)
    .join();
const withVertices = (...vertices) => defineModel({ name: 'm', extends: qed, particles, vertices });
const current = (to, mu, from) => to.barred.mul(mu.slash()).mul(from.spinor);

test.each([
  [
    'ψ̄ iγ₅ ψ S',
    [electron, scalar],
    [electron],
    (c) => () => SpinMatrix.GAMMA5.scale(Scalar.I.mul(c)),
  ],
  [
    'ψ̄ γ^μ γ₅ ψ A',
    [quark.anti, quark, photon],
    [],
    (c) =>
      ([, , A]) =>
        A.vector.slash().mul(SpinMatrix.GAMMA5).scale(c),
    new SpecialUnitary(3).delta(),
  ],
  [
    'the current of a pion',
    [pion, photon],
    [pion],
    (c) =>
      ([p, A, k]) =>
        A.vector.dot(p.momentum.add(k.momentum)).mul(c),
  ],
  ['S³', [scalar, scalar, scalar], [], (c) => () => c],
  [
    'a form factor with a phase above threshold',
    [pion, pion.anti],
    [scalar],
    (c) =>
      ([, , S]) =>
        S.virtuality.ifPositive(Scalar.I, 1).mul(c),
  ],
  [
    'Δ̄_μ Δ^μ S',
    [delta, scalar],
    [delta],
    (c) =>
      ([a, , b]) =>
        sumOverIndex((mu) => b.contract(mu).barred.mul(a.contract(mu).spinor)).mul(c),
  ],
  [
    'four fermions',
    [electron, muon],
    [electron, muon],
    (c) =>
      ([a, b, d, e]) =>
        sumOverIndex((mu) => current(d, mu, a).mul(current(e, mu, b))).mul(c),
  ],
  [
    'four alike',
    [electron, electron],
    [electron, electron],
    (c) =>
      ([a, b, d, e]) =>
        d.barred.mul(a.spinor).mul(e.barred.mul(b.spinor)).mul(c),
  ],
  [
    'a colour octet',
    [quark.anti, quark, octet],
    [],
    (c) => () => SpinMatrix.ONE.scale(c),
    new SpecialUnitary(3).generator(),
  ],
])(
  '%s is Hermitian with a real coefficient, and not with a complex one',
  (_, incoming, outgoing, rule, colour?) => {
    const fault = (re, im) =>
      faultOf(withVertices({ incoming, outgoing, colour, rule: rule(new Scalar(re, im)) }));
    expect(fault(2, 0)).toBe('');
    expect(fault(0, 2)).toMatch(/its own conjugate.*a factor i is missing/);
    expect(fault(2, 1e-3)).toMatch(/complex coefficient/);
  },
);

test('two vertices for the same particles are judged by their sum', () => {
  const half = (projector, im) => ({
    incoming: [electron, scalar],
    outgoing: [electron],
    rule: () => projector.scale(new Scalar(1, im)),
  });
  expect(faultOf(withVertices(half(SpinMatrix.LEFT, 1), half(SpinMatrix.RIGHT, -1)))).toBe('');
  expect(faultOf(withVertices(half(SpinMatrix.LEFT, 1)))).toMatch(/e\+ e- S .* not Hermitian/);
});

test('a table must list the conjugate of a vertex', () => {
  const terms = [{ coupling: () => 1, lorentz: lorentzStructures.ffv }];
  const model = new FeynmanModel({
    ...table,
    vertices: [{ particles: [positron, muon, photon], terms }],
  });
  expect(faultOf(model)).toMatch(/e\+ mu- gamma has no Hermitian conjugate/);
});
