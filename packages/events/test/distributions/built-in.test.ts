import { getRho, incoming, InvalidInputError, outgoing } from '@qedjs/base';
import {
  electron,
  ParticleStateful,
  photon,
  quadrature,
  RandomStream,
  SFourMomentum,
} from '@qedjs/core';
import {
  GaussianBeam,
  isExact,
  MaxwellBoltzmann,
  MaxwellBoltzmannParticle,
  MaxwellJuttnerParticle,
  maxWeight,
  rand,
  temperature,
  weight,
  weightMeasure,
} from '@qedjs/events';
import { describe, expect, test } from 'vitest';

const { PI, exp, log, sqrt } = Math;
const integral = (f, limits) => quadrature(f, limits, { relativeTolerance: 1e-12 }).value;
const draw = (distribution) => rand(new RandomStream(5), distribution, 10_000);

/** The mean of the values is within four standard errors of `expected`. */
function expectMean(values, expected) {
  const mean = values.reduce((sum, x) => sum + x, 0) / values.length;
  const error = sqrt(values.reduce((sum, x) => sum + (x - mean) ** 2, 0)) / values.length;
  expect(Math.abs(mean - expected)).toBeLessThan(4 * error);
}

describe('MaxwellBoltzmann', () => {
  const d = new MaxwellBoltzmann(2.5);
  const average = (f) => integral((x) => f(x) * d.pdf(x), [0, 3, 10, 40]);

  test('has the moments and the entropy of its density', () => {
    const central = (n) => average((x) => (x - d.mean) ** n);
    expect(average(() => 1)).toBeCloseTo(1, 12);
    expect(average((x) => x)).toBeCloseTo(d.mean, 11);
    expect(central(2)).toBeCloseTo(d.variance, 11);
    expect(central(3) / d.variance ** 1.5).toBeCloseTo(d.skewness, 11);
    expect(central(4) / d.variance ** 2 - 3).toBeCloseTo(d.kurtosis, 11);
    expect(-average((x) => d.logpdf(x))).toBeCloseTo(d.entropy, 11);
    expect(d.pdf(d.mode)).toBeGreaterThan(Math.max(d.pdf(d.mode + 1e-4), d.pdf(d.mode - 1e-4)));
    expect(d.cdf(d.median)).toBeCloseTo(0.5, 14);
  });

  test.each([1e-8, 0.5, 5.5, 5.7, 20, 80])('keeps the digits of both tails at %d', (x) => {
    expect(d.cdf(x) / integral((y) => d.pdf(y), [0, x])).toBeCloseTo(1, 11);
    expect(d.ccdf(x) / integral((y) => d.pdf(y), [x, x + 40])).toBeCloseTo(1, 11);
    expect(d.invlogcdf(d.logcdf(x)) / x).toBeCloseTo(1, 11);
    expect(d.invlogccdf(d.logccdf(x)) / x).toBeCloseTo(1, 11);
  });

  test('knows the ends of its support', () => {
    expect([d.pdf(-1), d.pdf(0), d.pdf(Infinity), d.cdf(-1), d.cdf(Infinity)]).toEqual([
      0, 0, 0, 0, 1,
    ]);
    expect([d.quantile(0), d.quantile(1), d.cquantile(1), d.cquantile(0)]).toEqual([
      0,
      Infinity,
      0,
      Infinity,
    ]);
    expect(d.logccdf(2500)).toBeCloseTo(log(sqrt(2 / PI) * 1000) - 5e5, 4);
    expect(() => d.quantile(1.1)).toThrow(InvalidInputError);
    expect(() => new MaxwellBoltzmann(0)).toThrow(InvalidInputError);
    expect(new MaxwellBoltzmann().scale).toBe(1);
  });

  test('draws numbers that follow it', () => {
    for (const p of [0.1, 0.5, 0.95]) {
      const limit = d.quantile(p);
      expectMean(
        draw(d).map((x) => Number(x < limit)),
        p,
      );
    }
  });
});

/** e^x K_n(x), from its integral over rapidity. */
const besselK = (n, x) =>
  integral(
    (u) => exp(-2 * x * Math.sinh(u / 2) ** 2) * Math.cosh(n * u),
    [0, Math.acosh(1 + 60 / x)],
  );

