import {
  incomingParticles,
  mass,
  modelParticles,
  outgoingParticles,
  particleSymbol,
} from '@qedjs/base';
import { Boost, RandomStream, SFourMomentum, twoBodyMomentum } from '@qedjs/core';

/** The incoming and the outgoing species that a string such as `e- gamma -> e- gamma` names. */
export function sidesIn(model, text: string) {
  const find = (symbol) => modelParticles(model).find((s) => particleSymbol(s) === symbol);
  return text.split(' -> ').map((side) => side.split(' ').map(find));
}

export function onShell(m: number, [x, y, z]: number[]) {
  return new SFourMomentum(Math.hypot(m, x, y, z), x, y, z);
}

export function direction(random: RandomStream): number[] {
  const v = [random.normal(), random.normal(), random.normal()];
  return v.map((x) => x / Math.hypot(...v));
}

function backToBack(energy: number, m1: number, m2: number, axis: number[]) {
  const p = twoBodyMomentum(energy, m1, m2);
  return [m1, m2].map((m, i) =>
    onShell(
      m,
      axis.map((x) => (i === 0 ? p : -p) * x),
    ),
  );
}

function decay(energy: number, [first, ...others]: number[], random, axis = direction(random)) {
  if (others.length === 0) return [onShell(first, [0, 0, 0])];
  const least = others.reduce((a, b) => a + b);
  const share = others.length === 1 ? 0 : 0.4 + 0.5 * random.uniform();
  const rest = least + share * (energy - first - least);
  const [p, recoil] = backToBack(energy, first, rest, axis);
  if (others.length === 1) return [p, recoil];
  const boost = Boost.fromRestFrame(recoil, rest);
  return [p, ...decay(rest, others, random).map((q) => boost.apply(q))];
}

/** A seeded point in the centre-of-momentum frame, with the beams along z. */
export function pointFor(process, model, sqrtS: number, seed: number, firstAxis?: number[]) {
  const [before, after] = [incomingParticles(process), outgoingParticles(process)].map((side) =>
    side.map((species) => mass(species, model)),
  );
  const random = new RandomStream(seed);
  return [...decay(sqrtS, before, random, [0, 0, 1]), ...decay(sqrtS, after, random, firstAxis)];
}

/** |a/b − 1|. */
export function deviation(a: number, b: number): number {
  return Math.abs(a / b - 1);
}
