import { classOf } from '../../dispatch/classes.js';
import { hasMethod } from '../../dispatch/generic.js';
import { defineLaws, type Trial } from '../../interfaces/laws.js';
import type { AbstractFourMomentum } from '../../lorentz/abstract-vectors.js';
import { isNearlyOnShell } from '../../lorentz/on-shell.js';
import { incoming, outgoing } from '../../particles/direction.js';
import { momentum } from '../../particles/stateful.js';
import {
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  layoutCoordinates,
  phaseSpaceFactor,
} from '../../phase-space/layout.js';
import { momenta } from '../../phase-space/momenta.js';
import { buildMomenta } from '../../phase-space/build-momenta.js';
import { pointOf } from '../../phase-space/point-patterns.js';
import type { AbstractPhaseSpacePoint } from '../../phase-space/point.js';
import { AbstractModelDefinition, isVacuum } from '../../particles/model.js';
import { AbstractProcessDefinition } from '../../processes/process.js';
import { numberIncomingParticles, numberOutgoingParticles } from '../../processes/sides.js';
import { areFinite, drawIncoming, type Momenta } from '../draw-incoming.js';
import { type Comparison, integrate, withError, worstMismatch } from '../integrals.js';
import { massesOf } from '../mocks/layouts.js';
import { sizeOf, sumOf } from '../mocks/momentum.js';
import { methodFor, PhaseSpace } from '../phase-space.js';
import { type LayoutSubjects, processAndModelFor } from '../trial-process.js';
import { counted, rounded, shown } from '../wording.js';

type In = LayoutSubjects<AbstractInPhaseSpaceLayout>;
type Out = LayoutSubjects<AbstractOutPhaseSpaceLayout>;

function requireMomenta(trial: Trial, found: unknown, count: number): void {
  if (areFinite(found) && found.length === count) return;
  const wanted = counted(count, 'finite four-momentum', 'finite four-momenta');
  trial.fail(`unsafeBuildMomenta gives ${shown(found)}, not a list of ${wanted}.`);
}

function requireOnShell(trial: Trial, found: Momenta, masses: readonly number[]): void {
  const i = found.findIndex((p, i) => !(p.E >= 0 && isNearlyOnShell(p, masses[i])));
  if (i < 0) return;
  trial.fail(
    `Particle ${i + 1} has E = ${rounded(found[i].E)} and p² = ${rounded(found[i].mass2())}, ` +
      `but m² = ${rounded(masses[i] ** 2)}.`,
  );
}

defineLaws<In>(AbstractInPhaseSpaceLayout, [
  {
    name: 'builds one momentum per incoming particle',
    repeated: true,
    essential: true,
    check(trial, layout, ...others) {
      const [process, model] = processAndModelFor(trial, layout, ...others);
      const beams = drawIncoming(trial, process, model, layout);
      requireMomenta(trial, beams, numberIncomingParticles(process));
    },
  },
  {
    name: 'puts colliding particles on shell',
    repeated: true,
    essential: true,
    check(trial, layout, ...others) {
      const [process, model] = processAndModelFor(trial, layout, ...others);
      const beams = trial.given('incoming', drawIncoming(trial, process, model, layout));
      if (beams.length > 1) requireOnShell(trial, beams, massesOf(process, model, incoming));
    },
  },
]);

const spaceOf = (trial: Trial, ...subjects: Out): PhaseSpace =>
  PhaseSpace.draw(trial, ...processAndModelFor(trial, ...subjects), subjects[0]);

const inVacuum = (...[, , model]: Out): boolean => model === undefined || isVacuum(model);

/** ∫ f dΦ by the layout and by the reference, on the scale of the volume. */
function compareIntegrals(
  space: PhaseSpace,
  functions: Record<string, (point: AbstractPhaseSpacePoint) => number>,
): (Comparison & { name: string }) | undefined {
  return worstMismatch(space, 1e-7, (size) => {
    const found = integrate(space, Object.values(functions), size);
    const [volume, ...expected] = integrate(
      space.reference,
      [() => 1, ...Object.values(functions)],
      size,
    );
    return Object.keys(functions).map((name, i) => ({
      name,
      found: found[i],
      expected: expected[i],
      scale: volume.value,
    }));
  });
}

