import { type Constant, type Machine, real, type Rule } from '@qedjs/compiler/internal';
import { Scalar } from '@qedjs/core';
import { memoized, unflatten } from '@qedjs/core/internal';
import type { WeightedSquare } from './constants.js';
import { type Evaluation, plus, times } from './evaluation.js';
import type { Component } from './recursion.js';
import type { SpinSelection } from './spin-selection.js';

const complexZero: Rule = { run: () => [0, 0] };
const realZero: Rule = { run: () => [0] };

/** |Σ ratio × amplitude|². */
const squareOfSum: Rule = {
  run: ([ratios, ...amplitudes]) => {
    const terms = unflatten(ratios).map((ratio, i) => ratio.mul(unflatten(amplitudes[i])[0]));
    return [Scalar.sum(terms).abs2().re];
  },
};

const product: Rule = { run: ([[a], [b]]) => [real.mul(a, b)] };

/** A sum in pairs, whose additions do not wait for each other. */
export function total<V>(machine: Machine<V>, terms: readonly V[]): V {
  if (terms.length <= 1) return terms[0] ?? machine.apply(realZero, []);
  const middle = terms.length >> 1;
  return machine.apply(plus, [
    total(machine, terms.slice(0, middle)),
    total(machine, terms.slice(middle)),
  ]);
}

/** The amplitude of each combination, for a process with one colour tensor. */
export function amplitudeList<V>(
  machine: Machine<V>,
  evaluation: Evaluation<V>,
  component: Component,
  factor: Constant,
  choices: SpinSelection['choices'],
): V[] {
  return choices.map((choice) => {
    const amplitude = evaluation.amplitude(component, choice) ?? machine.apply(complexZero, []);
    return machine.apply(times, [amplitude, machine.constant(factor)]);
  });
}

/** Each square, summed over the combinations. */
export function summedSquares<V>(
  machine: Machine<V>,
  evaluation: Evaluation<V>,
  squares: readonly WeightedSquare[],
  choices: SpinSelection['choices'],
): V[] {
  const zero = machine.apply(complexZero, []);
  const rows = choices.map((choice) => {
    const amplitude = memoized(
      (component: Component) => evaluation.amplitude(component, choice) ?? zero,
    );
    return squares.map(({ ratios, amplitudes }) =>
      machine.apply(squareOfSum, [machine.constant(ratios), ...amplitudes.map(amplitude)]),
    );
  });
  return squares.map(({ weight }, k) => {
    const terms = rows.map((row) => row[k]).filter((term) => !machine.isZero(term));
    return machine.apply(product, [total(machine, terms), machine.constant(weight)]);
  });
}
