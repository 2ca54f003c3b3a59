import { expect, test } from 'vitest';
import {
  AbstractModelDefinition,
  AbstractParticle,
  AbstractParticleType,
  CrossSectionInterface,
  defineInterface,
  defineMethod,
  generic,
  hasMethod,
  implement,
  incomingParticles,
  interfaces,
  isFermion,
  mass,
  missingFunctions,
  ProcessDefinition,
  RegistryError,
  satisfies,
} from '@qedjs/base';

class Model extends AbstractModelDefinition {}

test('an incomplete implementation names all that is missing and registers nothing', () => {
  class Ghost extends AbstractParticleType {}
  const attempt = () => implement(AbstractParticle, Ghost, { isFermion: () => true });
  expect(attempt).toThrow(RegistryError);
  expect(attempt).toThrow('Ghost does not satisfy AbstractParticle: it lacks mass, charge.');
  expect(isFermion(new Ghost())).toBe(false);
});

test('a misspelt function gets a suggestion', () => {
  class Process extends ProcessDefinition {}
  const hooks = {
    incomingParticles: () => [],
    outgoingParticles: () => [],
    incomingSpinPol: () => [],
  };
  expect(() => implement(ProcessDefinition, Process, hooks)).toThrow(
    'did you mean "incomingSpinPols"',
  );
  expect(hasMethod(incomingParticles, [Process])).toBe(false);
});

test('a type from elsewhere in the tree is refused', () => {
  const hooks = { incomingParticles: () => [], outgoingParticles: () => [] };
  expect(() => implement(ProcessDefinition, Model, hooks)).toThrow(
    'Model must extend AbstractProcessDefinition',
  );
  expect(() => implement(Model.prototype, Model, hooks)).toThrow('is not an interface');
});

test('the queries count methods however they were defined, and inherited ones', () => {
  class Lepton extends AbstractParticleType {}
  class Heavy extends Lepton {}
  defineMethod(mass, [Lepton], () => 1);
  expect(missingFunctions(AbstractParticle, Heavy)).toEqual(['charge']);
  expect(satisfies(AbstractParticle, Heavy)).toBe(false);
  implement(AbstractParticleType, Heavy, { charge: () => -1 });
  expect(satisfies(AbstractParticle, Heavy)).toBe(true);
  expect(satisfies(AbstractParticle, Lepton)).toBe(false);
});

test('either amplitude function satisfies the cross-section interface, in that model alone', () => {
  class Process extends ProcessDefinition {}
  class Other extends AbstractModelDefinition {}
  implement(CrossSectionInterface, [Process, Model], { squaredMatrixElement: () => 1 });
  expect(satisfies(CrossSectionInterface, [Process, Model])).toBe(true);
  expect(missingFunctions(CrossSectionInterface, [Process, Other])).toEqual([
    'matrixElement or squaredMatrixElement',
  ]);
});

test('a process that overrides the phase-space factor must name the layout', () => {
  class Process extends ProcessDefinition {}
  const hooks = { matrixElement: () => [1], phaseSpaceFactor: () => 1 };
  expect(() => implement(CrossSectionInterface, [Process, Model], hooks)).toThrow(
    '[Process, Model, Layout]',
  );
  expect(() => implement(CrossSectionInterface, Process, hooks)).toThrow('name the types as');
});

test('another package can define an interface, with defaults', () => {
  abstract class Detector {}
  class Calorimeter extends Detector {}
  const [resolution, efficiency] = [generic('resolution'), generic('efficiency')];
  defineInterface(Detector, {
    hooks: {
      resolution: { function: resolution, required: true },
      efficiency: { function: efficiency, default: () => 1 },
    },
  });
  implement(Detector, Calorimeter, { resolution: () => 0.1 });
  expect([resolution(new Calorimeter()), efficiency(new Calorimeter())]).toEqual([0.1, 1]);
  expect(interfaces().find(({ key }) => key === Detector).implementations).toEqual([[Calorimeter]]);
});
