import { TreeAmplitude } from '@qedjs/amplitudes';
import { AbstractProcessDefinition, averagingNorm, implement } from '@qedjs/base';
import { GeV, jamesEvent, RandomStream, SFourMomentum } from '@qedjs/core';
import { invariantsOf } from '@qedjs/lagrangian';
import { expect } from 'vitest';

class Reaction extends AbstractProcessDefinition {
  constructor(readonly sides) {
    super();
  }
}
implement(AbstractProcessDefinition, Reaction, {
  incomingParticles: ({ sides }) => sides[0],
  outgoingParticles: ({ sides }) => sides[1],
});

const sidesOf = (model, process: string) =>
  process.split(' -> ').map((side) => side.split(' ').map((name) => model.species(name)));
const total = (masses: number[]) => masses.reduce((a, b) => a + b);
const massesOf = (model, process: string) =>
  sidesOf(model, process).map((side) => side.map((species) => model.massOf(species) / GeV));

/** Momenta in GeV, in the centre-of-momentum frame; a collision is `excess` thresholds above its threshold. */
export function randomMomenta(model, process: string, random, excess = 3 * random.uniform()) {
  const [before, after] = massesOf(model, process);
  const sqrtS =
    before.length === 1 ? before[0] : Math.max(1, total(before), total(after)) * (1.01 + excess);
  return [before, after].flatMap((masses) =>
    masses.length === 1
      ? [[sqrtS, 0, 0, 0]]
      : jamesEvent(random, sqrtS, masses).momenta.map((p) => p.toArray()),
  );
}

/** ⟨|M|²⟩ in GeV from the engine's helicity amplitudes. */
export function numerically(model, process: string, momenta: number[][]): number {
  const reaction = new Reaction(sidesOf(model, process));
  const sum = new TreeAmplitude(reaction, model).squared(
    momenta.map((p) => new SFourMomentum(...p.map((x) => x * GeV))),
  );
  return sum * averagingNorm(reaction, model) * GeV ** (2 * momenta.length - 8);
}

/** ⟨|M|²⟩ in GeV from traces. */
export const symbolically = (model, process: string, momenta: number[][]): number =>
  model.squaredAmplitude(process).evaluate(invariantsOf(momenta));

/** Compares the two at seeded points. */
export function expectAgreement(model, process: string, tolerance = 1e-10) {
  const [squared, random] = [model.squaredAmplitude(process), new RandomStream(7)];
  for (let n = 0; n < 3; n++) {
    const momenta = randomMomenta(model, process, random);
    const ratio = squared.evaluate(invariantsOf(momenta)) / numerically(model, process, momenta);
    expect(Math.abs(ratio - 1), process).toBeLessThan(tolerance);
  }
}
