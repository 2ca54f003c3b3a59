import { InvalidInputError } from '@qedjs/base';
import {
  type AbstractPulsedPlaneWaveField,
  domain,
  type PhaseInterval,
  pulseLength,
  unsafeEnvelope,
} from './pulse.js';

/** An envelope is followed to this many pulse lengths. */
const FARTHEST = 1e9;

/** Phases from `start` to `end`: evenly spaced at first, and then further and further apart. */
function outwards(start: number, end: number, step: number, farthest: number): number[] {
  const phases: number[] = [];
  const limit = Math.min(Math.abs(end - start), farthest);
  for (let distance = step; distance < limit; distance += Math.max(step, distance / 128))
    phases.push(start + Math.sign(end - start) * distance);
  return phases;
}

/**
 * The part of a pulse's domain outside which |g| stays below `threshold` times its peak. An end is
 * infinite if the envelope never falls that far.
 */
export function effectiveDomain(
  pulse: AbstractPulsedPlaneWaveField,
  threshold: number,
): PhaseInterval {
  const [from, to] = domain(pulse);
  const length = pulseLength(pulse);
  if (!(from < to))
    throw new InvalidInputError(`The domain of ${pulse} must be [from, to]; got [${from}, ${to}].`);
  if (!(Number.isFinite(length) && length > 0))
    throw new InvalidInputError(`The pulseLength of ${pulse} must be positive, not ${length}.`);

  const step = Math.min(length / 32, (to - from) / 256);
  const start = Math.max(from, Math.min(to, 0));
  const side = (end: number): number[] => outwards(start, end, step, FARTHEST * length);
  const phases = [...side(from).reverse(), start, ...side(to)];
  const heights = phases.map((phase) => Math.abs(unsafeEnvelope(pulse, phase)));
  const peak = heights.reduce((a, b) => (b > a ? b : a), 0);
  const isSeen = (height: number): boolean => height > threshold * peak;
  // Far out, a formula such as φ²·exp(−φ²) may overflow to NaN, which does no harm there.
  const [first, last] = [heights.findIndex(isSeen), heights.findLastIndex(isSeen)];
  if (first < 0 || heights.slice(first, last).some(Number.isNaN))
    throw new InvalidInputError(`The envelope of ${pulse} must be finite, and not 0 everywhere.`);
  const crossing = (inside: number, outside: number): number => {
    for (let i = 0; i < 50 && Number.isFinite(outside); i++) {
      const middle = (inside + outside) / 2;
      if (isSeen(Math.abs(unsafeEnvelope(pulse, middle)))) inside = middle;
      else outside = middle;
    }
    return outside;
  };
  return [
    crossing(phases[first], phases[first - 1] ?? from),
    crossing(phases[last], phases[last + 1] ?? to),
  ];
}
