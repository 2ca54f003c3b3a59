// An out-layout as a sampling channel. Its `phaseSpaceFactor` is a function of the momenta, so it
// gives the density at points that other channels drew. With `layoutCoordinates` it is adapted too.
import {
  type AbstractFourMomentum,
  AbstractInvalidInputException,
  AbstractOutPhaseSpaceLayout,
  Any,
  coordinateRanges,
  defineMethod,
  hasMethod,
  inPhaseSpaceLayout,
  InvalidInputError,
  layoutCoordinates,
  phaseSpaceDimension,
  phaseSpaceFactor,
  pointOf,
  unsafeBuildMomenta,
} from '@qedjs/base';
import { CenterOfMomentumSystem } from '../../phase-space/collider-systems.js';
import { PhaseSpacePoint } from '../../phase-space/phase-space-point.js';
import { Collision } from '../collision.js';
import { packMomenta, unpackMomenta } from '../packed-momenta.js';
import { rangesOf } from './coordinate-ranges.js';
import { type FinalStateMap, finalStateMap, type FinalStateSetting } from './phase-space-map.js';

/** Puts a collision of some energy into the layout's frame: a target's, or else the centre of momentum. */
function frameSetter(
  layout: AbstractOutPhaseSpaceLayout,
  { incoming, momenta }: FinalStateSetting,
): (sqrtS: number) => Collision {
  const collision = new Collision(incoming);
  const target = momenta.findIndex((p) => p.px === 0 && p.py === 0 && p.pz === 0);
  const isCentred = inPhaseSpaceLayout(layout) instanceof CenterOfMomentumSystem;
  if (isCentred || target < 0 || incoming.length === 1) return (sqrtS) => collision.centre(sqrtS);
  const [M, m] = [incoming[target], incoming[1 - target]];
  const lab = new Float64Array(8);
  lab[4 * target] = M;
  return (sqrtS) => {
    const p = (collision.centre(sqrtS).cm[3] * sqrtS) / M;
    lab.set([Math.hypot(m, p), 0, 0, momenta[1 - target].pz < 0 ? -p : p], 4 - 4 * target);
    return collision.set(lab);
  };
}

/** Turns momenta by π about the x axis if the sign is negative, which swaps the ends of the z axis. */
export function orient(momenta: Float64Array, sign: number): Float64Array {
  for (let i = 0; sign < 0 && i < momenta.length; i += 4) {
    momenta[i + 2] *= -1;
    momenta[i + 3] *= -1;
  }
  return momenta;
}

/** What `work` gives, or `undefined` where the layout says that it has no point. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof AbstractInvalidInputException) return undefined;
    throw error;
  }
}

function layoutMap(
  layout: AbstractOutPhaseSpaceLayout,
  setting: FinalStateSetting,
): FinalStateMap | undefined {
  const { process, model, incoming, outgoing } = setting;
  const types = [process, model, layout].map(({ constructor }) => constructor) as [
    never,
    never,
    never,
  ];
  if (!hasMethod(phaseSpaceDimension, types)) return undefined;
  if (!hasMethod(phaseSpaceFactor, [pointOf(...types)]))
    throw new InvalidInputError(`${layout} needs a phaseSpaceFactor to serve as a channel.`);
  const limits = coordinateRanges(process, model, layout);
  const isInvertible = hasMethod(layoutCoordinates, [pointOf(...types)]);
  const surplus = limits.length - (3 * outgoing.length - 4);
  if (surplus < 0 || (isInvertible && surplus > 0)) return undefined;
  if (!isInvertible && !limits.flat().every(Number.isFinite))
    throw new InvalidInputError(
      `${layout} has a coordinate with an infinite range, so it needs layoutCoordinates to serve as a channel.`,
    );
  const frameAt = frameSetter(layout, setting);
  const beamsOf = ({ lab }: Collision) => unpackMomenta(lab, 0, incoming.length);
  const build = (frame: Collision, values: number[]) =>
    unlessRefused(() => unsafeBuildMomenta(process, model, beamsOf(frame), layout, values));
  const pointAt = (frame: Collision, after: readonly AbstractFourMomentum[]) =>
    new PhaseSpacePoint(process, model, layout, beamsOf(frame), after);
  const typical = frameAt(new Collision(incoming).set(packMomenta(setting.momenta)).sqrtS);
  const ranges = rangesOf(limits, (values) => {
    const built = build(typical, values);
    return built?.length === outgoing.length ? layoutCoordinates(pointAt(typical, built)) : [];
  });
  return {
    dimension: isInvertible ? ranges.length : 0,
    place(coordinates, sqrtS, momenta, random) {
      const frame = frameAt(sqrtS);
      const values = ranges.map((range, i) =>
        range.place(isInvertible ? coordinates[i] : random.uniform()),
      );
      const built = build(frame, values);
      if (built?.length !== outgoing.length) return false;
      const lab = packMomenta(built);
      outgoing.forEach((m, i) => frame.fromLab(lab, 4 * i, m * m, momenta, 4 * i));
      return orient(momenta, frame.beamSign).every(Number.isFinite);
    },
    locate(momenta, sqrtS, coordinates) {
      const frame = frameAt(sqrtS);
      const [centred, lab] = [orient(momenta.slice(), frame.beamSign), momenta.slice()];
      outgoing.forEach((m, i) => frame.toLab(centred, 4 * i, m * m, lab, 4 * i));
      const point = pointAt(frame, unpackMomenta(lab, 0, outgoing.length));
      const values = isInvertible
        ? layoutCoordinates(point)
        : ranges.map((range) => range.place(0.5));
      let density = 1 / (unlessRefused(() => phaseSpaceFactor(point)) ?? Infinity);
      ranges.forEach((range, i) => {
        const x = range.locate(values[i]);
        density = x > -1e-6 && x < 1 + 1e-6 ? density * range.density(values[i]) : 0;
        if (isInvertible) coordinates[i] = x;
      });
      return density;
    },
  };
}

defineMethod(finalStateMap, [AbstractOutPhaseSpaceLayout, Any], (layout, setting) =>
  layoutMap(layout, setting as FinalStateSetting),
);
