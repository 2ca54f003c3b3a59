import { sumOfSquares } from '../../cross-sections/amplitude-sum.js';
import type { Amplitude } from '../../cross-sections/hook-types.js';
import {
  averagingNorm,
  CrossSectionInterface,
  incidentFlux,
  matrixElement,
  squaredMatrixElement,
  squaredMatrixElementBatch,
  totalProbability,
} from '../../cross-sections/hooks.js';
import { defaults } from '../../dispatch/method-table.js';
import type { GenericFunction } from '../../dispatch/static-types.js';
import { defineLaws, type Trial } from '../../interfaces/laws.js';
import { incoming, outgoing } from '../../particles/direction.js';
import { type AbstractModelDefinition, isVacuum } from '../../particles/model.js';
import { colourStates, sameSpecies, spinStates } from '../../particles/particle.js';
import { isIndefinite, isSynced } from '../../particles/spin-pol.js';
import { asSvec } from '../../particles/states.js';
import { AbstractOutPhaseSpaceLayout } from '../../phase-space/layout.js';
import { momenta } from '../../phase-space/momenta.js';
import { type AbstractPhaseSpaceLayout, AbstractPhaseSpacePoint } from '../../phase-space/point.js';
import type { AbstractProcessDefinition } from '../../processes/process.js';
import { particles, spinPols } from '../../processes/sides.js';
import { multiplicity } from '../../processes/spin-combinations.js';
import { symmetryFactor } from '../../processes/symmetry-factor.js';
import { isRefusal, type Momenta, orRefusal } from '../draw-incoming.js';
import { integrate, withError, worstMismatch } from '../integrals.js';
import { MockBoost } from '../mocks/boost.js';
import { invariantMass, massesOf, MockOutLayout, total } from '../mocks/layouts.js';
import { MockPhaseSpacePoint } from '../mocks/point.js';
import { methodFor, PhaseSpace } from '../phase-space.js';
import { counted, rounded, shown } from '../wording.js';

type Subjects = [AbstractProcessDefinition, AbstractModelDefinition, AbstractPhaseSpaceLayout?];

const sides = [incoming, outgoing];

/** Amplitudes lose digits to gauge cancellations; a mistake in the physics is far larger. */
const TOLERANCE = 1e-6;

const agree = (a: number, b: number): boolean =>
  Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));

function spaceOf(trial: Trial, ...[process, model, layout]: Subjects): PhaseSpace {
  if (!isVacuum(model) && !(layout instanceof AbstractOutPhaseSpaceLayout))
    trial.skip('In a background only an out-layout knows the final states: check it with one.');
  const space = orRefusal(() => PhaseSpace.draw(trial, process, model, layout));
  if (isRefusal(space)) trial.skip(`${space.message} Check a point that has incoming momenta.`);
  const [masses, sqrtS] = [massesOf(process, model, outgoing), invariantMass(space.beams)];
  if (isVacuum(model) && masses.length > 1 && !(sqrtS > total(masses)))
    trial.skip(`The outgoing masses exceed √s = ${rounded(sqrtS)}: check a point above threshold.`);
  return space;
}

/** Whether a function has a method for these subjects that is not the default. */
function supplies(f: GenericFunction, ...[process, model, layout]: Subjects): boolean {
  const point = new MockPhaseSpacePoint(process, model, layout ?? new MockOutLayout(), []);
  const method = methodFor(f, point);
  if (method === undefined || defaults.has(method.implementation)) return false;
  return method.signature[0] !== AbstractPhaseSpacePoint;
}

/** With colour, no list of amplitudes makes sense. */
const listsAmplitudes = (...[process, model, layout]: Subjects): boolean =>
  supplies(matrixElement, process, model, layout) &&
  !(
    supplies(squaredMatrixElement, process, model, layout) &&
    sides.some((side) => particles(process, side).some((one) => colourStates(one, model) > 1))
  );

