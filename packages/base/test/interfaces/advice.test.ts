import * as q from '@qedjs/base';
import {
  mockBoson,
  MockModel,
  MockOutLayout,
  MockPhaseSpacePoint,
  MockProcess,
} from '@qedjs/base/testing';
import { expect, test } from 'vitest';

class Axion extends q.AbstractParticleType {}
class Theory extends q.ModelDefinition {}
class Unweighted extends q.AbstractOutPhaseSpaceLayout {}
q.implement(q.AbstractOutPhaseSpaceLayout, Unweighted, {
  phaseSpaceDimension: () => 0,
  inPhaseSpaceLayout: () => new MockOutLayout().inLayout,
  unsafeBuildMomenta: () => [],
});

const point = (model, layout) => new MockPhaseSpacePoint(new MockProcess(), model, layout, []);

test.each([
  [
    () => q.mass(new Axion()),
    'Axion lacks mass, charge: call implement(AbstractParticle, Axion, { mass, charge }).',
  ],
  [
    () => q.squaredMatrixElement(point(new Theory(), new MockOutLayout())),
    'call implement(CrossSectionInterface, [MockProcess, Theory], { matrixElement }).',
  ],
  [
    () => q.phaseSpaceFactor(point(new MockModel(), new Unweighted())),
    'Unweighted lacks phaseSpaceFactor',
  ],
  [
    () => q.getX(new Date()),
    'call implement(LorentzVectorLike, Date, { getT, getX, getY, getZ }).',
  ],
  [() => q.mass(Axion), 'Is a class given in place of an instance?'],
])('a missing method says what to do: %#', (call, advice) => {
  expect(call).toThrow(q.MethodError);
  expect(call).toThrow(advice);
});

test('a type that has the function is not blamed for wrong arguments', () => {
  expect(() => q.mass(mockBoson, 3)).toThrow(
    /^No method matches mass\(MockParticle, Number\)\. The closest/,
  );
});

test('the mass of a vector is told from that of a particle', () => {
  expect(() => q.getMass(new Axion())).toThrow('mass(particle)');
});
