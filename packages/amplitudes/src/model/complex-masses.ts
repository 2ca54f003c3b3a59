// The complex-mass scheme (Denner, Dittmaier, Roth and Wieders, hep-ph/0505042). Gauge invariance is
// an identity in a model's inputs, and so holds for complex ones too. This finds the complex inputs that
// give each particle the mass μ = √(M² − iMΓ), and takes all couplings and derived parameters there.
import { InvalidInputError, type ParameterValues, particleSymbol } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { memoized } from '@qedjs/core/internal';
import { catalogueOf } from './catalogue.js';
import { Continuation } from './continuation.js';
import type { FeynmanModel } from './feynman-model.js';
import { derivedValues } from './parameters.js';
import type { Coupling, ParticleEntry } from './table.js';

const STEP = 1e-6;
const MAX_ITERATIONS = 100;
/** The relative error of a mass above which the inputs are taken not to reach it. */
const TOLERANCE = 1e-10;

/** μ = √(M² − iMΓ). */
export const complexMass = (mass: number, width: number): Complex =>
  width === 0 ? new Complex(mass) : new Complex(mass * mass, -mass * width).sqrt();

/** A function of the parameters, with the value that it is to have. */
interface Condition {
  readonly name: string;
  readonly of: (parameters: ParameterValues) => number;
  readonly target: Complex;
}

function massConditions(model: FeynmanModel): Condition[] {
  return model.rules.particles.flatMap(({ species, mass }) =>
    mass !== undefined && model.parameters[mass] > 0
      ? {
          name: `the mass of ${particleSymbol(species)}`,
          of: (parameters: ParameterValues) => parameters[mass],
          target: complexMass(model.parameters[mass], model.widthOf(species)),
        }
      : [],
  );
}

/** Charges under the photon and the gluon stay real, as far as the masses leave that free. */
function chargeConditions({ rules, parameters }: FeynmanModel): Condition[] {
  return rules.vertices.flatMap(({ particles: species, terms: [term] }) => {
    const particles = species.map((one) => catalogueOf(rules).get(one));
    const vector = particles.findLastIndex(
      ({ entry }) => entry.field.spin === 1 && !parameters[entry.mass ?? ''],
    );
    const [first, second, ...others] = particles.toSpliced(vector, 1);
    if (!term || vector < 0 || others.length > 0 || first.anti !== second) return [];
    const of = (values: ParameterValues): number => Complex.from(term.coupling(values)).abs();
    return of(parameters) > 0 ? { name: 'a charge', of, target: new Complex(of(parameters)) } : [];
  });
}

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, x, i) => sum + x * b[i], 0);

/** A condition, with its gradient, and a change of the inputs that raises it by 1 and keeps all earlier ones. */
interface Lever extends Condition {
  readonly gradient: readonly number[];
  readonly change: readonly number[];
}

/** The conditions that do not follow from earlier ones, by Gram–Schmidt. `at` takes relative shifts of the inputs. */
function leversOf(
  conditions: readonly Condition[],
  inputs: readonly string[],
  at: (shifts: number[]) => ParameterValues,
): Lever[] {
  const ends = inputs.map((moved) =>
    [STEP, -STEP].map((step) => at(inputs.map((name) => (name === moved ? step : 0)))),
  );
  const levers: Lever[] = [];
  for (const condition of conditions) {
    const { of, target } = condition;
    const gradient = ends.map(([up, down]) => (of(up) - of(down)) / (2 * STEP * target.abs()));
    const rest = levers.reduce((left, { change }) => {
      const part = dot(left, change) / dot(change, change);
      return left.map((x, i) => x - part * change[i]);
    }, gradient);
    const norm = dot(rest, rest);
    if (norm > STEP ** 2)
      levers.push({ ...condition, gradient, change: rest.map((x) => x / norm) });
  }
  return levers;
}

