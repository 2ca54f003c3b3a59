import type { Calculation, Machine } from '@qedjs/compiler/internal';
import {
  compile,
  type Compiled,
  CompiledKernel,
  type Kernel,
  type KernelPath,
} from '@qedjs/core/internal';
import type { FeynmanModel } from '../model/feynman-model.js';
import { Constants, type Variation } from './constants.js';
import { Evaluation, plus } from './evaluation.js';
import type { Plan } from './plans.js';
import { amplitudeList, summedSquares, total } from './results.js';
import { RuleBook } from './rule-book.js';
import { checkSize } from './size-limit.js';
import { halved, type SpinSelection } from './spin-selection.js';

/** What a kernel gives: re and im of each amplitude, each square of its plan, their sum, or that sum for each spin combination. */
export type KernelResult = 'amplitudes' | 'squares' | 'sum' | 'combinations';

/** The kernel of a plan. Code is compiled only if no earlier model had the same zeros and signs. */
export function buildKernel(
  plan: Plan,
  model: FeynmanModel,
  selection: SpinSelection,
  result: KernelResult,
  path: KernelPath,
  variation?: Variation,
): Kernel {
  const { recursion } = plan;
  const { legs, closing } = recursion;
  checkSize(
    recursion.components.map(({ line, terms }) => [line.legs, terms.length]),
    selection,
  );
  const constants = new Constants(recursion, model, variation);
  const rules = new RuleBook(Object.keys(model.parameters));
  const start = <V>(machine: Machine<V>): Evaluation<V> =>
    new Evaluation(machine, recursion, constants, rules, selection.states);

  let calculation: Calculation;
  let results: number;
  if (result === 'amplitudes') {
    const factor = constants.amplitudeFactor(closing[0]);
    calculation = (machine) =>
      amplitudeList(machine, start(machine), closing[0], factor, selection.choices);
    results = 2 * selection.choices.length;
  } else if (result === 'combinations') {
    const squares = plan.squares().map((square) => constants.square(square));
    calculation = (machine) => {
      const evaluation = start(machine);
      return selection.choices.map((choice) =>
        total(machine, summedSquares(machine, evaluation, squares, [choice])),
      );
    };
    results = selection.choices.length;
  } else {
    const squares = plan.squares().map((square) => constants.square(square));
    const half = constants.isReal ? halved(selection, legs) : undefined;
    calculation = (machine) => {
      const each = summedSquares(machine, start(machine), squares, (half ?? selection).choices);
      const values = result === 'sum' ? [total(machine, each)] : each;
      return half ? values.map((value) => machine.apply(plus, [value, value])) : values;
    };
    results = result === 'sum' ? 1 : squares.length;
  }

  const size = { inputs: 4 * legs.length + (variation?.weightedLines?.length ?? 0), results };
  const key = JSON.stringify([result, selection, constants.pattern]);
  const compiled = (legsOnAxis: number): Compiled =>
    path === 'numbers'
      ? 'it was asked to'
      : plan.programs.get(legsOnAxis + key, () => compile(calculation, size, legsOnAxis));
  const beams = legs.filter(({ incoming }) => incoming).length;
  return new CompiledKernel({ calculation, constants: constants.all, size, beams, compiled });
}
