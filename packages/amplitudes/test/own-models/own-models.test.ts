import {
  breakupMomentum,
  defineModel,
  defineParticle,
  Scalar,
  SpecialUnitary,
  spinField,
  SpinMatrix,
  sumOverIndex,
  SymmetricTensor,
} from '@qedjs/amplitudes';
import {
  antiParticle,
  Complex,
  electron,
  GeV,
  muon,
  photon,
  positron,
  twoBodyMomentum,
} from '@qedjs/core';
import { describe, expect, test } from 'vitest';
import { deviation, pointFor } from '../points.js';
import { processIn, qed, Reaction } from '../strangers.js';
import { expectSameAmplitudes, kaon, nucleon, pion, resonanceModel, totalAt } from './support.js';

const product = (n, step = 1) => (n <= 1 ? 1 : n * product(n - step, step));

/** Γ(R → pair) for the rule g k^μ…k^ν, from the Legendre polynomial's leading coefficient. */
function widthFormula(spin, g, W) {
  const n = Math.floor(spin);
  const m = spin === n ? kaon.mass : nucleon.mass;
  const q = twoBodyMomentum(W, m, pion.mass);
  const spinSum =
    spin === n
      ? product(n) / product(2 * n - 1, 2)
      : (product(n + 1) / product(2 * n + 1, 2)) * 4 * W * (Math.hypot(m, q) + m);
  return (g * g * spinSum * q ** (2 * n + 1)) / ((2 * spin + 1) * 8 * Math.PI * W * W);
}

describe.each([0, 1 / 2, 1, 3 / 2, 2, 5 / 2, 3, 7 / 2])('a resonance of spin %s', (spin) => {
  const { model, resonance, pair } = resonanceModel(spin, { width: widthFormula(spin, 3, 1.6) });

  test('has the closed form as its width, on and off shell, and so has its antiparticle', () => {
    const decay = new Reaction([resonance], pair);
    const antiDecay = new Reaction([resonance.anti], pair.map(antiParticle));
    for (const [process, W] of [
      [decay, 1.6],
      [decay, 2.3],
      [antiDecay, 1.2],
    ])
      expect(deviation(totalAt(process, model, W), widthFormula(spin, 3, W))).toBeLessThan(1e-11);
  });

  test('reaches the unitarity limit on its pole, in a compiled kernel', () => {
    const q = twoBodyMomentum(1.6, pair[0].mass, pion.mass);
    const limit = (4 * Math.PI * (2 * spin + 1)) / (q * q * (2 * pair[0].spin + 1));
    for (const side of [pair, pair.map(antiParticle)]) {
      const process = new Reaction(side, side);
      expect(process.amplitude(model).kernel.path).toBe('simd');
      expect(deviation(totalAt(process, model, 1.6), limit)).toBeLessThan(1e-9);
    }
  });
});

test('a running width keeps the optical theorem at every energy, whatever the phase of the coupling', () => {
  const runningWidth = ({ virtuality: s, mass, width }) => {
    const ratio = breakupMomentum(s, kaon.mass, pion.mass).div(
      breakupMomentum(mass.abs2(), kaon.mass, pion.mass),
    );
    return width.mul(ratio.map((x) => x ** 5)).mul(mass.abs2().div(s));
  };
  const settings = { width: widthFormula(2, 3, 1.6), runningWidth };
  const { model, pair } = resonanceModel(2, settings, (_, { g }) => g.mul(Complex.polar(1, 0.7)));
  const process = new Reaction(pair, pair);
  for (const W of [0.9, 1.5, 2.4]) {
    const [forward] = process
      .amplitude(model)
      .amplitudes(pointFor(process, model, W, 1, [0, 0, 1]));
    const flux = 2 * W * twoBodyMomentum(W, kaon.mass, pion.mass);
    expect(deviation(totalAt(process, model, W), forward.im / flux)).toBeLessThan(1e-9);
  }
});

test('a spacelike line has no width, and p² = 0 gives a number', () => {
  const { model, pair } = resonanceModel(3 / 2, {
    width: 0.2,
    runningWidth: (line) => line.virtuality.sqrt(),
  });
  const crossed = new Reaction([pair[0], pion.anti], [pair[0], pion.anti]);
  const point = pointFor(crossed, model, 3, 1, [0.6, 0, -0.8]);
  const stable = resonanceModel(3 / 2).model;
  expect(
    deviation(crossed.amplitude(model).squared(point), crossed.amplitude(stable).squared(point)),
  ).toBeLessThan(1e-12);

  const rho = defineParticle({ symbol: 'rho', spin: 1, mass: 0.77 });
  const rule = ([, , v]) => v.vector.slash();
  const vertices = [{ incoming: [nucleon], outgoing: [nucleon, rho], rule }];
  const exchange = defineModel({ name: 'ρ exchange', particles: [nucleon, rho], vertices });
  const elastic = new Reaction([nucleon, nucleon], [nucleon, nucleon]);
  const at = (axis) => elastic.amplitude(exchange).squared(pointFor(elastic, exchange, 3, 1, axis));
  expect(deviation(at([0, 0, 1]), at([1e-4, 0, Math.sqrt(1 - 1e-8)]))).toBeLessThan(1e-6);
});

