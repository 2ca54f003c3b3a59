// The conformance laws of distributions.
import {
  AbstractInvalidInputException,
  type AbstractParticleStateful,
  AbstractPhaseSpacePoint,
  defineLaws,
  hasMethod,
  isInPhaseSpace,
  isNearlyOnShell,
  isVacuum,
  mass,
  modelOf,
  momentum,
  type Trial,
} from '@qedjs/base';
import { type ParticleStateful, RandomStream } from '@qedjs/core';
import { MultiParticleDistribution } from '../distributions/multi-particle.js';
import { rand } from '../distributions/rand.js';
import {
  isExact,
  maxWeight,
  ParticleSampleable,
  weight,
  weightMeasure,
} from '../distributions/sampleable.js';
import { ScatteringProcessDistribution } from '../distributions/scattering-process.js';
import { SingleParticleDistribution } from '../distributions/single-particle.js';
import { type Drift, strongestDrift } from './drift.js';
import { particleWalk, pointWalk } from './walks.js';

/** An exact sampler passes this with a probability above 1 − 10⁻⁵. */
const MAX_SIGNIFICANCE = 6;
const PILOT = 500;

const drawsParticles = (d: ParticleSampleable): boolean =>
  d instanceof SingleParticleDistribution || d instanceof MultiParticleDistribution;

const drawsPoints = (d: ParticleSampleable): d is ScatteringProcessDistribution =>
  d instanceof ScatteringProcessDistribution;

/** A distribution may state a mass for its samples other than that of their species. */
const massOfSamples = (d: ParticleSampleable): number | undefined =>
  'mass' in d && typeof d.mass === 'number' ? d.mass : undefined;

/** `perTrial` samples for each of the trial's, noted as its input as they are drawn. */
function* samplesOf(trial: Trial, d: ParticleSampleable, perTrial: number): Generator<unknown> {
  const rng = new RandomStream(trial.seed);
  for (let left = perTrial * trial.samples; left > 0; left--)
    yield trial.given('sample', rand(rng, d));
}

/** The weight, and 0 for a sample that the distribution refuses. */
function weightOrZero(d: ParticleSampleable, sample: unknown): number {
  try {
    return weight(d, sample);
  } catch (error) {
    if (error instanceof AbstractInvalidInputException) return 0;
    throw error;
  }
}

function driftOf(trial: Trial, d: ParticleSampleable): Drift | undefined {
  const rng = new RandomStream(trial.seed);
  function* draws<S>(count: number, wrap: (sample: never) => S): Generator<S> {
    for (let left = count; left > 0; left--) yield wrap(rand(rng, d) as never);
  }
  if (drawsPoints(d)) {
    const walk = isVacuum(modelOf(d)) ? pointWalk(rng, weightMeasure(d)) : undefined;
    const points = (count: number) => draws(count, (point: AbstractPhaseSpacePoint) => point);
    const weigh = (point: AbstractPhaseSpacePoint): number => weightOrZero(d, point);
    return (
      walk && strongestDrift(rng, walk, weigh, [...points(PILOT)], points(250 * trial.samples))
    );
  }
  const lists = (count: number) => draws(count, (sample: ParticleStateful) => [sample].flat());
  const weigh = (list: readonly ParticleStateful[]): number =>
    weightOrZero(d, d instanceof SingleParticleDistribution ? list[0] : list);
  const pilot = [...lists(PILOT)];
  const walk = particleWalk(rng, weightMeasure(d), pilot);
  return walk && strongestDrift(rng, walk, weigh, pilot, lists(1000 * trial.samples));
}

defineLaws<[ParticleSampleable]>(ParticleSampleable, [
  {
    name: 'draws the same from the same seed',
    essential: true,
    check(trial, d) {
      const [first, second] = [0, 1].map(() => [...samplesOf(trial, d, 1)].map(String));
      if (first.some((sample, i) => sample !== second[i]))
        trial.fail('Take all random numbers from the stream that randmom is given, and keep none.');
    },
  },
  {
    name: 'draws physical momenta',
    essential: true,
    appliesTo: (d) => drawsParticles(d) || drawsPoints(d),
    check(trial, d) {
      for (const sample of samplesOf(trial, d, 20)) {
        if (sample instanceof AbstractPhaseSpacePoint) {
          if (isInPhaseSpace(sample)) continue;
          trial.fail('The point is off shell, or does not conserve momentum.');
        }
        for (const particle of [sample].flat() as AbstractParticleStateful[]) {
          const [p, m] = [momentum(particle), massOfSamples(d) ?? mass(particle)];
          if (!(p.E >= 0 && isNearlyOnShell(p, m)))
            trial.fail(`It has E = ${p.E} and p² = ${p.mass2()}, but m² = ${m * m}.`);
        }
      }
    },
  },
  {
    name: 'gives its own samples a finite weight, which is positive if it is exact',
    essential: true,
    check(trial, d) {
      for (const sample of samplesOf(trial, d, 20)) {
        const w = weight(d, sample);
        if (!Number.isFinite(w) || (isExact(d) && w <= 0)) trial.fail(`The weight is ${w}.`);
      }
    },
  },
  {
    name: 'stays under maxWeight',
    appliesTo: (d) => hasMethod(maxWeight, [d.constructor]),
    check(trial, d) {
      const maximum = maxWeight(d);
      for (const sample of samplesOf(trial, d, 200)) {
        const w = weight(d, sample);
        if (!(w <= maximum * (1 + 1e-9))) trial.fail(`The weight ${w} exceeds ${maximum}.`);
      }
    },
  },
  {
    name: 'follows its weight in the measure that it declares',
    appliesTo: (d) => isExact(d) && (drawsParticles(d) || drawsPoints(d)),
    check(trial, d) {
      const measure = trial.given('weightMeasure', weightMeasure(d).name);
      const { complaint, significance } =
        driftOf(trial, d) ?? trial.skip(`The measure ${measure} has no density to test against.`);
      if (significance <= MAX_SIGNIFICANCE) return;
      trial.fail(
        `The samples' ${complaint} for that weight, by ${significance.toFixed(0)} standard deviations.\n` +
          'Mend randmom, unsafeWeight or weightMeasure, or let isExact give false.',
      );
    },
  },
]);
