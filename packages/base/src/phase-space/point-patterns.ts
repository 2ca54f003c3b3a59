import { named } from '../dispatch/named.js';
import { narrowed } from '../dispatch/narrowed.js';
import type { InstanceOf } from '../dispatch/static-types.js';
import { type DispatchType, parametric, type TypePattern } from '../dispatch/type-patterns.js';
import { incoming, outgoing } from '../particles/direction.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractParticleStateful } from '../particles/stateful.js';
import { AbstractProcessDefinition } from '../processes/process.js';
import { particles } from '../processes/sides.js';
import {
  AbstractPhaseSpaceLayout,
  AbstractPhaseSpacePoint,
  modelOf,
  phaseSpaceLayout,
  processOf,
} from './point.js';

/** For signatures: the points of this process, model and layout. */
export function pointOf<
  P extends DispatchType,
  M extends DispatchType = typeof AbstractModelDefinition,
  L extends DispatchType = typeof AbstractPhaseSpaceLayout,
>(
  process: P,
  model?: M,
  layout?: L,
): TypePattern<
  AbstractPhaseSpacePoint<
    InstanceOf<P> & AbstractProcessDefinition,
    InstanceOf<M> & AbstractModelDefinition,
    InstanceOf<L> & AbstractPhaseSpaceLayout
  >
> {
  return narrowed(AbstractPhaseSpacePoint, [
    [processOf, process, AbstractProcessDefinition],
    [modelOf, model, AbstractModelDefinition],
    [phaseSpaceLayout, layout, AbstractPhaseSpaceLayout],
  ]);
}

export const firstIncoming = named(
  'firstIncoming',
  (point: AbstractPhaseSpacePoint): unknown => particles(point, incoming)[0],
);
export const firstOutgoing = named(
  'firstOutgoing',
  (point: AbstractPhaseSpacePoint): unknown => particles(point, outgoing)[0],
);

/** For signatures and `instanceof`: the points that have their incoming side. */
export const AbstractInPhaseSpacePoint: TypePattern<AbstractPhaseSpacePoint> = parametric(
  AbstractPhaseSpacePoint,
  [firstIncoming, AbstractParticleStateful],
);

/** For signatures and `instanceof`: the points that have their outgoing side. */
export const AbstractOutPhaseSpacePoint: TypePattern<AbstractPhaseSpacePoint> = parametric(
  AbstractPhaseSpacePoint,
  [firstOutgoing, AbstractParticleStateful],
);
