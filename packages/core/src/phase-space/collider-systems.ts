import { AbstractInPhaseSpaceLayout, implement, InvalidInputError } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { type SpatialAxis, unitVector } from '../lorentz/axis.js';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import {
  AbstractTwoBodyInPhaseSpaceLayout,
  beamOf,
  beamOfMomentum,
  incomingMasses,
  isBeamCoordinate,
} from './beams.js';
import {
  AbstractCoordinateSet,
  type AbstractSingleParticleCoordinate,
  type AbstractUnivariateCoordinate,
  CenterOfMomentumEnergy,
  CoordinateSet,
  Energy,
} from './coordinates.js';
import { twoBodyMomentum } from './two-body-momentum.js';

type Direction = readonly [number, number, number];

const isAlongZ = ([x, y, z]: Direction): boolean => x === 0 && y === 0 && z === 1;

/** Either argument of a layout may be left out. */
function coordinatesAndAxis(
  name: string,
  args: ArrayLike<unknown>,
): [coordinates: AbstractCoordinateSet | undefined, axis: Direction] {
  const [first, second] = Array.from(args);
  const hasCoordinates = first === undefined || first instanceof AbstractCoordinateSet;
  if (typeof first === 'number') {
    throw new InvalidInputError(
      `${name} says what the coordinates mean, and takes no energy. Values go into the point, as in ` +
        `new InPhaseSpacePoint(process, model, new ${name}(), [${Array.from(args).join(', ')}]).`,
    );
  }
  refuseSurplus(`new ${name}`, args, hasCoordinates ? 2 : 1, 'The axis comes last.');
  const axis = (hasCoordinates ? second : first) ?? 'z';
  return [hasCoordinates ? first : undefined, unitVector(axis as SpatialAxis)];
}

/** The name of a layout, with those of its settings that are not the default. */
function describe(layout: object, coordinates: string, axis: Direction): string {
  const settings = [coordinates, isAlongZ(axis) ? '' : `along [${axis.join(', ')}]`].filter(
    Boolean,
  );
  return layout.constructor.name + (settings.length > 0 ? `(${settings.join(', ')})` : '');
}

/**
 * The centre-of-momentum frame, with particle 1 along the axis and particle 2 against it. The one
 * coordinate is √s, or the `Energy`, `SpatialMagnitude` or `Rapidity` of either particle.
 */
export class CenterOfMomentumSystem extends AbstractTwoBodyInPhaseSpaceLayout {
  /** What the coordinate means. */
  readonly coordinate: AbstractUnivariateCoordinate;
  /** The unit vector along which particle 1 moves. */
  readonly axis: readonly [number, number, number];

  /** The coordinate is √s. */
  constructor(axis: SpatialAxis);
  /** By default the coordinate is √s and the axis is z. */
  constructor(coordinate?: AbstractUnivariateCoordinate, axis?: SpatialAxis);
  constructor(...args: unknown[]) {
    super();
    const [coordinate = new CenterOfMomentumEnergy(), axis] = coordinatesAndAxis(
      new.target.name,
      args,
    );
    if (!(coordinate instanceof CenterOfMomentumEnergy || isBeamCoordinate(coordinate))) {
      throw new InvalidInputError(
        'In the centre-of-momentum frame the coordinate is the total energy, or the energy, spatial ' +
          `magnitude or rapidity of particle 1 or 2, but not ${coordinate}.`,
      );
    }
    this.coordinate = coordinate;
    this.axis = axis;
  }

  /** As in `CenterOfMomentumSystem(energy_1)`. */
  override toString(): string {
    return describe(this, isBeamCoordinate(this.coordinate) ? `${this.coordinate}` : '', this.axis);
  }
}

/**
 * Head-on beams, particle 1 along the axis and particle 2 against it. There is one coordinate for
 * each: its `Energy`, `SpatialMagnitude` or `Rapidity`.
 */
export class CollidingBeamsSystem extends AbstractTwoBodyInPhaseSpaceLayout {
  /** What the coordinates of particles 1 and 2 mean. */
  readonly coordinates: readonly AbstractSingleParticleCoordinate[];
  /** The unit vector along which particle 1 moves. */
  readonly axis: readonly [number, number, number];

  /** The coordinates are the two energies. */
  constructor(axis: SpatialAxis);
  /** By default the coordinates are the two energies and the axis is z. */
  constructor(coordinates?: AbstractCoordinateSet, axis?: SpatialAxis);
  constructor(...args: unknown[]) {
    super();
    const energies = new CoordinateSet(new Energy(1), new Energy(2));
    const [set = energies, axis] = coordinatesAndAxis(new.target.name, args);
    const coordinates = set.coordinates.filter(isBeamCoordinate);
    if (
      set.coordinates.length !== 2 ||
      `${coordinates.map((one) => one.particleIndex)}` !== '1,2'
    ) {
      throw new InvalidInputError(
        'Colliding beams take a CoordinateSet of the energy, spatial magnitude or rapidity of ' +
          `particle 1 and then of particle 2, but not ${set}.`,
      );
    }
    this.coordinates = coordinates;
    this.axis = axis;
  }

  /** As in `CollidingBeamsSystem(rapidity_1, energy_2)`. */
  override toString(): string {
    const areEnergies = this.coordinates.every((one) => one instanceof Energy);
    return describe(this, areEnergies ? '' : this.coordinates.join(', '), this.axis);
  }
}

/** Two momenta along +z, turned so that the first follows the axis and the second opposes it. */
function headOn(beams: readonly SFourMomentum[], [x, y, z]: Direction): SFourMomentum[] {
  return beams.map(({ E, pz }, i) => {
    const rho = i === 0 ? pz : -pz;
    // Adding 0 turns −0 into 0.
    return new SFourMomentum(E, rho * x + 0, rho * y + 0, rho * z + 0);
  });
}

function centredBeams(
  coordinate: AbstractUnivariateCoordinate,
  value: number,
  masses: readonly number[],
): SFourMomentum[] {
  if (!isBeamCoordinate(coordinate)) {
    const q = twoBodyMomentum(value, masses[0], masses[1]);
    return masses.map((m, i) => beamOfMomentum(i + 1, m, q));
  }
  const chosen = coordinate.particleIndex - 1;
  const beam = beamOf(coordinate, value, masses[chosen]);
  return masses.map((m, i) => (i === chosen ? beam : beamOfMomentum(i + 1, m, beam.pz)));
}

implement(AbstractInPhaseSpaceLayout, CenterOfMomentumSystem, {
  phaseSpaceDimension: () => 1,
  unsafeBuildMomenta: (process, model, layout, [value]) =>
    headOn(
      centredBeams(layout.coordinate, value, incomingMasses(process, model, layout, 2)),
      layout.axis,
    ),
});

implement(AbstractInPhaseSpaceLayout, CollidingBeamsSystem, {
  phaseSpaceDimension: () => 2,
  unsafeBuildMomenta: (process, model, layout, values) => {
    const masses = incomingMasses(process, model, layout, 2);
    return headOn(
      layout.coordinates.map((one, i) => beamOf(one, values[i], masses[i])),
      layout.axis,
    );
  },
});
