// Random steps between samples. Each step is as likely as its reverse in the measure stated.
import {
  type AbstractFourMomentum,
  type AbstractPhaseSpacePoint,
  getRho,
  incoming,
  mass,
  modelOf,
  momenta,
  outgoing,
  phaseSpaceFactor,
  phaseSpaceLayout,
  processOf,
} from '@qedjs/base';
import {
  Boost,
  ParticleStateful,
  PhaseSpacePoint,
  type RandomStream,
  Rotation,
  SFourMomentum,
} from '@qedjs/core';
import {
  energyAngleMeasure,
  layoutMeasure,
  phaseSpaceMeasure,
  sphericalMeasure,
  type WeightMeasure,
} from '../distributions/measure.js';

/** How to move among the samples `S` of a distribution. */
export interface Walk<S> {
  /** A nearby sample, and the ratio of the distribution's measure there to that here. */
  step(sample: S): [next: S, ratio: number];
  momenta(sample: S): readonly AbstractFourMomentum[];
}

const pick = <T>(rng: RandomStream, list: readonly T[]): T =>
  list[Math.floor(rng.uniform() * list.length)];

const anyRotation = (rng: RandomStream, angle: number): Rotation =>
  new Rotation([rng.normal(), rng.normal(), rng.normal()], angle);

const unitOf = (p: AbstractFourMomentum): number[] => [p.px, p.py, p.pz].map((c) => c / getRho(p));

const chord = (p: AbstractFourMomentum, q: AbstractFourMomentum): number =>
  Math.hypot(...unitOf(p).map((c, i) => c - unitOf(q)[i]));

/** Gives a momentum, of which E is ignored, and the factor by which the move stretches d³p. */
type Move = (p: AbstractFourMomentum, size: number) => [AbstractFourMomentum, number];

/**
 * The moves that suit one particle's momenta. Their lengths are differences within the pilot
 * sample; a direction or a size that never varies there stays fixed.
 */
function movesAmong(rng: RandomStream, pilot: readonly AbstractFourMomentum[]): Move[] {
  const two = (): [AbstractFourMomentum, AbstractFourMomentum] => [
    pick(rng, pilot),
    pick(rng, pilot),
  ];
  const varies = (distance: (p: AbstractFourMomentum) => number): boolean =>
    pilot.some((p) => distance(p) > 1e-12);
  const turn: Move = (p, size) => [anyRotation(rng, size * chord(...two())).apply(p), 1];
  const scale: Move = (p, size) => {
    const [a, b] = two();
    const factor = (getRho(a) / getRho(b)) ** size;
    return [p.mul(factor), factor ** 3];
  };
  const shift: Move = (p, size) => {
    const [a, b] = two();
    return [p.add(a.sub(b).mul(size)), 1];
  };
  const turns = varies((p) => chord(p, pilot[0]));
  const scales = varies((p) => Math.abs(getRho(p) / getRho(pilot[0]) - 1));
  return [
    ...(turns ? [turn] : []),
    ...(scales ? [scale] : []),
    ...(turns && scales ? [shift] : []),
  ];
}

/** Where a direction or a size is fixed, these measures act as the full ones do. */
const partial: Partial<Record<string, WeightMeasure>> = {
  dE: energyAngleMeasure,
  dρ: sphericalMeasure,
  dΩ: sphericalMeasure,
};

/** For lists of free particles, unless their measure has no density. */
export function particleWalk(
  rng: RandomStream,
  measure: WeightMeasure,
  pilot: readonly (readonly ParticleStateful[])[],
): Walk<readonly ParticleStateful[]> | undefined {
  const moves = pilot[0].flatMap((_, i) =>
    movesAmong(
      rng,
      pilot.map((sample) => sample[i].momentum),
    ).map((move) => [i, move] as const),
  );
  const momenta = (sample: readonly ParticleStateful[]): AbstractFourMomentum[] =>
    sample.map((particle) => particle.momentum);
  if (moves.length === 0) return { momenta, step: (sample) => [sample, 1] };
  const density = measure.density ?? partial[measure.name]?.density;
  if (density === undefined) return undefined;
  return {
    momenta,
    step(sample) {
      const [i, move] = pick(rng, moves);
      const { direction, species, momentum: p } = sample[i];
      const [{ px, py, pz }, stretch] = move(p, 0.3 + rng.uniform());
      const q = SFourMomentum.onShell(mass(species), px, py, pz);
      const next = sample.with(i, new ParticleStateful(direction, species, q));
      return [next, (stretch * density(q)) / density(p)];
    },
  };
}

/** For phase-space points: a pair of final particles turns in its rest frame, which keeps dΦ. */
export function pointWalk(
  rng: RandomStream,
  { name }: WeightMeasure,
): Walk<AbstractPhaseSpacePoint> | undefined {
  if (name !== phaseSpaceMeasure.name && name !== layoutMeasure.name) return undefined;
  return {
    momenta: (point) => momenta(point, outgoing),
    step(point) {
      const after = momenta(point, outgoing);
      const i = pick(rng, [...after.keys()]);
      const j = pick(rng, [...after.keys()].toSpliced(i, 1));
      const pair = after[i].add(after[j]);
      const [toRest, toLab] = [Boost.toRestFrame(pair), Boost.fromRestFrame(pair)];
      const rotation = anyRotation(rng, Math.PI * rng.uniform() ** 2);
      for (const k of [i, j]) after[k] = toLab.apply(rotation.apply(toRest.apply(after[k])));
      const setting = [processOf(point), modelOf(point), phaseSpaceLayout(point)] as const;
      const next = new PhaseSpacePoint(...setting, momenta(point, incoming), after);
      return [
        next,
        name === layoutMeasure.name ? phaseSpaceFactor(point) / phaseSpaceFactor(next) : 1,
      ];
    },
  };
}
