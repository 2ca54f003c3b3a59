import type { BatchEvaluator } from '@qedjs/base';
import type { RandomStream } from '../numerics/random-stream.js';
import { Collision } from '../sampling/collision.js';
import { rambo, ramboWeight } from '../sampling/rambo.js';
import type { Reaction } from '../sampling/reaction.js';

/** A point that RAMBO drew. */
export interface FlatPoint {
  /** All momenta in the laboratory. */
  readonly lab: Float64Array;
  /** The outgoing momenta in the centre-of-momentum frame. */
  readonly cm: Float64Array;
  /** The volume of phase space that it stands for. */
  readonly weight: number;
}

/** A point spread evenly over the phase space of a reaction's present collision. */
export function flatPoint(reaction: Reaction, random: RandomStream): FlatPoint {
  const { incoming, outgoing, collision } = reaction;
  const cm = random.fill(new Float64Array(4 * outgoing.length));
  if (outgoing.length === 1) cm.set([outgoing[0], 0, 0, 0]);
  else rambo(outgoing, collision.sqrtS, cm);
  const lab = new Float64Array(4 * incoming.length + cm.length);
  reaction.writePoint(cm, lab, 0);
  return { lab, cm, weight: ramboWeight(outgoing.length, collision.sqrtS, cm) };
}

/** Σ|M|² at some outgoing momenta in the centre-of-momentum frame, where amplitudes keep most digits. */
export function centredSquare(
  reaction: Reaction,
  evaluate: BatchEvaluator,
  cm: Float64Array,
): number {
  const { incoming, outgoing, collision } = reaction;
  const [point, value] = [
    new Float64Array(4 * (incoming.length + outgoing.length)),
    new Float64Array(1),
  ];
  reaction.writePoint(cm, point, 0, new Collision(incoming).set(collision.cm));
  evaluate(point, value, 1);
  return value[0];
}
