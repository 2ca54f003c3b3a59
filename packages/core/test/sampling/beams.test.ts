// Beams such as a package of hadron and lepton beams has, written with public exports alone.
import {
  AbstractProcessDefinition,
  CrossSectionInterface,
  defineMethod,
  implement,
  ModelDefinition,
  modelOf,
  outgoingParticles,
  processOf,
} from '@qedjs/base';
import { assertConforms, MockParticle } from '@qedjs/base/testing';
import {
  AbstractPerturbativeModel,
  CenterOfMomentumSystem,
  electron,
  estimateCrossSection,
  InPhaseSpacePoint,
  photon,
  pointFromAmplitude,
  quadrature,
} from '@qedjs/core';
import {
  AbstractBeam,
  AbstractProcessSum,
  beamMap,
  beamSpecies,
  ProcessSum,
  withAlphaS,
} from '@qedjs/core/sampling';
import { expect, test } from 'vitest';
import { expectWithinErrors } from '../totals/textbook.js';

const precision = 0.01;

function beamOf(mapOf, partons = [photon]) {
  class TestBeam extends AbstractBeam {}
  implement(AbstractBeam, TestBeam, {
    beamSpecies: () => partons[0],
    beamPartons: () => partons,
    beamMap: (_, setting) => mapOf(setting),
  });
  return new TestBeam();
}

/** Massless partons with fractions spread evenly between two ends. */
const flat =
  (low, high, members = () => ({})) =>
  (setting) => {
    const { E, pz } = setting.momentum;
    return {
      dimension: 1,
      energyAxes: [0],
      isAlongZ: true,
      place([u], p) {
        const x = low + u * (high - low);
        p.set([x * E, 0, 0, x * pz]);
        return 1;
      },
      locate(u, _axis, size) {
        u[0] = (size / E - low) / (high - low);
        return u[0] > 0 && u[0] < 1 ? 1 / (E * (high - low)) : 0;
      },
      ...members(setting),
    };
  };

/** Another beam, whose particles then keep a fraction x with the density β(1 − x)^(β − 1). */
const radiating = (inner, beta) =>
  beamOf((setting) => {
    const map = beamMap(inner, setting);
    const [last, scratch] = [map.dimension, new Float64Array(4)];
    return {
      dimension: last + 1,
      energyAxes: [...map.energyAxes, last],
      place(u, p, random) {
        const weight = map.place(u, p, random);
        for (let i = 0; i < 4; i++) p[i] *= 1 - u[last] ** (1 / beta);
        return weight;
      },
      locate(u, axis, size) {
        const x = 1 - u[last] ** (1 / beta);
        if (axis < last) return map.locate(u, axis, size / x) / x;
        map.place(u, scratch);
        const lost = 1 - size / scratch[0];
        u[last] = lost ** beta;
        return lost > 0 ? (beta * lost ** (beta - 1)) / scratch[0] : 0;
      },
    };
  });

/** A collision at s = 1 into two massless particles, with σ̂ = f(ŝ). */
const collision = (f, spec = {}) =>
  pointFromAmplitude({
    incoming: [photon, photon],
    outgoing: [0, 0],
    sqrtS: 1,
    squaredAmplitude: (_, [a, b]) => 32 * Math.PI * a.dot(b) * f(2 * a.dot(b)),
    ...spec,
  });

/** σ̂ = δ(ŝ − M²), but for a width. */
const line = (mass2, width = 1e-10) => {
  const mass = Math.sqrt(mass2);
  return collision((s) => (mass * width) / Math.PI / ((s - mass2) ** 2 + (mass * width) ** 2), {
    resonances: [{ particles: [1, 2], mass, width }],
  });
};

const even = beamOf(flat(0, 1));

test('beams follow a narrow resonance', () => {
  const total = estimateCrossSection(line(0.3), { incoming: [even, even], precision });
  expectWithinErrors(total, -Math.log(0.3), precision);
});

test.each([0.25, 0.9995])('radiation after an energy spread follows a resonance at ŝ = %d', (s) => {
  const [beta, low, high] = [0.1, 0.999, 1.001];
  const beam = radiating(beamOf(flat(low, high)), beta);
  assertConforms(beam);
  expect(beamSpecies(beam)).toBe(photon);
  // ∫ β(1 − ŝ/e)^(β − 1) de/e, in the variable t = (1 − ŝ/e)^β.
  const ends = [Math.max(low, s), high].map((e) => (1 - s / e) ** beta);
  const exact = quadrature((t) => 1 / (1 - t ** (1 / beta)), ends).value / (high - low);
  const total = estimateCrossSection(line(s), { incoming: [beam, undefined], precision });
  expectWithinErrors(total, exact, precision);
});

test('a single outgoing particle is made on its mass shell', () => {
  const point = collision(() => 0, { outgoing: [0.5], squaredAmplitude: () => 1 });
  // σ̂ = π δ(ŝ − M²)/M².
  const total = estimateCrossSection(point, { incoming: [even, even], precision });
  expectWithinErrors(total, 4 * Math.PI * Math.log(4), precision);
  expect(() => estimateCrossSection(point)).toThrow(/at least two outgoing/);
});

test('a cut on ŝ that few collisions reach acts as a threshold', () => {
  const minimum = 0.9;
  const cuts = [{ on: 'mass', min: Math.sqrt(minimum) }];
  const total = estimateCrossSection(
    collision(() => 1),
    { incoming: [even, even], cuts, precision },
  );
  expectWithinErrors(total, 1 - minimum + minimum * Math.log(minimum), precision);
});

