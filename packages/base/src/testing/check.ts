// A conformance check finds the interfaces that a value belongs to (membership.ts), and tests each
// of their laws (laws/) on seeded random input (trial.ts). Mock types (mocks/) stand in for whatever
// a law needs and the caller did not supply.
import { InvalidInputError } from '../errors.js';
import { satisfies } from '../interfaces/implement.js';
import type { Law } from '../interfaces/laws.js';
import { refuseUnknownKeys } from '../known-keys.js';
import {
  AbstractPhaseSpacePoint,
  modelOf,
  phaseSpaceLayout,
  processOf,
} from '../phase-space/point.js';
import { type Membership, membershipsOf, narrowest, whatIsMissing } from './membership.js';
import { ConformanceError, ConformanceReport, type LawResult } from './report.js';
import { type TrialSettings, tryLaw } from './trial.js';
import { shown } from './wording.js';

/** How a conformance check draws its input. */
export interface ConformanceOptions {
  /** Fixes all input; 1 by default. */
  readonly seed?: number;
  /** How many inputs each law gets; 20 by default. Statistical laws draw a multiple of it. */
  readonly samples?: number;
  /** The coordinates at which to use an in-layout. By default some above threshold are sought. */
  readonly inCoordinates?: readonly number[];
}

const MAX_SAMPLES = 10_000;

function settingsOf({ seed = 1, samples = 20, inCoordinates }: ConformanceOptions): TrialSettings {
  if (!Number.isSafeInteger(seed))
    throw new InvalidInputError(`A seed is a whole number, not ${shown(seed)}.`);
  if (!(Number.isInteger(samples) && samples >= 1 && samples <= MAX_SAMPLES))
    throw new InvalidInputError(`samples is from 1 to ${MAX_SAMPLES}, not ${shown(samples)}.`);
  return { seed, samples, inCoordinates };
}

function assertIsMember(value: object): void {
  if (typeof value === 'function')
    throw new InvalidInputError(`Laws are tested on instances: pass new ${value.name}(…).`);
  if (membershipsOf([value]).length > 0) return;
  throw new InvalidInputError(
    `${shown(value)} belongs to no interface: extend an abstract class, or register it as a vector.`,
  );
}

const completeness = (membership: Membership): Law => ({
  name: 'has the required functions',
  essential: true,
  check(trial) {
    const missing = whatIsMissing(membership);
    if (missing) trial.fail(missing);
  },
});

/**
 * Tests the laws of every interface that a value belongs to. In a list, such as
 * `[process, model, layout]`, values are also tested together. A point stands for itself and those
 * three, at its incoming momenta.
 */
export function checkConformance(
  subject: object | readonly object[],
  options: ConformanceOptions = {},
): ConformanceReport {
  refuseUnknownKeys(options, ['seed', 'samples', 'inCoordinates'], 'A conformance check');
  const isList = Array.isArray(subject) && subject.constructor === Array && subject.length > 0;
  const values: object[] = isList ? [...subject] : [subject];
  values.forEach(assertIsMember);
  const point = values.find((value) => value instanceof AbstractPhaseSpacePoint);
  if (point && satisfies(AbstractPhaseSpacePoint, point.constructor))
    values.push(processOf(point), modelOf(point), phaseSpaceLayout(point));
  const settings = { ...settingsOf(options), point };

  const all = membershipsOf([...new Set(values)]);
  const memberships = all.filter((one) => narrowest(one, all) === one);
  const lawsOf = (membership: Membership): Law[] =>
    all.filter((one) => narrowest(one, all) === membership).flatMap(({ entry }) => entry.laws);

  const results: LawResult[] = [];
  const halted: (readonly object[])[] = [];
  for (const membership of memberships) {
    const subjects = membership.subjects.filter((one) => one !== undefined);
    for (const law of [completeness(membership), ...lawsOf(membership)]) {
      if (halted.some((group) => group.every((one) => subjects.includes(one)))) break;
      const outcome = tryLaw(law as Law<readonly unknown[]>, membership.subjects, settings);
      if (outcome === undefined) continue;
      const interfaceName = membership.entry.key.name;
      results.push({ interfaceName, subjects, law: law.name, ...outcome });
      if (law.essential && outcome.outcome !== 'passed') halted.push(subjects);
    }
  }
  return new ConformanceReport(results, settings.seed);
}

/**
 * `checkConformance` for any test runner.
 * @throws ConformanceError if a law is broken or could not be tested.
 */
export function assertConforms(
  subject: object | readonly object[],
  options?: ConformanceOptions,
): void {
  const report = checkConformance(subject, options);
  if (report.results.some(({ outcome }) => outcome !== 'passed'))
    throw new ConformanceError(report);
}
