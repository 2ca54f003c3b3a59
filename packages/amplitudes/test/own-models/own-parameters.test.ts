import { defineModel } from '@qedjs/amplitudes';
import { modelParameters } from '@qedjs/base';
import { expect, test } from 'vitest';

test('a parameter that states no mass dimension has none', () => {
  const parameters = { a: 1, b: { value: 2 }, c: { value: 3, massDimension: -1 } };
  const model = defineModel({ name: 'm', parameters, particles: [], vertices: [] });
  expect(modelParameters(model)).toEqual({
    a: { value: 1, massDimension: 0 },
    b: { value: 2, massDimension: 0 },
    c: { value: 3, massDimension: -1 },
  });
});
