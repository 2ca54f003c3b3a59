import { ScatteringProcess } from '@qedjs/processes';
import { sidesIn } from '../../../amplitudes/test/points.js';

export { deviation, direction, onShell, pointFor } from '../../../amplitudes/test/points.js';

/** The process that a string such as `e- gamma -> e- gamma` names. */
export const processIn = (model, text: string, incomingSpins?, outgoingSpins?) =>
  new ScatteringProcess(...sidesIn(model, text), incomingSpins, outgoingSpins);
