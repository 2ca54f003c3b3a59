import {
  CosSquarePulse,
  electron,
  estimateCrossSection,
  EventGenerator,
  GaussianBeam,
  harmonicRate,
  HeadOnSystem,
  implement,
  incoming,
  InPhaseSpacePoint,
  isInPhaseSpace,
  LaserEventGenerator,
  laserMomentum,
  laserProbability,
  laserSpectrum,
  MonochromaticWave,
  nanometre,
  NonlinearBreitWheeler,
  NonlinearCompton,
  photon,
  PlaneWaveQED,
  quadrature,
  rand,
  RandomStream,
  SFourMomentum,
  SingleParticleDistribution,
} from '@qedjs/qed';
import { expect, test } from 'vitest';

const k = laserMomentum(800 * nanometre, 0.3);
const [emission, pair] = [new NonlinearCompton(), new NonlinearBreitWheeler()];
const [wave, pulse] = [new MonochromaticWave(k), new CosSquarePulse(k, 5)];
const laser = (field, a0, polarization, method) =>
  new PlaneWaveQED(field, { a0, polarization, method, tolerance: 1e-3, onWarning() {} });
/** A beam particle along z with about this η. */
const beamOf = (process, eta) =>
  SFourMomentum.onShell(process === emission ? 1 : 0, 0, 0, eta / (k.E - k.pz));
const rough = { precision: 0.02 };

function expectShare(events, isIn, share) {
  const sigma = Math.sqrt((share * (1 - share)) / events.length);
  expect(Math.abs(events.filter(isIn).length / events.length - share)).toBeLessThan(4 * sigma);
}

test.each([
  [emission, laser(wave, 2, 'circular'), 0.2, [0.03, 0.1, 0.3]],
  [emission, laser(wave, 0.7, 'linear'), 5, [0.5, 0.8, 0.9]],
  [pair, laser(wave, 1, 'circular'), 0.7, [0.3, 0.5, 0.8]],
  [emission, laser(pulse, 1, 'linear'), 0.2, [0.05, 0.2, 0.35]],
  [pair, laser(pulse, 0.5, 'circular'), 1.5, [0.25, 0.5, 0.6]],
  [emission, laser(pulse, 0.5, 'circular', 'lma'), 0.2, [0.1, 0.25]],
  [pair, laser(pulse, 2, 'linear', 'lma'), 0.3, [0.35]],
])('events of %s in %s follow the spectrum', (process, model, about, fractions) => {
  const p = beamOf(process, about);
  const generator = new LaserEventGenerator(process, model, p, rough);
  const total = laserProbability(process, model, p.dot(k));
  const { value, error } = generator.total;
  expect(Math.abs(value - total)).toBeLessThan(4 * error);

  const events = [...generator.events(3000)];
  const spectrum = laserSpectrum(process, model, p.dot(k));
  const taken = ({ outgoing }) => outgoing[process === emission ? 1 : 0].dot(k) / p.dot(k);
  for (const s of fractions) {
    const below = quadrature(spectrum, [0, s], { relativeTolerance: 3e-3 }).value;
    expectShare(events, (event) => taken(event) < s, below / total);
  }
  for (const {
    incoming: beam,
    absorbed,
    outgoing: [first, second],
  } of events.slice(0, 50)) {
    const miss = beam.add(absorbed).sub(first).sub(second).toArray();
    expect(Math.hypot(...miss)).toBeLessThan(1e-12 * p.E);
    expect(Math.abs(first.mass2() - 1)).toBeLessThan(1e-14 * p.E ** 2);
  }
});

test('events have the harmonics of the wave, and a seed fixes them', () => {
  const [model, p] = [laser(wave, 1, 'circular'), beamOf(emission, 0.1)];
  const draw = (seed) => [
    ...new LaserEventGenerator(emission, model, p, { ...rough, seed }).events(3000),
  ];
  const events = draw(1);
  const total = laserProbability(emission, model, p.dot(k));
  for (const n of [1, 2, 5])
    expectShare(
      events,
      ({ harmonic }) => harmonic === n,
      harmonicRate(emission, model, p.dot(k), n) / total,
    );
  expect(draw(1).at(-1)).toEqual(events.at(-1));
  expect(draw(2).at(-1)).not.toEqual(events.at(-1));
});

