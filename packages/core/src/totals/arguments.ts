import {
  type AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  InvalidInputError,
} from '@qedjs/base';
import { advisers, refuseUnknownKeys } from '@qedjs/base/internal';
import { INTEGRATION_KEYS } from '../integration/integration-state.js';
import { SAMPLING_KEYS } from '../sampling/event-source.js';

const TAKES_A_POINT =
  'Totals, spectra and events take a point with the incoming momenta, such as ' +
  'collision(process, model, { sqrtS }) or new InPhaseSpacePoint(process, model, layout, coordinates)';

/** Where the options belong that were given to a function which returns a bare number. */
export const optionsBelongTo = (estimate: string): string =>
  `For cuts or a precision, call ${estimate}(point, options).`;

advisers.push((name) =>
  name === 'totalCrossSection'
    ? `${TAKES_A_POINT}. ${optionsBelongTo('estimateCrossSection')}`
    : undefined,
);

/** Checks the point and the options of a total, which may have some `further` keys. */
export function checkArguments(
  point: AbstractPhaseSpacePoint,
  options: object = {},
  further: readonly string[] = [],
): void {
  if (typeof point !== 'object' || point === null || point instanceof AbstractProcessDefinition)
    throw new InvalidInputError(`${TAKES_A_POINT}, not ${point}.`);
  if (Array.isArray(options))
    throw new InvalidInputError('Cuts go into the options, as { cuts: [...] }.');
  refuseUnknownKeys(
    options,
    [...SAMPLING_KEYS, ...INTEGRATION_KEYS, 'onWarning', ...further],
    'This total',
  );
}
