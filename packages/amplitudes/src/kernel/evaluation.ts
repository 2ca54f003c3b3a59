import { type Constant, type Machine, real, type Rule } from '@qedjs/compiler/internal';
import { Scalar } from '@qedjs/core';
import {
  coulombGaugeField,
  flatten,
  memoized,
  type StateBasis,
  unflatten,
} from '@qedjs/core/internal';
import type { Constants } from './constants.js';
import { Kinematics } from './kinematics.js';
import type { Component, Line, Product, Recursion } from './recursion.js';
import type { RuleBook } from './rule-book.js';
import type { SpinSelection } from './spin-selection.js';

/** The sum of two values. */
export const plus: Rule = { run: ([a, b]) => a.map((x, i) => real.add(x, b[i])) };

/** A value times a complex number. */
export const times: Rule = {
  run: ([value, [re, im]]) => flatten(unflatten(value).map((z) => z.mul(new Scalar(re, im)))),
};

/** A value times a real number. */
const scaled: Rule = { run: ([value, [factor]]) => value.map((x) => real.mul(x, factor)) };

/** From a line and its `peakScaling` to the factor on its propagator. */
const peakFactor: Rule = {
  run: ([line, [window, factor]]) => [
    real.select(real.sub(real.mul(window, window), real.mul(line[5], line[5])), factor, 1),
  ],
};

/** A result for each choice of states of some legs; undefined stands for 0. */
type Table<V> = Map<number, V | undefined>;

/** The recursion on one machine. Each current is computed once per choice of states of its legs. */
export class Evaluation<V> {
  private readonly kinematics: Kinematics<V>;
  private readonly parameters: V;
  private readonly waves: V[][];
  private readonly tables = memoized((_: Component | Product): Table<V> => new Map());

  constructor(
    private readonly machine: Machine<V>,
    private readonly recursion: Recursion,
    private readonly constants: Constants,
    private readonly rules: RuleBook,
    states: SpinSelection['states'],
  ) {
    this.kinematics = new Kinematics(machine, recursion.legs, constants.masses);
    this.parameters = machine.constant(constants.parameters);
    this.waves = recursion.legs.map((leg, i) => {
      const all = memoized((basis: StateBasis) =>
        machine.apply(rules.states(leg, basis), [this.kinematics.physical(i), this.parameters]),
      );
      return states[i].map(({ basis, index }) =>
        machine.apply(rules.pick(leg, index), [all(basis)]),
      );
    });
  }

  /** A closing component, contracted with the root, for one state of each leg; undefined if 0. */
  amplitude(component: Component, choice: readonly number[]): V | undefined {
    const { legs, root } = this.recursion;
    const current = this.current(component, choice);
    if (current === undefined) return undefined;
    return this.apply(this.rules.closing(legs[root].crossed), [
      current,
      this.waves[root][choice[root]],
    ]);
  }

  private apply(rule: Rule, inputs: V[]): V | undefined {
    const value = this.machine.apply(rule, inputs);
    return this.machine.isZero(value) ? undefined : value;
  }

  private indexOf({ members }: Line, choice: readonly number[]): number {
    let index = 0;
    for (const leg of members) index = index * this.waves[leg].length + choice[leg];
    return index;
  }

  /** The kinematics of a line, with the momentum that flows towards the root. */
  private readonly line = memoized((line: Line): V => {
    const { kinematics, recursion } = this;
    const constant = this.constants.lines.get(line);
    if (constant) return kinematics.internal(line.legs, constant);
    if (line.members.length === 1) return kinematics.external(line.members[0]);
    return kinematics.reversed(kinematics.external(recursion.root));
  });

  /** A component at the far end of its line; a closing one has no propagator. */
  private current(component: Component, choice: readonly number[]): V | undefined {
    const { line, terms } = component;
    if (terms.length === 0) return this.waves[line.members[0]][choice[line.members[0]]];
    const table = this.tables(component);
    const index = this.indexOf(line, choice);
    if (!table.has(index)) {
      let value = this.sum(component, choice, index);
      if (value !== undefined && this.constants.lines.has(line))
        value = this.apply(this.propagator(line), [this.parameters, this.line(line), value]);
      for (const factor of this.factors(line))
        if (value !== undefined) value = this.machine.apply(scaled, [value, factor]);
      table.set(index, value);
    }
    return table.get(index);
  }

  /** The real factors on the propagator of a line: that of the narrow-width limit, and that of a variation. */
  private readonly factors = memoized((line: Line): V[] => {
    const { machine, constants } = this;
    const [peak, input] = [constants.widenedPeaks.get(line), constants.factorInputs.get(line)];
    return [
      ...(peak ? [machine.apply(peakFactor, [this.line(line), machine.constant(peak)])] : []),
      ...(input === undefined ? [] : [machine.input(input, 1)]),
    ];
  });

  private propagator(line: Line): Rule {
    const { field } = line.particle.entry;
    const inUse = this.constants.coulombLines.has(line) ? coulombGaugeField : field;
    return this.rules.propagator(inUse)(line.particle);
  }

  /** The sum of the terms of a component. */
  private sum({ line, terms }: Component, choice: readonly number[], index: number): V | undefined {
    let total: V | undefined;
    for (const term of terms) {
      const ratio = this.constants.ratios.get(term) as Constant;
      const [re, im] = ratio.values;
      if (re === 0 && im === 0) continue;
      const table = this.tables(term.product);
      if (!table.has(index)) table.set(index, this.product(term.product, line, choice));
      let value = table.get(index);
      if (value === undefined) continue;
      if (re !== 1 || im !== 0)
        value = this.machine.apply(times, [value, this.machine.constant(ratio)]);
      total = total === undefined ? value : this.apply(plus, [total, value]);
    }
    return total;
  }

  private product(product: Product, line: Line, choice: readonly number[]): V | undefined {
    const { rule, fixedInputs } = this.vertexOf(line)(product);
    const inputs = [...fixedInputs];
    for (const edge of product.edges) {
      if (edge === undefined) continue;
      const wave = this.current(edge, choice);
      if (wave === undefined) return undefined;
      inputs.push(wave);
    }
    return this.apply(rule, inputs);
  }

  /** The rule of a product, and those of its inputs that are the same for all states. */
  private readonly vertexOf = memoized((line: Line) => {
    const open = this.kinematics.reversed(this.line(line));
    return memoized(({ lorentz, edges }: Product) => {
      const particles = edges.map((edge) => edge?.line.particle ?? line.particle.anti);
      return {
        rule: this.rules.vertex(lorentz, particles, edges.indexOf(undefined)),
        fixedInputs: [
          this.parameters,
          ...edges.map((edge) => (edge ? this.line(edge.line) : open)),
        ],
      };
    });
  });
}
