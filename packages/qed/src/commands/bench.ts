import { processString, squaredMatrixElementBatch } from '@qedjs/base';
import { alignColumns } from '@qedjs/base/internal';
import {
  chooseProcess,
  type ChosenProcess,
  kernelPathOf,
  flatMomenta,
  samplePoints,
  type Settings,
} from '@qedjs/run/internal';
import { loader } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { printResult } from '../cli/output.js';
import { addExamples } from '../cli/options.js';
import { addProcessArgument, addRunOptions, withSettings } from '../cli/run-options.js';

const POINTS = 256;
const ROUND_MILLISECONDS = 60;
const ROUNDS = 10;

function measure(
  chosen: ChosenProcess,
  settings: Settings,
): { nsPerPoint: number; msToFirstResult: number } {
  const points = samplePoints(chosen, POINTS, settings);
  const flat = flatMomenta(points);
  const values = new Float64Array(POINTS);
  const began = performance.now();
  const evaluate = squaredMatrixElementBatch(points[0]);
  evaluate(flat, values, 1);
  const msToFirstResult = performance.now() - began;
  const round = (): number => {
    const start = performance.now();
    for (let done = POINTS; ; done += POINTS) {
      evaluate(flat, values, POINTS);
      const took = performance.now() - start;
      if (took >= ROUND_MILLISECONDS) return (1e6 * took) / done;
    }
  };
  return { nsPerPoint: Math.min(...Array.from({ length: ROUNDS }, round)), msToFirstResult };
}

/** `qed bench` */
export function define(command: Command): void {
  addProcessArgument(command);
  addRunOptions(command, 'Energy');
  command.description(
    'Times |M|² on one thread, from momenta to the sum over all spins: the best of ten rounds.',
  );
  addExamples(
    command,
    'qed bench "e- gamma -> e- gamma gamma gamma"',
    'qed bench "g g -> t t~ g" --model sm',
  );
  command.action((_process, options) =>
    withSettings(command, async (settings) => {
      const chosen = await chooseProcess(settings, loader);
      const times = measure(chosen, settings);
      const process = processString(chosen.process);
      const kernel = kernelPathOf(chosen);
      const rows = [
        ['Process', `${process} (${chosen.modelName})`],
        ['Per point', `${Number(times.nsPerPoint.toPrecision(3))} ns`],
        ['First result', `${Number(times.msToFirstResult.toPrecision(2))} ms`],
        ...(kernel.path ? [['Path', [kernel.path, kernel.reason ?? []].flat().join(': ')]] : []),
      ];
      printResult(
        options,
        { process, model: chosen.modelName, ...times, ...kernel },
        alignColumns(rows),
      );
    }),
  );
}
