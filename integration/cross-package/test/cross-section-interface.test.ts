import { describe, expect, test } from 'vitest';
import {
  AbstractInPhaseSpacePoint,
  AbstractOutPhaseSpaceLayout,
  AbstractOutPhaseSpacePoint,
  BoundsError,
  buildMomenta,
  CrossSectionInterface,
  defineMethod,
  differentialCrossSection,
  implement,
  incidentFlux,
  incoming,
  isInPhaseSpace,
  mass,
  matrixElement,
  momenta,
  momentum,
  outgoing,
  pointOf,
  ProcessDefinition,
  squaredMatrixElement,
  totalProbability,
  unsafeDifferentialCrossSection,
  unsafeDifferentialProbability,
  totalCrossSection,
} from '@qedjs/base';
import {
  AbstractPerturbativeModel,
  Complex,
  Electron,
  electron,
  InPhaseSpacePoint,
  PhaseSpacePoint,
  photon,
  SFourMomentum,
  TwoBodyTargetSystem,
} from '@qedjs/core';

class Model extends AbstractPerturbativeModel {}
class Scattering extends ProcessDefinition {}
class Forward extends AbstractOutPhaseSpaceLayout {}

implement(ProcessDefinition, Scattering, {
  incomingParticles: () => [electron, photon],
  outgoingParticles: () => [electron, photon],
});
implement(AbstractOutPhaseSpaceLayout, Forward, {
  phaseSpaceDimension: () => 0,
  inPhaseSpaceLayout: () => new TwoBodyTargetSystem(),
  unsafeBuildMomenta: (_process, _model, before) => before,
  phaseSpaceFactor: () => 7,
});
implement(CrossSectionInterface, [Scattering, Model], {
  matrixElement: () => [3, new Complex(1, -1)],
  totalProbability: () => 24,
});

const [rest, light] = [new SFourMomentum(1, 0, 0, 0), new SFourMomentum(2, 0, 0, 2)];
const pointWith = (after, process = new Scattering(), model = new Model()) =>
  new PhaseSpacePoint(process, model, new Forward(), [rest, light], after);
const point = pointWith([rest, light]);
const inPoint = (before) =>
  new InPhaseSpacePoint(new Scattering(), new Model(), new Forward(), before);

test('the derived functions combine the hooks as documented', () => {
  expect(unsafeDifferentialProbability(point)).toBe((11 * 7) / 4);
  expect(differentialCrossSection(point)).toBeCloseTo((11 * 7) / 4 / 8, 14);
  expect(totalCrossSection(inPoint([rest, light]))).toBeCloseTo(3, 14);
});

test('only the checked functions are 0 outside the phase space', () => {
  const unbalanced = pointWith([rest, new SFourMomentum(2, 0, 2, 0)]);
  expect(differentialCrossSection(unbalanced)).toBe(0);
  expect(unsafeDifferentialCrossSection(unbalanced)).toBeGreaterThan(0);
  expect(isInPhaseSpace(pointWith([light, rest]))).toBe(false);
});

test("the phase-space test uses the model's masses", () => {
  class Heavy extends Model {}
  defineMethod(mass, [Electron, Heavy], () => 2);
  expect(isInPhaseSpace(pointWith([rest, light], new Scattering(), new Heavy()))).toBe(false);
});

test('the flux keeps its digits at threshold, and holds for crossed beams', () => {
  const slow = SFourMomentum.onShell(1, 0, 0, 1e-12);
  expect(incidentFlux(inPoint([rest, slow])) / 1e-12).toBeCloseTo(1, 14);
  const sideways = SFourMomentum.onShell(1, 0.75, 0, 0);
  expect(incidentFlux(inPoint([sideways, light]))).toBeCloseTo(2.5, 14);
});

test("a subclass with its own amplitudes inherits none of its parent's shortcuts", () => {
  class Parent extends Scattering {}
  class Child extends Parent {}
  implement(CrossSectionInterface, [Parent, Model], {
    squaredMatrixElement: () => 100,
    totalProbability: () => 1,
  });
  defineMethod(matrixElement, [pointOf(Child, Model)], () => [0]);
  const childPoint = pointWith([rest, light], new Child());
  expect(squaredMatrixElement(pointWith([rest, light], new Parent()))).toBe(100);
  expect(squaredMatrixElement(childPoint)).toBe(0);
  expect(totalProbability(childPoint)).toBe(0);
});

describe('points', () => {
  test('are in-points and out-points by the sides that they have', () => {
    const half = inPoint([rest, light]);
    expect([half, point].map((p) => p instanceof AbstractInPhaseSpacePoint)).toEqual([true, true]);
    expect([half, point].map((p) => p instanceof AbstractOutPhaseSpacePoint)).toEqual([
      false,
      true,
    ]);
    expect(() => differentialCrossSection(half)).toThrow('needs a point with outgoing momenta');
  });

  test('number their particles from 1', () => {
    expect(momentum(point, incoming, 2)).toEqual(light);
    expect(momentum(point, outgoing, electron)).toEqual(rest);
    expect(momenta(point)).toEqual([rest, light, rest, light]);
    expect(() => momentum(point, incoming, 0)).toThrow(BoundsError);
    expect(() => momentum(point, incoming, photon, 2)).toThrow('numbered from 1 to 1');
  });

  test('are built from the right number of finite coordinates only', () => {
    const build = (x) => buildMomenta(new Scattering(), new Model(), new TwoBodyTargetSystem(), x);
    expect(build(2)).toEqual([rest, light]);
    expect(() => build([1, 2])).toThrow('takes 1 coordinate');
    expect(() => build(NaN)).toThrow('finite');
  });
});