/** An amplitude that is written for one layout may rely on that layout's frame. */
function holdsInAnyFrame(...[process, model, layout = new MockOutLayout()]: Subjects): boolean {
  const [own, other] = [layout, new MockOutLayout()].map((one) =>
    methodFor(squaredMatrixElement, new MockPhaseSpacePoint(process, model, one, [])),
  );
  return own === other;
}

const sumsAllSpins = (...[process, model]: Subjects): boolean =>
  sides.every((side) =>
    spinPols(process, side).every(
      (setting, i) =>
        (isIndefinite(setting) && !isSynced(setting)) ||
        spinStates(particles(process, side)[i], model) === 1,
    ),
  );

/** The pairs of outgoing particles that have one species and one spin setting. */
function identicalPairs(process: AbstractProcessDefinition): [number, number][] {
  const [species, settings] = [particles(process, outgoing), spinPols(process, outgoing)];
  const alike = (i: number, j: number): boolean =>
    sameSpecies(species[i], species[j]) && String(settings[i]) === String(settings[j]);
  return species.flatMap((_, j) =>
    species.slice(0, j).flatMap((_, i): [number, number][] => (alike(i, j) ? [[i, j]] : [])),
  );
}

const isFiniteAmplitude = (a: Amplitude): boolean =>
  Number.isFinite(a) || (typeof a === 'object' && Number.isFinite(a?.re) && Number.isFinite(a.im));