/** The first and second moments of each momentum, in units of the total energy. */
function moments(space: PhaseSpace): Record<string, (point: AbstractPhaseSpacePoint) => number> {
  const { E } = sumOf(space.beams);
  const quantities: Record<string, (p: AbstractFourMomentum) => number> = {
    E: (p) => p.E / E,
    px: (p) => p.px / E,
    py: (p) => p.py / E,
    pz: (p) => p.pz / E,
    'px²': (p) => (p.px / E) ** 2,
    'py²': (p) => (p.py / E) ** 2,
    'pz²': (p) => (p.pz / E) ** 2,
    'px·py': (p) => (p.px * p.py) / E ** 2,
  };
  const entries = massesOf(space.process, space.model, outgoing).flatMap((_, i) =>
    Object.entries(quantities).map(([name, f]) => [
      `${name} of particle ${i + 1}`,
      (point: AbstractPhaseSpacePoint) => f(momentum(point, outgoing, i + 1)),
    ]),
  );
  return Object.fromEntries(entries);
}

defineLaws<Out>(AbstractOutPhaseSpaceLayout, [
  {
    name: 'has a range for each coordinate',
    essential: true,
    // A phase space cannot be set up otherwise.
    check: (trial, ...subjects) => void spaceOf(trial, ...subjects),
  },
  {
    name: 'builds one momentum per outgoing particle',
    repeated: true,
    essential: true,
    check(trial, ...subjects) {
      const space = spaceOf(trial, ...subjects);
      const found = space.search((unit) => space.momentaAt(unit));
      requireMomenta(trial, found, numberOutgoingParticles(space.process));
    },
  },
  {
    name: 'puts the outgoing particles on shell',
    repeated: true,
    essential: true,
    check(trial, ...subjects) {
      const space = spaceOf(trial, ...subjects);
      const masses = massesOf(space.process, space.model, outgoing);
      requireOnShell(trial, momenta(space.drawPoint(), outgoing), masses);
    },
  },
  {
    name: 'conserves four-momentum',
    repeated: true,
    essential: true,
    appliesTo: inVacuum,
    check(trial, ...subjects) {
      const space = spaceOf(trial, ...subjects);
      const [before, after] = [sumOf(space.beams), sumOf(momenta(space.drawPoint(), outgoing))];
      if (sizeOf(after.sub(before)) <= 1e-8 * sizeOf(before)) return;
      trial.fail(`The total is ${shown(before)} before and ${shown(after)} after.`);
    },
  },
  {
    name: 'has a finite phase-space factor of 0 or more',
    repeated: true,
    essential: true,
    check(trial, ...subjects) {
      const point = spaceOf(trial, ...subjects).drawPoint();
      if (!methodFor(phaseSpaceFactor, point))
        trial.skip('It has no phaseSpaceFactor, which differential cross sections need.');
      const factor = phaseSpaceFactor(point);
      if (!(Number.isFinite(factor) && factor >= 0))
        trial.fail(`phaseSpaceFactor gives ${shown(factor)}.`);
    },
  },
  {
    name: 'gives each point the coordinates that build it',
    repeated: true,
    appliesTo: (layout, process, model) =>
      hasMethod(layoutCoordinates, [
        pointOf(
          process ? classOf(process) : AbstractProcessDefinition,
          model ? classOf(model) : AbstractModelDefinition,
          classOf(layout),
        ),
      ]),
    check(trial, ...subjects) {
      const space = spaceOf(trial, ...subjects);
      const { process, model, beams, layout } = space;
      const point = space.drawPoint();
      const located = trial.given('layoutCoordinates', layoutCoordinates(point));
      const again = buildMomenta(process, model, beams, layout, located);
      const tolerance = 1e-6 * sizeOf(sumOf(beams));
      if (!momenta(point, outgoing).every((p, i) => sizeOf(p.sub(again[i])) <= tolerance))
        trial.fail(`Its coordinates build ${shown(again)} instead.`);
    },
  },
  {
    name: 'integrates to the volume of phase space',
    essential: true,
    appliesTo: inVacuum,
    check(trial, ...subjects) {
      const mismatch = compareIntegrals(spaceOf(trial, ...subjects), { volume: () => 1 });
      if (mismatch === undefined) return;
      const { found, expected } = mismatch;
      trial.fail(
        `phaseSpaceFactor integrates to ${withError(found)} over coordinateRanges, ` +
          `which is ${rounded(found.value / expected.value, 4)} times the volume ${withError(expected)}.`,
      );
    },
  },
  {
    name: 'weights all parts of phase space alike',
    appliesTo: inVacuum,
    check(trial, ...subjects) {
      const space = spaceOf(trial, ...subjects);
      const mismatch = compareIntegrals(space, moments(space));
      if (mismatch === undefined) return;
      const [found, expected] = [mismatch.found, mismatch.expected].map(({ value, error }) =>
        withError({ value: value / mismatch.scale, error: error / mismatch.scale }),
      );
      trial.fail(
        `In units of the total energy, the mean ${mismatch.name} is ${found}, not ${expected}: ` +
          'phaseSpaceFactor has the wrong shape, or the coordinates miss a region.',
      );
    },
  },
]);
