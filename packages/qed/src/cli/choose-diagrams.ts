import { type Diagram, diagramsOf } from '@qedjs/amplitudes';
import { InvalidInputError, processString, sameSpecies } from '@qedjs/base';
import { parseInteger, parseParticles } from '@qedjs/base/internal';
import { antiParticle } from '@qedjs/core';
import { atSetting, type ChosenProcess } from '@qedjs/run/internal';
import type { Command } from 'commander';
import { parsedOption } from './options.js';

/** The flags of {@link addDiagramFilters}. */
export interface DiagramFilters {
  require?: string[];
  only?: [first: number, last: number][];
}

/** Reads `1,3-5`. */
function parseRanges(text: string): [number, number][] {
  return text.split(',').map((item) => {
    const [first, last = first] = item.split(/[-–](.*)/, 2).map((end) => parseInteger(end, 1));
    if (last < first) throw new InvalidInputError(`The range ${first}-${last} runs backwards.`);
    return [first, last];
  });
}

/** Gives a command the flags that pick diagrams, beyond --exclude and --max-order. */
export function addDiagramFilters(command: Command): void {
  command
    .option(
      '--require <PARTICLES>',
      'keep the diagrams that exchange each of these (repeatable)',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(
      parsedOption(
        '--only <NUMBERS>',
        'keep these of the list of qed diagrams, as in 1,3-5',
        parseRanges,
      ),
    );
}

/** The diagrams that pass the filters, each with its number among all of the process. */
export function chooseDiagrams(
  { process, model, names }: ChosenProcess,
  { require = [], only }: DiagramFilters,
): { diagram: Diagram; number: number }[] {
  const all = diagramsOf(process, model);
  const spelt = processString(process);
  if (all.length === 0)
    throw new InvalidInputError(
      `${spelt} has its amplitude from a formula, and names no diagrams with diagramsOf.`,
    );
  const beyond = only?.flat().find((number) => number > all.length);
  if (beyond)
    throw new InvalidInputError(`--only: ${spelt} has ${all.length} diagrams, not ${beyond}.`);
  const wanted = atSetting('require', () => require.flatMap((text) => parseParticles(text, names)));
  const kept = all
    .map((diagram, k) => ({ diagram, number: k + 1 }))
    .filter(
      ({ number }) => only?.some(([first, last]) => first <= number && number <= last) ?? true,
    )
    .filter(({ diagram: { virtual } }) =>
      wanted.every((one) =>
        virtual.some((line) => sameSpecies(line, one) || sameSpecies(line, antiParticle(one))),
      ),
    );
  if (kept.length > 0) return kept;
  throw new InvalidInputError(
    `None of the ${only ? 'chosen' : all.length} diagrams of ${spelt} exchanges ${require.join(' and ')}.`,
  );
}
