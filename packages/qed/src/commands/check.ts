import { feynmanRules } from '@qedjs/amplitudes';
import { AbstractModelDefinition, type DispatchType, InvalidInputError } from '@qedjs/base';
import { parseInteger } from '@qedjs/base/internal';
import { checkConformance, ConformanceReport, type LawResult } from '@qedjs/base/testing';
import { whereThrown } from '@qedjs/run/internal';
import type { Command } from 'commander';
import { type OutputOptions, printResult } from '../cli/output.js';
import { tracingNotes } from '../check/tracing-notes.js';
import { moduleSubjects } from '../check/module-subjects.js';
import { addExamples, parsedOption } from '../cli/options.js';

interface CheckOptions extends OutputOptions {
  seed?: number;
  samples?: number;
  verbose?: boolean;
}

const nameOf = (type: DispatchType): string => (typeof type === 'function' ? type.name : `${type}`);

const isSameLaw = (a: LawResult, b: LawResult): boolean =>
  a.law === b.law &&
  a.interfaceName === b.interfaceName &&
  a.subjects.length === b.subjects.length &&
  a.subjects.every((subject, i) => subject === b.subjects[i]);

/** An error is shown with the line of the user's code that threw it. */
const located = (result: LawResult): LawResult =>
  result.cause instanceof Error
    ? { ...result, reason: result.reason + whereThrown(result.cause) }
    : result;

function verdict(results: readonly LawResult[], unchecked: number): string {
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map(
    (outcome) => results.filter((result) => result.outcome === outcome).length,
  );
  if (passed === results.length && unchecked === 0) return `All ${passed} laws hold.`;
  return `Laws: ${passed} passed, ${failed} failed, ${skipped} skipped.`;
}

async function check(modules: string[], options: CheckOptions): Promise<void> {
  const { seed = 1, samples, verbose } = options;
  const { own, groups, unchecked } = await moduleSubjects(modules);
  const notes = unchecked.map(
    (type) => `${nameOf(type)} is not checked: export an instance of it.`,
  );
  for (const model of own)
    if (
      model instanceof AbstractModelDefinition &&
      feynmanRules(model) &&
      !groups.some((one) => one.length > 1 && one.includes(model))
    )
      notes.push(
        `The vertices of ${model} are not checked beyond Hermiticity: export a ScatteringProcess that has them.`,
      );
  if (groups.length === 0) {
    const advice =
      notes.join(' ') || 'Export a process, a model or another value with an interface.';
    throw new InvalidInputError(`There is nothing to check in ${modules.join(', ')}. ${advice}`);
  }
  const results = groups
    .flatMap((group) => checkConformance(group, { seed, samples }).results)
    .filter(({ subjects, outcome }) => outcome === 'failed' || subjects.some((one) => own.has(one)))
    .filter((result, i, all) => all.findIndex((other) => isSameLaw(result, other)) === i)
    .map(located);
  const report = new ConformanceReport(results, seed);
  const laws = results.map(({ interfaceName, subjects, law, outcome, reason, input }) => ({
    interface: interfaceName,
    types: subjects.map((subject) => subject.constructor.name),
    ...{ law, outcome, reason, input },
  }));
  const tracing = report.passed ? tracingNotes(groups) : [];
  const summary = { passed: report.passed, seed, laws, unchecked: unchecked.map(nameOf) };
  printResult(options, { ...summary, ...(tracing.length > 0 && { tracing }) }, [
    report.toString(verbose),
    ...notes,
    ...tracing,
    verdict(results, notes.length),
  ]);
  if (!report.passed) process.exitCode = 1;
}

/** `qed check` */
export function define(command: Command): void {
  command
    .description(
      'Tests what a module exports or implements against the laws of its interfaces. ' +
        'The exit code is 1 if a law is broken.',
    )
    .argument('<module...>', 'a TypeScript or JavaScript file, a folder or an installed package')
    .addOption(
      parsedOption('--seed <N>', 'fixes the random input (default: 1)', (text) =>
        parseInteger(text),
      ),
    )
    .addOption(
      parsedOption('--samples <N>', 'inputs per law (default: 20)', (text) =>
        parseInteger(text, 1, 10_000),
      ),
    )
    .option('--verbose', 'name the laws that hold too')
    .action(check);
  addExamples(command, 'qed check my-process.ts', 'qed check my-package --verbose --samples 200');
}
