// What a cut on an observable tells the phase-space maps, and the test that it is true. The maps
// sample nothing outside these ranges, so a false one would lose a part of the total without a trace.
import { InvalidInputError } from '../errors.js';
import { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import { wrongResult } from '../wrong-result.js';
import { formulaFor } from './apply.js';
import { type KinematicRange, type ObservableDefinition, takesSum } from './definition.js';
import { observableNamed } from './registry.js';

/** A range of a variable for some of an observable's particles, by their positions in its list. */
export interface ImpliedRange extends Required<KinematicRange> {
  readonly positions: readonly number[];
}

const OF_ONE = ['energy', 'pt', 'eta', 'cosTheta', 'theta'];
const OF_PAIR = ['deltaR', 'openingAngle'];

function checkedRanges(observable: ObservableDefinition, ranges: unknown): KinematicRange[] {
  const subject = `implies of the observable ${observable}`;
  if (!Array.isArray(ranges)) throw wrongResult(subject, 'a list of { on, min, max }', ranges);
  const variables = [...OF_ONE, ...OF_PAIR, 'mass'];
  const stray = ranges.findIndex((range) => !variables.includes(range?.on));
  if (stray < 0) return ranges;
  throw new InvalidInputError(
    `${subject} can bound ${variables.join(', ')}, but not ${ranges[stray]?.on}.`,
  );
}

/** The ranges that follow for particles with these masses if an observable lies from `min` to `max`. */
export function impliedRanges(
  observable: ObservableDefinition,
  min: number,
  max: number,
  masses: readonly number[],
): ImpliedRange[] {
  // A range for the sum of some momenta says nothing of the single ones.
  if (takesSum(observable, masses.length)) return [];
  const all = [...masses.keys()];
  const ranges = checkedRanges(observable, observable.description.implies(min, max, masses));
  return ranges.flatMap(({ on, min: from = -Infinity, max: to = Infinity }) => {
    const groups = OF_ONE.includes(on)
      ? all.map((i) => [i])
      : OF_PAIR.includes(on)
        ? all.flatMap((i) => all.slice(i + 1).map((j) => [i, j]))
        : [all];
    // NaN, as from the root of an infinite end, bounds nothing.
    const ends = { min: from > -Infinity ? from : -Infinity, max: to < Infinity ? to : Infinity };
    return groups.map((positions) => ({ on, positions, ...ends }));
  });
}

class TrialMomentum extends AbstractFourMomentum {}

/** On-shell momenta in random directions, of a random size from 0.1 to 10⁷ electron masses. */
export function randomMomenta(
  masses: readonly number[],
  uniform: () => number,
): AbstractFourMomentum[] {
  const scale = 10 ** (8 * uniform() - 1);
  return masses.map((mass) => {
    const size = scale * 10 ** (uniform() - 0.5);
    const [px, py, pz] = [0, 1, 2].map(() => size * (2 * uniform() - 1));
    return new TrialMomentum(Math.hypot(mass, px, py, pz), px, py, pz);
  });
}

/** If these momenta pass a cut on an observable, and lie outside a range that it implies: how. */
export function falseImplication(
  observable: ObservableDefinition,
  momenta: readonly AbstractFourMomentum[],
  masses: readonly number[],
): string | undefined {
  const value = formulaFor(observable, masses.length)(momenta, masses);
  if (!Number.isFinite(value)) return undefined;
  // The two tightest one-sided cuts that these momenta pass.
  for (const [min, max] of [
    [value, Infinity],
    [-Infinity, value],
  ]) {
    for (const range of impliedRanges(observable, min, max, masses)) {
      const actual = observableNamed(range.on).description.value(
        range.positions.map((i) => momenta[i]),
        range.positions.map((i) => masses[i]),
      );
      const slack = 1e-6 * (1 + Math.abs(actual));
      if (actual >= range.min - slack && actual <= range.max + slack) continue;
      const [v, from, to, found] = [value, range.min, range.max, actual].map(
        (x) => +x.toPrecision(6),
      );
      return (
        `It says that ${observable} ${min === value ? '≥' : '≤'} ${v} implies ${from} ≤ ${range.on} ≤ ${to}, ` +
        `but there are momenta with ${observable} = ${v} and ${range.on} = ${found}.`
      );
    }
  }
  return undefined;
}
