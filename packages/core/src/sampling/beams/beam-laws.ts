import { allStatesOf, defineLaws, isNearlyOnShell, mass, type Trial } from '@qedjs/base';
import { SFourMomentum } from '../../lorentz/four-momentum.js';
import { RandomStream } from '../../numerics/random-stream.js';
import { GeV } from '../../units.js';
import {
  AbstractBeam,
  BareModel,
  type Beam,
  type BeamMap,
  beamMap,
  beamPartons,
  beamSpecies,
} from './beam.js';
import { malformation } from './beam-maps.js';

/** The step in a coordinate for numerical derivatives. */
const STEP = 1e-5;

interface Placed {
  readonly weight: number;
  readonly momentum: SFourMomentum;
  readonly size: number;
}

function placed(map: BeamMap, coordinates: Float64Array, seed = 0): Placed {
  const p = new Float64Array(4);
  const weight = map.place(coordinates.slice(), p, new RandomStream(seed));
  const momentum = new SFourMomentum(p[0], p[1], p[2], p[3]);
  return { weight, momentum, size: Math.hypot(p[1], p[2], p[3]) };
}

/** How `locate` fails to invert `place` at some coordinates, if it does. */
export function inversionFault(map: BeamMap, coordinates: Float64Array): string | undefined {
  const here = placed(map, coordinates);
  if (here.weight === 0) return undefined;
  for (const axis of map.energyAxes ?? []) {
    const u = coordinates[axis];
    const at = (value: number): Placed => placed(map, coordinates.with(axis, value), 1);
    const middle = at(0.5);
    const turn = here.momentum.mul(1 / here.size).sub(middle.momentum.mul(1 / middle.size));
    if (!(Math.hypot(turn.px, turn.py, turn.pz) < 1e-9))
      return `The direction must depend neither on the energy axis ${axis} nor on the random stream.`;
    const [before, after] = [u - STEP, u + STEP].map((end) => Math.abs(at(end).size - here.size));
    const change = before + after;
    // Soft radiation changes the momentum by less than its last digits.
    if (!(change > 1e-11 * here.size)) continue;
    const located = coordinates.with(axis, 0.5);
    const density = map.locate?.(located, axis, here.size) ?? 0;
    if (!(Math.abs(located[axis] - u) < 1e-6))
      return `place at coordinate ${axis} = ${u} gives |p| = ${here.size}, but locate returns to ${located[axis]}.`;
    // At a kink, such as a tabulated map has, only one side shows the slope.
    if (![change / 2, before, after].some((step) => Math.abs((density * step) / STEP - 1) < 1e-3))
      return `At coordinate ${axis} = ${u} locate gives the density ${density}, but that of place is ${(2 * STEP) / change}.`;
  }
  return undefined;
}

/** Coordinates away from the ends of the cube, so that a derivative can be taken. */
export const innerCoordinates = (dimension: number, uniform: () => number): Float64Array =>
  Float64Array.from({ length: dimension }, () => 0.01 + 0.98 * uniform());

/** The map for one of a beam's partons, at a nominal energy of 100 GeV, and coordinates for it. */
function drawTrial(trial: Trial, beam: Beam) {
  const offered = beamPartons(beam);
  const species = trial.given('parton', offered[Math.floor(trial.uniform() * offered.length)]);
  const map = beamMap(beam, {
    model: new BareModel(),
    momentum: SFourMomentum.onShell(mass(beamSpecies(beam)), 0, 0, 100 * GeV),
    sqrtS: 200 * GeV,
    partons: [{ species, spin: allStatesOf(species) }],
    mass: mass(species),
  });
  const fault = malformation(map);
  if (fault) trial.fail(fault);
  const coordinates = innerCoordinates(map.dimension, () => trial.uniform());
  trial.given('coordinates', [...coordinates]);
  return { map, coordinates, species };
}

defineLaws<[AbstractBeam]>(AbstractBeam, [
  {
    name: 'places its partons on shell, with a finite weight of 0 or more',
    repeated: true,
    essential: true,
    check(trial, beam) {
      const { map, coordinates, species } = drawTrial(trial, beam);
      const seed = Math.floor(1e9 * trial.uniform());
      const { weight, momentum: p } = placed(map, coordinates, seed);
      if (!(Number.isFinite(weight) && weight >= 0)) trial.fail(`place returns ${weight}.`);
      if (weight > 0 && !(p.E > 0 && isNearlyOnShell(p, mass(species))))
        trial.fail(`It has E = ${p.E} and p² = ${p.mass2()}, but m² = ${mass(species) ** 2}.`);
      if (weight > 0 && map.isAlongZ && (p.px !== 0 || p.py !== 0))
        trial.fail(`isAlongZ is true, but the momentum is ${p}.`);
    },
  },
  {
    name: 'depends on nothing but its coordinates and the random stream',
    repeated: true,
    essential: true,
    check(trial, beam) {
      const { map, coordinates } = drawTrial(trial, beam);
      const [first, second] = [0, 1].map(() => JSON.stringify(placed(map, coordinates)));
      if (first !== second) trial.fail('Two calls of place differ. Keep no state between calls.');
    },
  },
  {
    name: 'locates what it places, with the density of that map',
    repeated: true,
    check(trial, beam) {
      const { map, coordinates } = drawTrial(trial, beam);
      const fault = inversionFault(map, coordinates);
      if (fault) trial.fail(fault);
    },
  },
  {
    name: 'has a finite density for each of its partons',
    repeated: true,
    check(trial, beam) {
      const { map, coordinates } = drawTrial(trial, beam);
      if (!map.partonDensities) {
        if (beamPartons(beam).length > 1) trial.fail('Several partons need partonDensities.');
        return;
      }
      const scale = trial.given('scale', trial.uniform(10, 100) * GeV);
      const density = Float64Array.of(NaN);
      map.partonDensities(coordinates, Float64Array.of(scale), density, 1);
      if (!Number.isFinite(density[0])) trial.fail(`partonDensities writes ${density[0]}.`);
    },
  },
]);
