// What the functions of `CrossSectionInterface` must return, beyond plain numbers.
import { expecting, isAmplitude, type ResultCheck } from '../interfaces/results.js';
import { asSvec } from '../particles/states.js';
import { type AbstractPhaseSpacePoint, processOf } from '../phase-space/point.js';
import { numberIncomingParticles, numberOutgoingParticles } from '../processes/sides.js';
import type { ChannelPropagator, ColourFlow, PhaseSpaceChannel } from './channels.js';

const isListOf = <T>(list: unknown, test: (item: Partial<T>) => unknown): boolean =>
  Array.isArray(list) && list.every((item) => item != null && test(item));

const isPropagator = ({ legs, mass, width }: Partial<ChannelPropagator>): boolean =>
  Array.isArray(legs) && typeof mass === 'number' && typeof width === 'number';

export const amplitudeList = expecting('a list of real or complex numbers', (result: unknown) =>
  asSvec(result).every(isAmplitude),
);

export const batchEvaluator = expecting(
  'a function (momenta, values, count) that is not async',
  (result: unknown) => typeof result === 'function' && result.constructor.name !== 'AsyncFunction',
);

export const channelList = expecting(
  'a list of { propagators: [{ legs, mass, width }] }',
  (result: unknown) =>
    isListOf<PhaseSpaceChannel>(result, ({ propagators }) => isListOf(propagators, isPropagator)),
);

export const colourFlowList: ResultCheck = (result, point: AbstractPhaseSpacePoint) => {
  const legs =
    numberIncomingParticles(processOf(point)) + numberOutgoingParticles(processOf(point));
  const isFlow = ({ weight, lines }: Partial<ColourFlow>): boolean =>
    typeof weight === 'number' && lines?.length === legs && isListOf(lines, Array.isArray);
  return isListOf(result, isFlow)
    ? undefined
    : `a list of { weight, lines }, with ${legs} pairs [colour, anticolour] as lines`;
};
