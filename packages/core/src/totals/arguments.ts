import {
  type AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  InvalidInputError,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { INTEGRATION_KEYS } from '../integration/integration-state.js';

/** Checks the point and the options of a total, which may have some `further` keys. */
export function checkArguments(
  point: AbstractPhaseSpacePoint,
  options: object = {},
  further: readonly string[] = [],
): void {
  if (typeof point !== 'object' || point === null || point instanceof AbstractProcessDefinition)
    throw new InvalidInputError(
      'Totals, spectra and events take a point with the incoming momenta, such as ' +
        `new InPhaseSpacePoint(process, model, new CenterOfMomentumSystem(), [sqrtS]), not ${point}.`,
    );
  if (Array.isArray(options))
    throw new InvalidInputError('Cuts go into the options, as { cuts: [...] }.');
  refuseUnknownKeys(options, ['cuts', ...INTEGRATION_KEYS, ...further], 'This total');
}
