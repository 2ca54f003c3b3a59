import { processString, squaredMatrixElementBatch } from '@qedjs/base';
import { alignColumns } from '@qedjs/base/internal';
import { type TracingReport, tracingOf } from '@qedjs/core';
import {
  chooseSingleProcess,
  type ChosenProcess,
  kernelPathOf,
  flatMomenta,
  samplePoints,
  type Settings,
  tracingAsSet,
} from '@qedjs/run/internal';
import { loader } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { tracingAdvice } from '../check/tracing-advice.js';
import { printResult } from '../cli/output.js';
import { addExamples } from '../cli/options.js';
import { addProcessArgument, addRunOptions, withSettings } from '../cli/run-options.js';

const POINTS = 256;
const ROUND_MILLISECONDS = 60;
const ROUNDS = 10;

function measure(
  chosen: ChosenProcess,
  settings: Settings,
): { nsPerPoint: number; msToFirstResult: number; tracing?: TracingReport } {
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
  const nsPerPoint = Math.min(...Array.from({ length: ROUNDS }, round));
  return { nsPerPoint, msToFirstResult, tracing: tracingOf(points[0]) };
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
    'qed bench MyProcess --plugin my-process.ts',
  );
  command.action((_process, options) =>
    withSettings(command, async (settings) => {
      const chosen = await chooseSingleProcess(settings, loader);
      const { tracing, ...times } = tracingAsSet(settings, () => measure(chosen, settings));
      const process = processString(chosen.process);
      const { path, reason } = tracing ?? kernelPathOf(chosen);
      const advice = tracing ? tracingAdvice(tracing) : [];
      const rows = [
        ['Process', `${process} (${chosen.modelName})`],
        ['Per point', `${Number(times.nsPerPoint.toPrecision(3))} ns`],
        ['First result', `${Number(times.msToFirstResult.toPrecision(2))} ms`],
        ...(path ? [['Path', [path, reason ?? []].flat().join(': ')]] : []),
      ];
      printResult(
        options,
        {
          process,
          model: chosen.modelName,
          ...times,
          path,
          reason,
          ...(advice.length > 0 && { advice: advice.map((line) => line.trim()) }),
        },
        [...alignColumns(rows), ...advice],
      );
    }),
  );
}
