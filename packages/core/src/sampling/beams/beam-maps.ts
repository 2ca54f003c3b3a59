import {
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  Any,
  hasMethod,
  incoming,
  incomingParticles,
  incomingSpinPols,
  InvalidInputError,
  mass,
  modelOf,
  momenta,
  processOf,
  processString,
  sameSpecies,
} from '@qedjs/base';
import { isOfKind } from '@qedjs/base/internal';
import { collisionOf, settingOf } from '../reaction.js';
import {
  AbstractBeam,
  type Beam,
  type BeamMap,
  beamMap,
  beamPartons,
  type BeamSetting,
  drawingMap,
  type IncomingBeams,
  naturalBeam,
  type Parton,
} from './beam.js';

const MAX_DIMENSION = 100;

/** The partons that some processes take from one beam, and which of them each process takes. */
export function partonsOf(
  processes: readonly AbstractProcessDefinition[],
  side: number,
): { partons: Parton[]; indices: number[] } {
  const partons: Parton[] = [];
  const indices = processes.map((process) => {
    const [species, spin] = [incomingParticles(process)[side], incomingSpinPols(process)[side]];
    const known = partons.findIndex(
      (one) => sameSpecies(one.species, species) && String(one.spin) === String(spin),
    );
    return known >= 0 ? known : partons.push({ species, spin }) - 1;
  });
  return { partons, indices };
}

const isDistribution = (beam: Beam): boolean =>
  hasMethod(drawingMap, [Object(beam).constructor, Any]);

function assertIsBeam(beam: Beam): void {
  if (beam instanceof AbstractBeam || isDistribution(beam)) return;
  throw new InvalidInputError(
    `Incoming particles come from an AbstractBeam or a ParticleSampleable, not from ${beam}.`,
  );
}

/** What is wrong with the members of a beam's map, if anything. */
export function malformation(map: BeamMap): string | undefined {
  const { dimension, energyAxes = [] } = map ?? {};
  if (typeof map?.place !== 'function')
    return 'beamMap must return an object with a function place.';
  if (!(Number.isInteger(dimension) && dimension >= 0 && dimension <= MAX_DIMENSION))
    return `The dimension of a beam is a whole number from 0 to ${MAX_DIMENSION}, not ${dimension}.`;
  if (!energyAxes.every((axis) => Number.isInteger(axis) && axis >= 0 && axis < dimension))
    return `The energyAxes [${energyAxes}] must be coordinates, numbered from 0 and below ${dimension}.`;
  if (energyAxes.length > 0 !== (typeof map.locate === 'function'))
    return energyAxes.length > 0 ? 'energyAxes need a locate.' : 'locate needs energyAxes.';
  return undefined;
}

function checkedMap(beam: Beam, setting: BeamSetting): BeamMap {
  const offered = beam instanceof AbstractBeam ? beamPartons(beam) : undefined;
  const lacking = setting.partons.find(
    ({ species }) => offered && !offered.some((kind) => isOfKind(species, kind)),
  );
  if (lacking)
    throw new InvalidInputError(`${beam} has no ${lacking.species}, only ${offered?.join(', ')}.`);
  const map = beamMap(beam, setting);
  const fault = malformation(map);
  if (fault) throw new InvalidInputError(`${beam} is not a valid beam. ${fault}`);
  return map;
}

/**
 * As `beamMapsOf`, for some subprocesses whose incoming masses agree. With `drawing`, distributions
 * draw their samples even if they have coordinates.
 */
export function beamMapsFor(
  point: AbstractPhaseSpacePoint,
  beams: IncomingBeams | undefined,
  processes: readonly AbstractProcessDefinition[],
  drawing = false,
): (BeamMap | undefined)[] {
  const model = modelOf(point);
  const [first, second] = momenta(point, incoming);
  // A lone photon, as in a laser, has no rest frame.
  const sqrtS = second
    ? collisionOf(settingOf(point)).sqrtS
    : Math.sqrt(Math.max(0, first.mass2()));
  const settings = momenta(point, incoming).map((momentum, side): BeamSetting => {
    const { partons } = partonsOf(processes, side);
    return { model, momentum, sqrtS, partons, mass: mass(partons[0].species, model) };
  });
  beams ??= settings.map(() => undefined);
  const list: readonly (Beam | undefined)[] = Array.isArray(beams) ? beams : [beams];
  if (!Array.isArray(beams) && settings.length > 1 && isDistribution(beams as Beam))
    return [drawingMap(beams as Beam, settings), undefined];
  if (list.length !== settings.length)
    throw new InvalidInputError(
      `${processString(processOf(point))} takes ${settings.length} incoming beams, not ${list.length}; undefined keeps a particle's momentum.`,
    );
  return list.map((given, side) => {
    const beam = given ?? naturalBeam(incomingParticles(processOf(point))[side]);
    if (beam === undefined) return undefined;
    assertIsBeam(beam);
    return drawing && isDistribution(beam)
      ? drawingMap(beam, [settings[side]])
      : checkedMap(beam, settings[side]);
  });
}

/**
 * The map for each incoming particle of a point, from the option `incoming`, or `undefined` where its
 * momentum is fixed. One distribution for two particles gives a first map that writes both momenta.
 */
export function beamMapsOf(
  point: AbstractPhaseSpacePoint,
  beams: IncomingBeams | undefined,
): (BeamMap | undefined)[] {
  return beamMapsFor(point, beams, [processOf(point)]);
}