describe('thermal particles', () => {
  const gases = [
    ...[1e-6, 0.3, 1e12].map((T) => [new MaxwellBoltzmannParticle(incoming, electron, T), 1]),
    ...[1e-6, 0.3, 1e4].map((T) => [new MaxwellJuttnerParticle(incoming, electron, T), 1]),
    [new MaxwellJuttnerParticle(incoming, photon, 1e-9), 0],
  ];

  test.each(gases)('%s is isotropic, and follows a weight normalised in dρ dΩ', (gas, m) => {
    const at = (rho) =>
      weight(gas, new ParticleStateful(incoming, gas.species, SFourMomentum.onShell(m, 0, rho, 0)));
    const below = (rho) => 4 * PI * integral(at, [0, rho]);
    const momenta = draw(gas).map(({ momentum }) => momentum);
    expect([weightMeasure(gas).name, isExact(gas)]).toEqual(['dρ dΩ', true]);
    expect(below(30 * gas.mode)).toBeCloseTo(1, 10);
    for (const rho of [0.4, 1, 2].map((x) => x * gas.mode))
      expectMean(
        momenta.map((p) => Number(getRho(p) < rho)),
        below(rho),
      );
    for (const axis of ['px', 'py', 'pz']) {
      expectMean(
        momenta.map((p) => p[axis] / getRho(p)),
        0,
      );
      expectMean(
        momenta.map((p) => (p[axis] / getRho(p)) ** 2),
        1 / 3,
      );
    }
    expect(at(gas.mode) / maxWeight(gas)).toBeCloseTo(1, 12);
    expect(Math.max(at(0.999 * gas.mode), at(1.001 * gas.mode))).toBeLessThan(maxWeight(gas));
  });

  test('a Maxwell–Boltzmann gas has ⟨ρ²⟩ = 3mT', () => {
    const gas = new MaxwellBoltzmannParticle(outgoing, electron, 0.02);
    expectMean(
      draw(gas).map(({ momentum }) => getRho(momentum) ** 2),
      0.06,
    );
    expect(temperature(gas)).toBe(0.02);
    expect(
      weight(gas, new ParticleStateful(outgoing, electron, new SFourMomentum(2, 0, 0, 0.1))),
    ).toBe(0);
  });

  test.each([0.01, 1, 50])('a Maxwell–Jüttner gas has ⟨E⟩ = mK₁/K₂ + 3T at T = %d', (T) => {
    const energies = draw(new MaxwellJuttnerParticle(incoming, electron, T)).map(
      (x) => x.momentum.E,
    );
    expectMean(energies, besselK(1, 1 / T) / besselK(2, 1 / T) + 3 * T);
  });

  test('refuse what is no gas', () => {
    expect(() => new MaxwellBoltzmannParticle(incoming, photon, 1)).toThrow(/MaxwellJuttner/);
    expect(() => new MaxwellJuttnerParticle(incoming, photon, 0)).toThrow(/temperature/);
    expect(() => new MaxwellJuttnerParticle(photon, incoming, 1)).toThrow(/direction and then/);
  });
});

describe('GaussianBeam', () => {
  test('has its energy, spread, axis and divergence', () => {
    const options = { energy: 3e4, energySpread: 300, divergence: 1e-6, axis: [-2, 0, 0] };
    const beam = new GaussianBeam(incoming, electron, options);
    const samples = draw(beam);
    const momenta = samples.map(({ momentum }) => momentum);
    expectMean(
      momenta.map((p) => p.E),
      3e4,
    );
    expectMean(
      momenta.map((p) => (p.E - 3e4) ** 2),
      300 ** 2,
    );
    for (const axis of ['py', 'pz'])
      expectMean(
        momenta.map((p) => (p[axis] / p.px) ** 2),
        1e-12,
      );
    expect(momenta.every((p) => p.px < 0)).toBe(true);
    expect(maxWeight(beam) * (2 * PI) ** 1.5 * 300 * 1e-12).toBeCloseTo(1, 10);
    // Three normal variables: ln(max/weight) is half a χ² with three degrees of freedom.
    expectMean(
      samples.map((x) => log(maxWeight(beam) / weight(beam, x))),
      1.5,
    );
  });

  test('stays normalised when it is wide and reaches down to the mass', () => {
    const beam = new GaussianBeam(incoming, electron, {
      energy: 1.5,
      energySpread: 1,
      divergence: 2,
    });
    const at = (E, c) => {
      const rho = sqrt(E * E - 1);
      const p = new SFourMomentum(E, rho * sqrt(1 - c * c), 0, rho * c);
      return weight(beam, new ParticleStateful(incoming, electron, p));
    };
    const share = (top, least) =>
      2 * PI * integral((E) => integral((c) => at(E, c), [least, 1]), [1, top]);
    expect(share(12, -1)).toBeCloseTo(1, 10);
    expectMean(
      draw(beam).map(({ momentum: p }) => Number(p.E < 2 && p.pz > 0)),
      share(2, 0),
    );
  });

  test('without widths is one momentum', () => {
    const beam = new GaussianBeam(incoming, photon, { energy: 2 });
    const sample = rand(new RandomStream(1), beam);
    expect(sample.momentum.toArray().map(Math.abs)).toEqual([2, 0, 0, 2]);
    expect(weight(beam, sample)).toBe(1);
  });

  test.each([{ energy: 0.5 }, { energySpread: -1 }, { divergence: NaN }, { axis: [0, 0, 0] }])(
    'refuses %o',
    (wrong) => {
      const make = () => new GaussianBeam(incoming, electron, { energy: 5, ...wrong });
      expect(make).toThrow(InvalidInputError);
    },
  );
});