test.each([1, 3 / 2, 2, 5 / 2])(
  'at spin %s, a u channel through p² = 0 needs the regular projector',
  (spin) => {
    const [plain, regular] = ['plain', 'regular'].map((projector) =>
      resonanceModel(spin, { width: 0.1, projector }),
    );
    const [partner] = plain.pair;
    const crossed = new Reaction([partner, pion.anti], [partner, pion.anti]);
    expect(() => totalAt(crossed, plain.model, 1.5)).toThrow(/diverges.*p² = 0/);
    expect(totalAt(crossed, regular.model, 1.5)).toBeGreaterThan(0);
    const direct = new Reaction(plain.pair, plain.pair);
    const ratio = (W) => totalAt(direct, regular.model, W) / totalAt(direct, plain.model, W);
    expect(deviation(ratio(2), (2 / 1.6) ** (4 * Math.floor(spin)))).toBeLessThan(1e-9);
  },
);

test('a form factor gives the same compiled and on numbers, and the kernel says which ran', () => {
  const kernels = [([R]) => R.virtuality.neg().map(Math.exp), ([R]) => Math.exp(-R.virtuality)].map(
    (factor) => {
      const { model, pair } = resonanceModel(3 / 2, { width: 0.1 }, factor);
      const amplitude = new Reaction(pair, pair).amplitude(model);
      const { path, reason } = amplitude.kernel;
      return { path, reason, value: amplitude.squared(pointFor(amplitude.process, model, 1.5, 2)) };
    },
  );
  expect(kernels.map(({ path }) => path)).toEqual(['simd', 'numbers']);
  expect(kernels[1].reason).toMatch(/reads the value/);
  expect(deviation(kernels[0].value, kernels[1].value)).toBeLessThan(1e-12);
});

test("Rarita and Schwinger's propagator equals the default on the pole, along and against the arrow", () => {
  const propagator = (J, { momentum: p, mass, width, offShellness }) => {
    const gammaJ = sumOverIndex((nu) => nu.slash().mul(J.dot(nu)));
    const pJ = J.dot(p).scale(mass.inverse());
    const factor = p
      .slash()
      .add(mass)
      .scale(offShellness.add(mass.mul(width).mul(Scalar.I)).inverse());
    return SymmetricTensor.of(1, (mu) => {
      const lower = mu
        .slash()
        .mul(gammaJ.add(pJ))
        .add(pJ.scale(2).sub(gammaJ).scale(p.dot(mu).div(mass)));
      return factor.mul(lower.scale(1 / 3).sub(J.dot(mu)));
    });
  };
  const [own, standard] = [{ propagator }, {}].map((rules) =>
    resonanceModel(3 / 2, { width: 0.1, ...rules }),
  );
  for (const side of [own.pair, own.pair.map(antiParticle)]) {
    const process = new Reaction(side, side);
    const at = ({ model }, W) =>
      process.amplitude(model).helicityAmplitudes(pointFor(process, model, W, 3));
    expectSameAmplitudes(at(own, 1.6), at(standard, 1.6));
    expect(at(own, 2)[0].sub(at(standard, 2)[0]).abs()).toBeGreaterThan(0.01 * at(own, 2)[0].abs());
  }
});

test('replaced wave functions enter the amplitude', () => {
  const states = (line, basis) =>
    spinField(1)
      .states(line, basis)
      .map((epsilon) => epsilon.scale(2));
  const { model, resonance, pair } = resonanceModel(1, { states });
  const width = totalAt(new Reaction([resonance], pair), model, 1.6);
  expect(deviation(width, 4 * widthFormula(1, 3, 1.6))).toBeLessThan(1e-12);
});

test('a Dirac matrix as the rule rebuilds QED, phases included', () => {
  const copy = defineModel({
    name: 'QED again',
    parameters: { e: qed.e },
    particles: [electron, { species: photon, field: spinField(1) }],
    vertices: [
      {
        incoming: [electron, positron, photon],
        rule: ([, , A], { e }) => A.vector.slash().scale(e.neg()),
      },
    ],
  });
  const process = processIn(qed, 'e- e+ -> e- e+ gamma');
  const point = pointFor(process, qed, 9, 4);
  expectSameAmplitudes(
    process.amplitude(copy).amplitudes(point),
    process.amplitude(qed).amplitudes(point),
  );
});

