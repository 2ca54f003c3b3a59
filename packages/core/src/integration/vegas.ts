import { InvalidInputError } from '@qedjs/base';
import { aNumber, checkResult, refuseUnknownKeys } from '@qedjs/base/internal';
import { BATCH_SIZE, type Integrand } from './integrand.js';
import {
  INTEGRATION_KEYS,
  type IntegrationOptions,
  type IntegrationResult,
} from './integration-state.js';
import { Integrator } from './integrator.js';

const MAX_DIMENSION = 1000;

/**
 * The integral of `f` over a box, given as one [lower, upper] pair per dimension, by VEGAS. The
 * array that `f` receives is reused between calls.
 */
export function vegas(
  f: (x: Float64Array) => number,
  box: readonly (readonly [lower: number, upper: number])[],
  options: IntegrationOptions = {},
): IntegrationResult {
  refuseUnknownKeys(options, INTEGRATION_KEYS, 'VEGAS');
  if (box.length < 1 || box.length > MAX_DIMENSION)
    throw new InvalidInputError(`VEGAS takes 1 to ${MAX_DIMENSION} dimensions, not ${box.length}.`);
  const volume = box.reduce((product, [lower, upper]) => product * (upper - lower), 1);
  if (!Number.isFinite(volume))
    throw new InvalidInputError('VEGAS needs a box with finite limits.');
  const x = new Float64Array(box.length);
  const batch = new Float64Array(BATCH_SIZE);
  const integrand: Integrand = {
    blocks: [box.length],
    channels: [[0]],
    place(slot, _channel, unit) {
      for (let i = 0; i < x.length; i++) x[i] = box[i][0] + unit[i] * (box[i][1] - box[i][0]);
      batch[slot] = volume * checkResult(aNumber, f(x), 'The integrand');
      return true;
    },
    locate: (_coordinates, densities) => void (densities[0] = 1),
    evaluate: (_count, values) => values.set(batch),
  };
  const integrator = new Integrator(integrand, options);
  return integrator.result(integrator.run());
}
