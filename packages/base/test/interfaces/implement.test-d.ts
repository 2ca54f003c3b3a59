import { expectTypeOf, test } from 'vitest';
import {
  AbstractModelDefinition,
  AbstractOutPhaseSpaceLayout,
  AbstractParticleType,
  AbstractProcessDefinition,
  CrossSectionInterface,
  implement,
  modelOf,
  phaseSpaceLayout,
  ProcessDefinition,
  processOf,
} from '@qedjs/base';

class Decay extends AbstractProcessDefinition {
  readonly products = 2;
}
class Theory extends AbstractModelDefinition {
  readonly coupling = 0.1;
}
class Layout extends AbstractOutPhaseSpaceLayout {
  readonly volume = 1;
}
class Axion extends AbstractParticleType {
  readonly scale = 1e9;
}

test('callbacks are typed without annotations', () => {
  implement(AbstractParticleType, Axion, { mass: (axion) => 1 / axion.scale, charge: () => 0 });
  implement(CrossSectionInterface, [Decay, Theory], {
    matrixElement: (point) => {
      expectTypeOf(processOf(point)).toEqualTypeOf<Decay>();
      return [modelOf(point).coupling];
    },
  });
  implement(CrossSectionInterface, [Decay, Theory, Layout], {
    squaredMatrixElement: (point) => processOf(point).products,
    phaseSpaceFactor: (point) => phaseSpaceLayout(point).volume,
  });
});

test('leaving out a required function does not compile', () => {
  // @ts-expect-error outgoingParticles is missing.
  implement(ProcessDefinition, Decay, { incomingParticles: () => [] });
  // @ts-expect-error charge is missing.
  implement(AbstractParticleType, Axion, { mass: () => 1 });
  // @ts-expect-error Neither matrixElement nor squaredMatrixElement is there.
  implement(CrossSectionInterface, [Decay, Theory], { incidentFlux: () => 1 });
});

test('nor does a phase-space factor without its layout', () => {
  implement(CrossSectionInterface, [Decay, Theory], {
    matrixElement: () => [1],
    // @ts-expect-error The layout is not named.
    phaseSpaceFactor: () => 1,
  });
});

test('nor do types in the wrong order', () => {
  // @ts-expect-error The process comes first.
  implement(CrossSectionInterface, [Theory, Decay], { matrixElement: () => [1] });
});
