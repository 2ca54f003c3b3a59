import { defineModel, defineParticle, FeynmanModel } from '@qedjs/amplitudes';
import { vectorField } from '@qedjs/amplitudes/rules';
import { mass } from '@qedjs/base';
import {
  Boost,
  CenterOfMomentumSystem,
  Complex,
  electron,
  estimateCrossSection,
  GeV,
  InPhaseSpacePoint,
  muon,
  pb,
  ProperVelocity,
} from '@qedjs/core';
import { qed, sm } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { deviation, pointFor, processIn } from './points.js';

const complex = sm.withWidthScheme('complex-mass');
const squared = (text, model, point) => processIn(model, text).amplitude(model).squared(point);
const muSquared = (model, name) => {
  const [m, width] = [model.parameters[`mass.${name}`], model.parameters[`width.${name}`]];
  return new Complex(m * m, -m * width);
};

/** The model with k/E in place of the photon's polarisations, for which amplitudes vanish. */
function withGaugePhotons(model) {
  const states = ({ momentum }) => Array(2).fill(momentum.scale(momentum.components[0].inverse()));
  const particles = model.rules.particles.map((entry) =>
    entry.species === model.rules.photon ? { ...entry, field: { ...vectorField, states } } : entry,
  );
  return new FeynmanModel({ ...model.rules, particles }).withWidthScheme(model.widthScheme);
}

test('e+ e- -> e- nu u d~ gamma fails the Ward identity with fixed widths, and passes it with complex masses', () => {
  const text = 'e+ e- -> e- nu_e~ u d~ gamma';
  const point = pointFor(processIn(sm, text), sm, 200 * GeV, 1);
  const breach = (model) =>
    Math.sqrt(squared(text, withGaugePhotons(model), point) / squared(text, model, point));
  expect(breach(sm)).toBeGreaterThan(1e-4);
  expect(breach(complex)).toBeLessThan(1e-14);
});

test.each(['e+ e- -> W+ W- gamma', 'g g -> b W+ b~ W-'])(
  '%s does not depend on the frame',
  (text) => {
    const point = pointFor(processIn(sm, text), sm, 500 * GeV, 2);
    const boost = new Boost(new ProperVelocity(1, 2, -1));
    const moved = point.map((p) => boost.apply(p));
    expect(deviation(squared(text, complex, moved), squared(text, complex, point))).toBeLessThan(
      1e-11,
    );
  },
);

test('the weak mixing angle is that of the complex masses, and e stays real', () => {
  const text = 'nu_e nu_e~ -> nu_mu nu_mu~';
  const s = (93 * GeV) ** 2;
  const point = pointFor(processIn(sm, text), sm, Math.sqrt(s), 3);
  const [muW, muZ] = [muSquared(sm, 'W'), muSquared(sm, 'Z')];
  const cos2 = muW.div(muZ);
  const coupling = Complex.from(sm.parameters.e ** 2).div(cos2.mul(Complex.ONE.sub(cos2)).mul(4));
  const u = 2 * point[0].dot(point[3]);
  const expected = coupling.div(muZ.sub(s)).abs2() * 4 * u * u;
  expect(deviation(squared(text, complex, point), expected)).toBeLessThan(1e-13);
});

test('W W -> W W keeps its cancellations at 10 TeV and beyond', () => {
  const text = 'W+ W- -> W+ W-';
  const point = new InPhaseSpacePoint(processIn(sm, text), complex, new CenterOfMomentumSystem(), [
    1e4 * GeV,
  ]);
  const { value, warnings } = estimateCrossSection(point, {
    cuts: [{ on: 'absCosTheta', max: 0.5 }],
  });
  // Without widths it is 0.0473 pb, which is nearly all of the order g⁴ = e⁴/sin⁴θ.
  const sin2 = Complex.from(sm.parameters['mass.W'] ** 2)
    .div(muSquared(sm, 'Z'))
    .neg()
    .add(1);
  expect(
    deviation(value / pb, (0.0473 * sm.parameters.sin2ThetaW ** 2) / sin2.abs2()),
  ).toBeLessThan(2e-3);
  expect(warnings).toBeUndefined();
  const at = (sqrtS) =>
    squared(text, complex, pointFor(processIn(sm, text), sm, sqrtS * GeV, 1, [0.8, 0, 0.6]));
  expect(deviation(at(5e4), at(1e4))).toBeLessThan(3e-3);
});

test("a user's derived coupling becomes complex, in a vertex and in its conjugate alike", () => {
  const scalar = defineParticle({ symbol: 'S', spin: 0, mass: 1000, width: 300 });
  const model = defineModel({
    name: 'flavour change',
    extends: qed.withWidthScheme('complex-mass').restrictedTo({ maxOrders: { QED: 0 } }),
    particles: [scalar],
    derived: (p) => ({ y: Math.log(p['mass.S'] / 500) }),
    vertices: [
      {
        incoming: [electron, scalar],
        outgoing: [muon],
        rule: ([before, , after], { y }) => after.barred.mul(before.spinor).mul(y),
      },
    ],
  });
  const process = processIn(model, 'e- mu- -> mu- e-');
  const point = pointFor(process, model, 900, 1);
  const mu2 = muSquared(model, 'S');
  const t = 1 + mass(muon) ** 2 - 2 * point[0].dot(point[2]);
  const y = mu2.sqrt().div(500).log();
  const ratio = y
    .mul(y)
    .div(mu2.neg().add(t))
    .mul((t - 1e6) / Math.LN2 ** 2);
  const [fixed, found] = [model.withWidthScheme('fixed'), model].map((one) =>
    process.amplitude(one).amplitudes(point),
  );
  found.forEach((z, i) => expect(z.sub(fixed[i].mul(ratio)).abs()).toBeLessThan(1e-12));
});

test('masses that are tied together, and unknown schemes, are refused', () => {
  const particles = sm.rules.particles.map((entry) =>
    entry.mass === 'mass.H' ? { ...entry, mass: 'mass.Z' } : entry,
  );
  const tied = new FeynmanModel({ ...sm.rules, particles }).withWidthScheme('complex-mass');
  const point = pointFor(processIn(sm, 'e+ e- -> mu+ mu-'), sm, 90 * GeV, 1);
  expect(() => squared('e+ e- -> mu+ mu-', tied, point)).toThrow(/mass of H .* tied to another/);
  expect(() => sm.withWidthScheme('complex')).toThrow(/'fixed' or 'complex-mass'/);
});