test('flavours are summed with their densities at the scale of each point, and share an amplitude', () => {
  const flavours = ['a', 'b'].map((name) => new MockParticle(name, 0, 0, 0));
  const hadron = beamOf(
    flat(0, 1, ({ partons }) => ({
      // f_a = Q and f_b = 2x.
      partonDensities(x, scales, densities, count) {
        for (let i = 0; i < count; i++)
          partons.forEach(({ species }, k) => {
            densities[i * partons.length + k] = species === flavours[0] ? scales[i] : 2 * x[i];
          });
      },
    })),
    flavours,
  );
  assertConforms(hadron);
  const points = flavours.flatMap((first) =>
    flavours.map((second) => collision(() => 1, { incoming: [first, second] })),
  );
  let [evaluations, calls] = [0, 0];
  // σ̂ = α_s, which is made to run as Q².
  class Twin extends AbstractProcessDefinition {}
  class Coupled extends AbstractPerturbativeModel {
    constructor(readonly alphaS = 1) {
      super();
    }
  }
  implement(ModelDefinition, Coupled, { fundamentalInteractionType: () => 'strong' });
  defineMethod(withAlphaS, [Coupled, Number], (_, alphaS) => new Coupled(alphaS));
  implement(AbstractProcessDefinition, Twin, {
    incomingParticles: () => [flavours[0], flavours[0]],
    outgoingParticles: () => outgoingParticles(processOf(points[0])),
  });
  implement(CrossSectionInterface, [Twin, Coupled], {
    squaredMatrixElement: () => NaN,
    squaredMatrixElementBatch: (point) => (p, values, count) => {
      evaluations += count;
      for (let i = 0; i < count; i++)
        values[i] = 32 * Math.PI * 2 * p[16 * i] * p[16 * i + 4] * modelOf(point).alphaS;
    },
  });
  const twin = new Twin();
  class Flavours extends AbstractProcessSum {}
  implement(AbstractProcessSum, Flavours, {
    incomingParticles: () => [flavours[0], flavours[0]],
    outgoingParticles: () => [photon, photon],
    subprocesses: () => points.map((point) => ({ process: processOf(point), twin })),
  });
  const point = new InPhaseSpacePoint(
    new Flavours(),
    new Coupled(),
    new CenterOfMomentumSystem(),
    [1],
  );
  const scale = (_, [a]) => (calls++, 2 * a.E); // Q = x₁
  const total = estimateCrossSection(point, {
    incoming: [hadron, hadron],
    scale,
    alphaS: (Q) => Q * Q,
    precision,
  });
  const exact = [1 / 5, 1 / 4, 2 / 5, 1 / 2];
  expectWithinErrors(total, 1.35, precision);
  exact.forEach((share, i) => expectWithinErrors(total.subprocesses[i], share, 0.04));
  expect(total.subprocesses[1].process).toBe('a b -> p1 p2');
  expect(evaluations).toBeLessThan(1.2 * calls);
});

test('subprocesses of other masses and multiplicities each report their share', () => {
  const points = [
    [0, 0],
    [0.3, 0.3],
    [0, 0, 0],
    [0.6, 0.6],
  ].map((outgoing) =>
    collision(() => 0, { outgoing, squaredAmplitude: () => (outgoing.length === 3 ? 100 : 1) }),
  );
  const sum = new ProcessSum(points.map((point) => processOf(point)));
  const point = new InPhaseSpacePoint(sum, modelOf(points[0]), new CenterOfMomentumSystem(), [1]);
  const total = estimateCrossSection(point, { precision });
  const exact = [1 / (16 * Math.PI), 0.8 / (16 * Math.PI), 100 / (512 * Math.PI ** 3), 0];
  exact.forEach((share, i) => expectWithinErrors(total.subprocesses[i], share, 0.05));
  expectWithinErrors(
    total,
    exact.reduce((a, b) => a + b),
    precision,
  );
  expect(total.subprocesses.reduce((all, { value }) => all + value, 0)).toBeCloseTo(
    total.value,
    12,
  );
});

test('what cannot be sampled is refused, with the cause', () => {
  const total = (point, beam) => () => estimateCrossSection(point, { incoming: [beam, undefined] });
  const constant = collision(() => 1);
  expect(total(constant, beamOf(flat(0, 1), [electron]))).toThrow(/has no photon, only electron/);
  expect(total(constant, 5)).toThrow(/AbstractBeam or a ParticleSampleable, not from 5/);
  expect(
    total(
      constant,
      beamOf(() => ({ dimension: 1 })),
    ),
  ).toThrow(/function place/);
  expect(
    total(
      collision(() => 1, { outgoing: [1, 1] }),
      even,
    ),
  ).toThrow(/below threshold/);
  expect(total(line(0.3, 0), even)).toThrow(/diverges.*needs a width/);
  expect(total(line(0.3, 1e-17), even)).toThrow(/Γ\/M = 1.8e-17/);
  const lying = beamOf(flat(0, 1, () => ({ locate: (u, _, size) => ((u[0] = 2 * size), 1) })));
  expect(total(line(0.3), lying)).toThrow(/Beam 1 is inconsistent/);
  const blind = beamOf(flat(0, 1, () => ({ energyAxes: [], locate: undefined })));
  expect(total(line(0.3), blind)).toThrow(/too narrow.*energyAxes/);
  expect(() => new ProcessSum([])).toThrow(/one or more processes/);
});
