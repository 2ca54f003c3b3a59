import {
  AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  type Cut,
  defineMethod,
  incidentFlux,
  InvalidInputError,
  modelOf,
  momenta,
  numberIncomingParticles,
  numberOutgoingParticles,
  outgoing,
  processOf,
  processString,
  totalCrossSection,
  totalProbability,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { IntegrationError } from '../numerics/estimate.js';
import type { IntegrationResult } from '../integration/integration-state.js';
import { streamOf } from '../integration/streams.js';
import { CutFilter } from '../sampling/cut-filter.js';
import { type EventSource, eventSource } from '../sampling/event-source.js';
import { packMomenta } from '../sampling/packed-momenta.js';
import { AbstractProcessSum, nameOf } from '../sampling/process-sum.js';
import { Reaction, settingOf } from '../sampling/reaction.js';
import { restartingOnMismatch } from '../tracing/switch.js';
import { checkArguments, optionsBelongTo } from './arguments.js';
import { type CrossSectionOptions, PhaseSpaceIntegrator } from './phase-space-integrator.js';
import { reportWarnings, totalWarnings } from './total-warnings.js';
import { twoBodyQuadrature, twoBodyWeight } from './two-body-quadrature.js';

/** The relative error within which `totalProbability` gives a number. */
const PRECISION = 1e-3;
/** Quadrature is believed if it does this well; a step or rounding noise can keep it from that. */
const QUADRATURE_PRECISION = 1e-5;
const MAX_POINTS = 1e8;
/** Rounding leaves less than this, in σs or Γ/M, of an amplitude that cancels exactly. */
const CANCELLED = 1e-24;

/**
 * The total cross section in 1/me² for a point's incoming side, within cuts, by Monte Carlo. It
 * includes the factor for identical particles. Look at `converged` before relying on the precision.
 *
 * @throws InvalidInputError below threshold, and its subclass DivergenceError for want of a cut.
 */
export function estimateCrossSection(
  point: AbstractPhaseSpacePoint,
  options?: CrossSectionOptions,
): IntegrationResult {
  refuseSurplus('estimateCrossSection', arguments, 2, 'Cuts and the precision go in one object.');
  checkArguments(point, options);
  return restartingOnMismatch(() => {
    const integrator = new PhaseSpaceIntegrator(point, options);
    if (integrator.source.quantity === 'probability')
      throw new InvalidInputError(
        `${processOf(point)} has a probability, and no cross section: use totalProbability, or the total of an EventGenerator.`,
      );
    const result = integrator.finalResult(integrator.run());
    reportWarnings(result.warnings, options?.onWarning);
    return result;
  });
}

function decay(point: AbstractPhaseSpacePoint): AbstractPhaseSpacePoint {
  checkArguments(point);
  if (numberIncomingParticles(processOf(point)) === 1) return point;
  throw new InvalidInputError(
    `A width needs one incoming particle, unlike ${processString(processOf(point))}.`,
  );
}

/** The partial width in me, in the rest frame, at the mass of the point's incoming momentum. */
export function decayWidth(point: AbstractPhaseSpacePoint): number;
export function decayWidth(point: AbstractPhaseSpacePoint, options?: unknown): number {
  // Plain JavaScript would drop the cuts without a word; `map` passes an index, which is harmless.
  if (typeof options === 'object')
    throw new InvalidInputError(optionsBelongTo('estimateDecayWidth'));
  return totalCrossSection(decay(point));
}

/** As `decayWidth`, with cuts, a chosen precision and an error. */
export function estimateDecayWidth(
  point: AbstractPhaseSpacePoint,
  options?: CrossSectionOptions,
): IntegrationResult {
  refuseSurplus('estimateDecayWidth', arguments, 2, 'Cuts and the precision go in one object.');
  return estimateCrossSection(decay(point), options);
}

/** Whether a point meets all of the cuts. */
export function passesCuts(point: AbstractPhaseSpacePoint, cuts: readonly Cut[]): boolean {
  refuseSurplus('passesCuts', arguments, 2, 'Each cut has its own frame.');
  return passesCutsAmong(point, cuts, []);
}

/** The same for a subprocess, of which a cut on particles that only its siblings have asks nothing. */
export function passesCutsAmong(
  point: AbstractPhaseSpacePoint,
  cuts: readonly Cut[],
  siblings: readonly AbstractProcessDefinition[],
): boolean {
  const reaction = new Reaction(settingOf(point));
  const filter = new CutFilter(cuts, reaction, siblings);
  return filter.passes(packMomenta(momenta(point)), 0, reaction.fromLab(momenta(point, outgoing)));
}

/** Whether a total is nothing but the rounding noise of an amplitude that vanishes, as some helicities' do. */
function hasCancelled(
  point: AbstractPhaseSpacePoint,
  { value, roundingError }: IntegrationResult,
): boolean {
  const { incoming, collision } = new Reaction(settingOf(point));
  const scale = incoming.length === 1 ? collision.sqrtS : collision.sqrtS ** -2;
  return roundingError > 0.1 * Math.abs(value) && Math.abs(value) < CANCELLED * scale;
}

function twoBodyWarnings(source: EventSource, like: AbstractPhaseSpacePoint): string[] {
  const [weightAt, random] = [twoBodyWeight(source.integrand), streamOf(1, 'warnings')];
  return totalWarnings(source, modelOf(like), PRECISION, () => [
    { slot: 0, subprocess: 0, weight: weightAt(random.uniform(), random.uniform()) },
  ]);
}

function integrate(point: AbstractPhaseSpacePoint): number {
  const process = processOf(point);
  if (numberOutgoingParticles(process) === 2 && !(process instanceof AbstractProcessSum)) {
    const source = eventSource(point, {});
    const { integrand } = source;
    const { value, error } = twoBodyQuadrature(integrand);
    const isSeen = value !== 0 || integrand.followsAllPeaks;
    if (isSeen && error <= QUADRATURE_PRECISION * Math.abs(value)) {
      reportWarnings(twoBodyWarnings(source, point));
      return value;
    }
  }
  const result = estimateCrossSection(point, { precision: PRECISION, maxPoints: MAX_POINTS });
  if (result.converged && result.invalidPoints === 0) return result.value;
  if ((result.value === 0 && result.error === 0) || hasCancelled(point, result)) return 0;
  const fault = result.converged
    ? `is NaN or infinite at ${result.invalidPoints} points`
    : `reached only ${result.value} ± ${result.error} ` +
      (result.roundingError > result.error / 2
        ? 'since its amplitude loses digits to rounding'
        : `in ${result.points} points`);
  throw new IntegrationError(
    `The total of ${nameOf(process)} ${fault}; estimateCrossSection gives what there is. ${result.reason ?? ''}`.trim(),
    result,
  );
}

defineMethod(
  totalProbability,
  [AbstractPhaseSpacePoint],
  (point) => restartingOnMismatch(() => integrate(point)) * 4 * incidentFlux(point),
);