test('a run gives the same events as records', () => {
  const generator = new LaserEventGenerator(
    pair,
    laser(wave, 1, 'circular'),
    beamOf(pair, 1),
    rough,
  );
  const positrons = [...generator.generate(3)].map(({ particles }) => particles[3].momentum);
  expect(positrons).toEqual([...generator.events(3)].map(({ outgoing }) => outgoing[1]));
});

test('an EventGenerator takes a laser process, and a short run is the start of a longer one', () => {
  const [model, p] = [laser(wave, 1, 'circular'), beamOf(emission, 0.1)];
  const point = new InPhaseSpacePoint(emission, model, new HeadOnSystem(), [p]);
  const generator = new EventGenerator(point, rough);
  const { value, error } = generator.total;
  expect(Math.abs(value - laserProbability(emission, model, p.dot(k)))).toBeLessThan(4 * error);
  const run = generator.generate(2100);
  expect(run.header).toMatchObject({ process: 'e- laser -> e- gamma', weightStrategy: 3 });
  expect(run.header.crossSection).toBeUndefined();
  const events = [...run];
  expect(events.every(({ weight }) => weight === 1)).toBe(true);
  expect([...generator.generate(5)]).toEqual(events.slice(0, 5));
  expect(isInPhaseSpace(rand(new RandomStream(1), generator))).toBe(true);
  expect(() => estimateCrossSection(point)).toThrow(/no cross section/);
  expect(() => new EventGenerator(point, { cuts: [{ on: 'pt', min: 1 }] })).toThrow(/no cuts/);
});

test('soft photons avoid the plane of a linear polarisation, as a dipole’s do', () => {
  const model = laser(new MonochromaticWave(laserMomentum(800 * nanometre)), 0.01, 'linear');
  const atRest = new SFourMomentum(1, 0, 0, 0);
  const events = [...new LaserEventGenerator(emission, model, atRest, rough).events(3000)];
  // (3/4)(1 − c²) in the cosine c to the field.
  expectShare(events, ({ outgoing: [, q] }) => Math.abs(q.px) < q.E / 2, 11 / 16);
});

test.each([true, false])(
  'beam particles take part as often as they should (exact: %s)',
  (exact) => {
    const [soft, hard] = [beamOf(pair, 0.8), beamOf(pair, 1.2)];
    class TwoLines extends SingleParticleDistribution {}
    implement(SingleParticleDistribution, TwoLines, {
      particle: () => photon,
      isExact: () => exact,
      randmom: (rng) => (rng.uniform() < (exact ? 0.8 : 0.5) ? soft : hard),
      unsafeWeight: (_, { momentum }) => (momentum.E === soft.E ? 1.6 : 0.4),
    });
    const model = laser(wave, 1, 'circular');
    const [low, high] = [soft, hard].map((p) => laserProbability(pair, model, p.dot(k)));
    const mean = 0.8 * low + 0.2 * high;
    const generator = new LaserEventGenerator(pair, model, new TwoLines(), rough);
    expect(Math.abs(generator.total.value - mean)).toBeLessThan(4 * generator.total.error);
    expectShare(
      [...generator.events(2000)],
      (event) => event.incoming.E === hard.E,
      (0.2 * high) / mean,
    );
  },
);

test('a beam that does not fit is refused', () => {
  const model = laser(wave, 1, 'circular');
  const electrons = new GaussianBeam(incoming, electron, { energy: 100 });
  expect(() => new LaserEventGenerator(pair, model, electrons)).toThrow(
    /distribution of the photon/,
  );
  expect(() => new LaserEventGenerator(emission, model, beamOf(pair, 1e-4))).toThrow(/mass 1/);
  expect(() => new LaserEventGenerator(pair, model, beamOf(pair, 1e-4))).toThrow(/vanishes/);
});