/** The smallest relative shifts of the inputs that meet the conditions, by Newton's method with a fixed Jacobian. */
function continuationOf(model: FeynmanModel): Continuation {
  // A derived mass is offered as an input too. If `derived` ignores it, it has no effect and does not move.
  const massNames = model.rules.particles.flatMap(({ mass }) => mass ?? []);
  const real = Object.fromEntries([
    ...massNames.map((name) => [name, model.parameters[name]] as const),
    ...Object.entries(model.inputs).map(([name, { value }]) => [name, value] as const),
  ]);
  const inputs = Object.keys(real).filter((name) => real[name]);
  const at = (shifts: number[]): ParameterValues => {
    const given = { ...real };
    inputs.forEach((name, i) => (given[name] += real[name] * shifts[i]));
    return { ...given, ...derivedValues(model.rules, given) };
  };
  const masses = massConditions(model);
  const levers = leversOf([...masses, ...chargeConditions(model)], inputs, at);
  const missOf = ({ of, target }: Condition, point: Continuation): Complex =>
    target.sub(point.of(of) ?? NaN).div(target.abs());
  const stepped = (shifts: number[], misses: number[]): number[] =>
    levers
      .reduce(
        (step, { gradient, change }, k) => {
          const size = misses[k] - dot(gradient, step);
          return step.map((x, i) => x + size * change[i]);
        },
        shifts.map(() => 0),
      )
      .map((x, i) => x + shifts[i]);

  const pointAt = (re: number[], im: number[]): Continuation =>
    new Continuation((t) => at(re.map((x, i) => x + t * im[i])));
  let [re, im] = [inputs.map(() => 0), inputs.map(() => 0)];
  let [best, smallest] = [pointAt(re, im), Infinity];
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const point = pointAt(re, im);
    const misses = levers.map((lever) => missOf(lever, point));
    const size = Math.hypot(...misses.map((miss) => miss.abs()));
    if (size < smallest) [best, smallest] = [point, size];
    else if (!(size > TOLERANCE && smallest > TOLERANCE)) break;
    re = stepped(
      re,
      misses.map((miss) => miss.re),
    );
    im = stepped(
      im,
      misses.map((miss) => miss.im),
    );
  }
  const missed = masses.find((condition) => !(missOf(condition, best).abs() < TOLERANCE));
  if (!missed) return best;
  throw new InvalidInputError(
    `In the complex-mass scheme, no values of the parameters of ${model} make ${missed.name} √(M² − iMΓ): ` +
      'it is tied to another mass with another width, or a width is too large. Use fixed widths, or give that mass a parameter of its own.',
  );
}

/** What the rules of a model are evaluated with. */
export interface RuleValues {
  /** The real part of each parameter, and then the imaginary parts if they can have any. */
  readonly parameters: number[];
  readonly coupling: (coupling: Coupling) => number | Complex;
}

function complexValues(model: FeynmanModel): RuleValues {
  const continuation = continuationOf(model);
  const valueOf = (name: string, f: Condition['of']): Complex => {
    const value = continuation.of(f);
    if (value) return value;
    throw new InvalidInputError(
      `The complex-mass scheme needs ${name} of ${model} to be a smooth function of the parameters, which it is not within a width of these.`,
    );
  };
  const widths = new Set(model.rules.particles.map(({ width }) => width));
  const parameters = Object.entries(model.parameters).map(([name, value]) =>
    widths.has(name) || !Number.isFinite(value)
      ? new Complex(value)
      : valueOf(name, (values) => values[name]),
  );
  return {
    parameters: [...parameters.map(({ re }) => re), ...parameters.map(({ im }) => im)],
    coupling: memoized((coupling: Coupling) => {
      const [re, im] = (['re', 'im'] as const).map((part) =>
        valueOf('each coupling', (values) => Complex.from(coupling(values))[part]),
      );
      return re.add(im.mul(Complex.I));
    }),
  };
}

const knownValues = new WeakMap<FeynmanModel, RuleValues>();

/** The parameters and couplings of a model in its width scheme. */
export function ruleValuesOf(model: FeynmanModel): RuleValues {
  const { parameters, widthScheme } = model;
  if (widthScheme === 'fixed')
    return { parameters: Object.values(parameters), coupling: (of) => of(parameters) };
  const values = knownValues.get(model) ?? complexValues(model);
  knownValues.set(model, values);
  return values;
}

const stableCopies = new WeakMap<FeynmanModel, Map<string, FeynmanModel>>();

/** The model for a process with these external particles, whose masses are real in the complex-mass scheme. */
export function forExternal(model: FeynmanModel, entries: readonly ParticleEntry[]): FeynmanModel {
  if (model.widthScheme === 'fixed') return model;
  const unstable = model.rules.particles.filter(
    (entry) => entries.includes(entry) && model.widthOf(entry.species) > 0,
  );
  if (unstable.length === 0) return model;
  const copies = stableCopies.get(model) ?? new Map<string, FeynmanModel>();
  const key = `${unstable.map(({ species }) => particleSymbol(species))}`;
  const copy = copies.get(key) ?? model.withScaledWidths(new Map(unstable.map((one) => [one, 0])));
  stableCopies.set(model, copies.set(key, copy));
  return copy;
}