defineLaws<Subjects>(CrossSectionInterface, [
  {
    name: 'gives one finite amplitude per spin combination',
    repeated: true,
    essential: true,
    appliesTo: listsAmplitudes,
    check(trial, process, model, layout) {
      const amplitudes = asSvec(matrixElement(spaceOf(trial, process, model, layout).drawPoint()));
      const wrong = amplitudes.findIndex((amplitude) => !isFiniteAmplitude(amplitude));
      if (wrong >= 0) trial.fail(`Amplitude ${wrong + 1} is ${shown(amplitudes[wrong])}.`);
      const expected = multiplicity(process, model);
      if (amplitudes.length === expected) return;
      trial.fail(
        `matrixElement gives ${counted(amplitudes.length, 'amplitude')} for ${counted(expected, 'spin combination')}.\n` +
          'Map over spinPolsIter(process), or supply the sum as squaredMatrixElement.',
      );
    },
  },
  {
    name: 'has a finite Σ|M|² of 0 or more',
    repeated: true,
    essential: true,
    check(trial, ...subjects) {
      const value = squaredMatrixElement(spaceOf(trial, ...subjects).drawPoint());
      if (!(Number.isFinite(value) && value >= 0))
        trial.fail(`squaredMatrixElement gives ${shown(value)}.`);
    },
  },
  {
    name: 'has a positive flux and averaging norm',
    repeated: true,
    appliesTo: (process, model) => isVacuum(model) && particles(process, incoming).length <= 2,
    check(trial, process, model, layout) {
      const values = {
        incidentFlux: incidentFlux(spaceOf(trial, process, model, layout).drawPoint()),
        averagingNorm: averagingNorm(process, model),
      };
      for (const [name, value] of Object.entries(values))
        if (!(Number.isFinite(value) && value > 0)) trial.fail(`${name} gives ${shown(value)}.`);
    },
  },
  {
    name: 'is Lorentz invariant when all spins are summed',
    repeated: true,
    appliesTo: (...subjects) =>
      isVacuum(subjects[1]) && sumsAllSpins(...subjects) && holdsInAnyFrame(...subjects),
    check(trial, ...subjects) {
      const space = spaceOf(trial, ...subjects);
      const point = space.drawPoint();
      // Two boosts in different directions hold a rotation too.
      const u = (): number => trial.uniform(-1.5, 1.5);
      const boosts = trial.given(
        'boosts',
        [0, 1].map(() => new MockBoost(u(), u(), u())),
      );
      const [before, after] = sides.map((side): Momenta =>
        momenta(point, side).map((p) => boosts[1].apply(boosts[0].apply(p))),
      );
      const [here, there] = [point, space.pointWith(after, before)].map((one) =>
        squaredMatrixElement(one),
      );
      if (agree(here, there)) return;
      trial.fail(
        `Σ|M|² is ${rounded(here)} here and ${rounded(there)} after the boosts.\n` +
          'Does a formula assume one frame? With photons, is a diagram missing or its sign wrong?',
      );
    },
  },
  {
    name: 'is symmetric in identical final particles',
    repeated: true,
    appliesTo: (process) => identicalPairs(process).length > 0,
    check(trial, ...subjects) {
      const space = spaceOf(trial, ...subjects);
      const point = space.drawPoint();
      const [p, value] = [momenta(point, outgoing), squaredMatrixElement(point)];
      for (const [i, j] of identicalPairs(space.process)) {
        const swapped = squaredMatrixElement(space.pointWith(p.with(i, p[j]).with(j, p[i])));
        if (agree(value, swapped)) continue;
        trial.fail(
          `Σ|M|² goes from ${rounded(value)} to ${rounded(swapped)} when particles ${i + 1} and ${j + 1} ` +
            'change places.\nIs the crossed diagram missing?',
        );
      }
    },
  },
  {
    name: 'has a squaredMatrixElement that agrees with its amplitudes',
    repeated: true,
    appliesTo: (...subjects) =>
      listsAmplitudes(...subjects) && supplies(squaredMatrixElement, ...subjects),
    check(trial, ...subjects) {
      const point = spaceOf(trial, ...subjects).drawPoint();
      const [found, sum] = [squaredMatrixElement(point), sumOfSquares(point, matrixElement(point))];
      if (!agree(found, sum))
        trial.fail(`It gives ${rounded(found)}, but Σ|M|², not averaged, is ${rounded(sum)}.`);
    },
  },
  {
    name: 'gives the same in a batch as point by point',
    appliesTo: (...subjects) => supplies(squaredMatrixElementBatch, ...subjects),
    check(trial, ...subjects) {
      const draw = (): AbstractPhaseSpacePoint => spaceOf(trial, ...subjects).drawPoint();
      // An odd count tries the last, half-filled lane of vectorised code.
      const points = Array.from({ length: trial.samples | 1 }, draw);
      const batch = points.flatMap((point) => momenta(point).flatMap((p) => p.toArray()));
      const values = new Float64Array(points.length);
      squaredMatrixElementBatch(points[0])(Float64Array.from(batch), values, points.length);
      for (const [i, point] of points.entries()) {
        for (const side of sides) trial.given(String(side), momenta(point, side));
        const single = squaredMatrixElement(point);
        if (!agree(values[i], single))
          trial.fail(
            `Point ${i + 1} has ${rounded(values[i])} in a batch and ${rounded(single)} alone.`,
          );
      }
    },
  },
  {
    name: 'has a total that is the integral of its differential probability',
    appliesTo: (...subjects) => isVacuum(subjects[1]) && supplies(totalProbability, ...subjects),
    check(trial, process, model, layout) {
      const space = spaceOf(trial, process, model, layout);
      const value = totalProbability(space.pointWith([]));
      const norm = averagingNorm(process, model) * symmetryFactor(process);
      const probability = (point: AbstractPhaseSpacePoint): number =>
        norm * squaredMatrixElement(space.pointWith(momenta(point, outgoing)));
      const mismatch = worstMismatch(space, 1e-3, (size) => {
        const [expected] = integrate(space.reference, [probability], size);
        return [{ found: { value, error: 0 }, expected, scale: expected.value }];
      });
      if (mismatch === undefined) return;
      trial.fail(
        `totalProbability gives ${shown(value)}, but the integral is ${withError(mismatch.expected)}.\n` +
          'It is 4I·σ, with the factor 1/k! for identical particles.',
      );
    },
  },
]);