test("Fermi's vertex and its conjugate give 128G²(p₁·p₃)(p₂·p₄) for the decay of either muon", () => {
  const [nuE, nuMu] = ['ne', 'nm'].map((symbol) => defineParticle({ symbol, spin: 1 / 2 }));
  const current = (to, mu, from) => to.barred.mul(mu.slash()).mul(SpinMatrix.LEFT).mul(from.spinor);
  const rule = ([m, n1, n2, e], { G }) =>
    sumOverIndex((mu) => current(n2, mu, m).mul(current(e, mu, n1))).mul(G.mul(-Math.sqrt(8)));
  const vertices = [{ incoming: [muon, nuE], outgoing: [nuMu, electron], rule }];
  const model = defineModel({
    name: 'Fermi',
    extends: qed,
    parameters: { G: 0.5 },
    particles: [nuE, nuMu],
    vertices,
  });
  for (const conjugate of [(x) => x, antiParticle]) {
    const process = new Reaction([muon].map(conjugate), [electron, nuE.anti, nuMu].map(conjugate));
    const p = pointFor(process, model, model.massOf(muon), 5);
    const expected = 128 * 0.25 * p[0].dot(p[2]) * p[1].dot(p[3]);
    expect(deviation(process.amplitude(model).squared(p), expected)).toBeLessThan(1e-12);
  }
});

test('a coloured vertex and its conjugate carry their colour, in sums and in flows', () => {
  const [u, d] = Object.entries({ u: 2 / 3, d: -1 / 3 }).map(([symbol, charge]) =>
    defineParticle({ symbol, charge, spin: 1 / 2, colours: 3 }),
  );
  const octet = defineParticle({
    symbol: 'S+',
    antiSymbol: 'S-',
    spin: 0,
    charge: 1,
    colours: 8,
    mass: 50 * GeV,
  });
  const colour = new SpecialUnitary(3).generator();
  const vertices = [
    { incoming: [antiParticle(d), u], outgoing: [octet], rule: () => SpinMatrix.ONE, colour },
  ];
  const model = defineModel({ name: 'octet', particles: [u, d, octet], vertices });
  for (const text of ['S+ -> u d~', 'S- -> d u~']) {
    const amplitude = processIn(model, text).amplitude(model);
    const point = pointFor(amplitude.process, model, 50 * GeV, 1);
    expect(deviation(amplitude.squared(point), 4 * 2 * (50 * GeV) ** 2)).toBeLessThan(1e-12);
    const [parent, quark, antiquark] = amplitude.colourFlows(point)[0].lines;
    expect([quark, antiquark]).toEqual([
      [parent[0], 0],
      [0, parent[1]],
    ]);
  }
});

describe('a mistake is named', () => {
  const run = (rule, outgoing = [nucleon, pion]) => {
    const delta = defineParticle({ symbol: 'D', spin: 3 / 2, mass: 2, charge: 2 });
    const particles = [delta, nucleon, pion, kaon];
    const model = defineModel({
      name: 'm',
      particles,
      vertices: [{ incoming: [delta], outgoing, rule }],
    });
    return totalAt(new Reaction([delta], outgoing), model, 2);
  };

  test.each([
    [([D, N]) => N.barred.mul(D.spinor), /D -> N pi\+: edge 1 \(D\).*\.contract\(a\)\.spinor/],
    [([, N]) => N.spinor, /edge 2 \(N\).*\.barred/],
    [([D, , pi]) => D.contract(pi.momentum, pi.momentum), /1 free Lorentz ind.*contracts 2/],
    [([D, , pi]) => D.contract(pi.momentum).spinor, /number or a Dirac matrix, not a Spinor/],
    [() => 1, /does not use the wave function of edge 1 \(D\)/],
    [() => SpinMatrix.ONE, /two fermions of spin 1\/2/],
    [([D, N, pi]) => N.barred.conj().mul(D.contract(pi.momentum).spinor), /not linear .* edge 2/],
    [([D, N, pi]) => N.barred.mul(D.contract(pi.momentum).spinor).abs2(), /not linear .* edge 1/],
    [() => undefined, /not undefined/],
    [(_, { g }) => g, /parameter "g"/],
  ])('in the rule %#', (rule, message) => expect(() => run(rule)).toThrow(message));

  test('in the particles of a vertex', () => {
    expect(() => run(() => 1, [nucleon, pion.anti])).toThrow(/D -> N pi- does not conserve charge/);
    expect(() => run(() => 1, [kaon, pion])).toThrow(/fermion arrows/);
    expect(() => run(() => 1, [nucleon, positron])).toThrow(/no particle e\+/);
  });

  test('in a particle', () => {
    const define = (settings) => () =>
      defineParticle({ symbol: 'X', spin: 1, mass: 1, ...settings });
    expect(define({ widht: 1 })).toThrow(/did you mean "width"/);
    expect(define({ width: () => 1 })).toThrow(/runningWidth/);
    expect(define({ runningWidth: () => 1 })).toThrow(/width on the pole/);
  });
});
