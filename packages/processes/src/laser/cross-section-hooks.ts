import {
  type AbstractPhaseSpacePoint,
  averagingNorm,
  CrossSectionInterface,
  defineMethod,
  implement,
  incoming,
  InvalidInputError,
  modelOf,
  momenta,
  momentum,
  outgoing,
  phaseSpaceFactor,
  phaseSpaceLayout,
  pointOf,
  processOf,
} from '@qedjs/base';
import { continuousPotentialOf, pulseOf, waveOf } from './background.js';
import { dressedMass2, harmonicStructure } from './harmonic.js';
import { AnyLaserProcess, HarmonicLayout, LightFrontLayout } from './layouts.js';
import { LightFront } from './light-front.js';
import { PlaneWaveQED } from './model.js';
import { laserProbability } from './probability.js';
import { type LaserProcess, splittingOf } from './processes.js';
import { spinSum } from './splitting.js';
import { volkovStructure } from './volkov-integrals.js';

type LaserPoint = AbstractPhaseSpacePoint<LaserProcess, PlaneWaveQED>;

const LOOSE = Math.sqrt(Number.EPSILON);

/** The invariants of a point, and the harmonic that a monochromatic wave would need to reach it. */
function readPoint(point: LaserPoint) {
  const [process, model] = [processOf(point), modelOf(point)];
  const front = new LightFront(process, model);
  const p = momentum(point, incoming, 1);
  const recoil = front.recoil(p, momenta(point, outgoing));
  const [s, rx, ry] = recoil;
  const splitting = splittingOf(process, front.eta(p));
  const t = splitting.logRatioAtFraction(s);
  const kappa = splitting.kappa(t);
  const harmonic = kappa * (dressedMass2(waveOf(model)) + rx * rx + ry * ry);
  return { model, front, p, recoil, splitting, t, kappa, harmonic };
}

/** Φ per ds d²r, with only the three momenta conserved that a plane wave conserves. */
const pulseFactor = (eta: number, kappa: number): number => (eta * kappa) / (8 * Math.PI ** 3);
/** The two-body Φ per ds and azimuth. */
const HARMONIC_FACTOR = 1 / (16 * Math.PI ** 2);

function squaredMatrixElement(point: LaserPoint): number {
  const { model, recoil, splitting, t, kappa, harmonic } = readPoint(point);
  const [, rx, ry] = recoil;
  const norm = averagingNorm(processOf(point), model);
  const pulse = pulseOf(model);
  if (pulse === undefined) {
    if (model.a0 === 0) return 0;
    const n = Math.round(harmonic);
    const structure = harmonicStructure(waveOf(model), n, kappa, Math.atan2(ry, rx));
    return spinSum(splitting, t, structure) / (2 * Math.PI * norm * HARMONIC_FACTOR);
  }
  if (model.method !== 'exact')
    throw new InvalidInputError('A probability at a point in a pulse needs the method "exact".');
  const structure = volkovStructure(continuousPotentialOf(model, pulse), kappa, rx, ry);
  return spinSum(splitting, t, structure) / (norm * pulseFactor(splitting.eta, kappa));
}

function isInPhaseSpace(point: LaserPoint): boolean {
  const { model, front, p, recoil, harmonic } = readPoint(point);
  if (!(recoil[0] > 0 && recoil[0] < 1) || Math.abs(p.mass2() - front.mass) > LOOSE * p.E ** 2)
    return false;
  const found = momenta(point, outgoing);
  const conserves = front
    .products(p, recoil)
    .every((q, i) => Math.hypot(...q.sub(found[i]).toArray()) <= LOOSE * (p.E + q.E));
  const layout = phaseSpaceLayout(point);
  const n = layout instanceof HarmonicLayout ? layout.harmonic : Math.round(harmonic);
  return conserves && (pulseOf(model) !== undefined || Math.abs(harmonic - n) <= LOOSE * n);
}

implement(CrossSectionInterface, [AnyLaserProcess, PlaneWaveQED], {
  squaredMatrixElement,
  isInPhaseSpace,
  totalProbability(point) {
    const [process, model] = [processOf(point), modelOf(point)];
    const eta = new LightFront(process, model).eta(momentum(point, incoming, 1));
    return laserProbability(process, model, eta);
  },
  incidentFlux(point) {
    throw new InvalidInputError(
      `${processOf(point)} has no cross section, since it is not linear in the laser's flux: ` +
        'use totalProbability or differentialProbability.',
    );
  },
});

defineMethod(
  phaseSpaceFactor,
  [pointOf(AnyLaserProcess, PlaneWaveQED, LightFrontLayout)],
  (point) => {
    const { model, splitting, kappa } = readPoint(point);
    if (pulseOf(model)) return pulseFactor(splitting.eta, kappa);
    throw new InvalidInputError('In a monochromatic wave |r| is not free: use a HarmonicLayout.');
  },
);

defineMethod(
  phaseSpaceFactor,
  [pointOf(AnyLaserProcess, PlaneWaveQED, HarmonicLayout)],
  () => HARMONIC_FACTOR,
);
