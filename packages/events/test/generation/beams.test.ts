import { implement, incoming, mass } from '@qedjs/base';
import { assertConforms } from '@qedjs/base/testing';
import {
  ALPHA,
  electron,
  estimateCrossSection,
  keV,
  photon,
  pointFromAmplitude,
  quadrature,
  SFourMomentum,
} from '@qedjs/core';
import { AbstractBeam, beamMap, beamSpecies } from '@qedjs/core/sampling';
import {
  EventGenerator,
  GaussianBeam,
  MaxwellBoltzmannParticle,
  MaxwellJuttnerParticle,
  MultiParticleDistribution,
  randmom,
  SingleParticleDistribution,
} from '@qedjs/events';
import { expect, test } from 'vitest';
import { expectWithinErrors, moments, textbookPoint } from '../../../core/test/totals/textbook.js';

const precision = 0.02;
const integral = (f, limits) => quadrature(f, limits, { relativeTolerance: 1e-5 }).value;

/** A collision into two massless particles with σ̂ = f(ŝ). */
const collision = (species, f, resonances = []) =>
  pointFromAmplitude({
    incoming: species,
    outgoing: [0, 0],
    sqrtS: 2,
    resonances,
    squaredAmplitude: (_, [a, b]) =>
      32 * Math.PI * a.dot(b) * f(mass(species[0]) ** 2 + 2 * a.dot(b)),
  });

/** σ̂ = δ(ŝ − M²), but for a width. */
const line = (species, M, width) =>
  collision(species, (s) => (M * width) / Math.PI / ((s - M * M) ** 2 + (M * width) ** 2), [
    { particles: [1, 2], mass: M, width },
  ]);

const distributions = [
  new GaussianBeam(incoming, electron, { energy: 1.5, energySpread: 0.4 }),
  new GaussianBeam(incoming, electron, {
    energy: 9,
    energySpread: 1,
    divergence: 0.3,
    axis: [1, 2, 3],
  }),
  new MaxwellBoltzmannParticle(incoming, electron, 1e-3),
  new MaxwellJuttnerParticle(incoming, electron, 2),
];

test.each(distributions)(
  '%s obeys the laws of beams, and its map has its samples',
  (distribution) => {
    class Wrapped extends AbstractBeam {}
    implement(AbstractBeam, Wrapped, {
      beamSpecies: () => beamSpecies(distribution),
      beamMap: (_, setting) => beamMap(distribution, setting),
    });
    assertConforms(new Wrapped());

    class Drawn extends SingleParticleDistribution {}
    implement(SingleParticleDistribution, Drawn, {
      particle: () => electron,
      isExact: () => true,
      unsafeWeight: () => 1,
      randmom: (rng) => randmom(rng, distribution),
    });
    const [mapped, drawn] = [distribution, new Drawn()].map((beam) =>
      estimateCrossSection(
        collision([electron, photon], (s) => s * s),
        { incoming: [beam, undefined], precision },
      ),
    );
    expect(Math.abs(mapped.value - drawn.value)).toBeLessThan(
      4 * Math.hypot(mapped.error, drawn.error),
    );
  },
);

test('a gas broadens a narrow resonance as Doppler says, and its events lie on the resonance', () => {
  const gas = new MaxwellJuttnerParticle(incoming, electron, 0.3);
  // The photon has ω = 3/4, so ŝ = 1 + 2ω(E − p cos θ). At E − p cos θ = 1/2 the electron flees from
  // it, and two momenta in one direction give that value.
  const point = line([electron, photon], Math.sqrt(1.75), 1e-9);
  const generator = new EventGenerator(point, { incoming: [gas, undefined], precision });
  const exact = integral((p) => gas.radialDensity(p) / (2 * p), [0.75, 3, 20]) / 1.5;
  expectWithinErrors(generator.total, exact, precision);
  const masses = [...generator.generate(200)].map(({ particles: [a, b] }) =>
    a.momentum.add(b.momentum).mass2(),
  );
  expect(masses.filter((s) => Math.abs(s - 1.75) < 1e-7).length).toBeGreaterThan(190);
});

/** The mean of Breit and Wheeler's total over two photons of a gas. */
function thermalPairs(T) {
  const total = (z) => {
    const beta = Math.sqrt(1 - 1 / z);
    return (
      ((Math.PI * ALPHA ** 2) / (2 * z)) *
      ((3 - beta ** 4) * 2 * Math.atanh(beta) - 2 * beta * (2 - beta ** 2))
    );
  };
  // y = E₁E₂/T² has the density y²K₀(2√y)/2, and ŝ/4 is even between 0 and yT².
  const density = (y) =>
    (y * y * integral((t) => Math.exp(-2 * Math.sqrt(y) * Math.cosh(t)), [0, 0.3, 2])) / 2;
  const mean = (z) => integral(total, [1, z]) / z;
  return integral(
    (z) => (density(z / T ** 2) * mean(z)) / T ** 2,
    [1, 1 + 5 * T, (1 + 20 * T) ** 2],
  );
}

test('a total that lies wholly in the tails of a gas is found', () => {
  const gas = new MaxwellJuttnerParticle(incoming, photon, 30 * keV);
  const point = textbookPoint('gamma gamma -> e+ e-', 0.1);
  const total = estimateCrossSection(point, { incoming: [gas, gas], precision: 0.02 });
  expectWithinErrors(total, thermalPairs(30 * keV), 0.02);
});

test('a subclass of a built-in distribution keeps its map unless it draws for itself', () => {
  class Named extends GaussianBeam {}
  class Doubled extends GaussianBeam {}
  implement(SingleParticleDistribution, Doubled, { randmom: () => new SFourMomentum(2, 0, 0, 2) });
  const options = [incoming, photon, { energy: 1, energySpread: 0.01 }];
  const total = (point, beam) =>
    estimateCrossSection(point, { incoming: [beam, undefined], precision });
  const onPeak = 1 / (0.04 * Math.sqrt(2 * Math.PI));
  expectWithinErrors(
    total(line([photon, photon], 2, 1e-9), new Named(...options)),
    onPeak,
    precision,
  );
  expectWithinErrors(
    total(
      collision([photon, photon], (s) => s),
      new Doubled(...options),
    ),
    8,
    precision,
  );
});

test('a plain distribution gets the points to find a resonance, or is refused', () => {
  class Even extends SingleParticleDistribution {}
  implement(SingleParticleDistribution, Even, {
    particle: () => photon,
    isExact: () => true,
    unsafeWeight: () => 1,
    randmom: (rng) => SFourMomentum.onShell(0, 0, 0, 0.5 + rng.uniform()),
  });
  const options = { incoming: [new Even(), undefined], precision: 0.2 };
  const total = (width) => estimateCrossSection(line([photon, photon], 2, width), options);
  const found = total(4e-3);
  expectWithinErrors(found, 1 / 4, 0.1);
  expect(found.points).toBeGreaterThan(5e4);
  expect(() => total(1e-9)).toThrow(/too narrow/);
});

test('one distribution can draw both particles', () => {
  class Twins extends MultiParticleDistribution {}
  implement(MultiParticleDistribution, Twins, {
    particles: () => [photon, photon],
    isExact: () => true,
    unsafeWeight: () => 1,
    randmom(rng) {
      const E = 1 + rng.uniform();
      return [new SFourMomentum(E, 0, 0, E), new SFourMomentum(E, 0, 0, -E)];
    },
  });
  const generator = new EventGenerator(
    collision([photon, photon], (s) => s),
    { incoming: new Twins(), precision },
  );
  expectWithinErrors(generator.total, 28 / 3, precision);
  const { mean, width } = moments(
    [...generator.generate(1000)].map(({ particles }) => particles[1].momentum.E),
  );
  expect(Math.abs(mean - 45 / 28)).toBeLessThan((4 * width) / Math.sqrt(1000));
});
