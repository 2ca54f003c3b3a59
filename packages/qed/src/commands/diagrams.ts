import type { Diagram } from '@qedjs/amplitudes';
import { InvalidInputError, particleSymbol, processString } from '@qedjs/base';
import { alignColumns, parseInteger } from '@qedjs/base/internal';
import { checkWritable, writeWholeFile } from '@qedjs/events/node/internal';
import { drawDiagrams, tikzDiagrams } from '@qedjs/plots';
import { MAX_DRAWN_DIAGRAMS, unicodeLabel } from '@qedjs/plots/internal';
import { chooseSingleProcess, type Settings } from '@qedjs/run/internal';
import { loader } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { type OutputOptions, printResult } from '../cli/output.js';
import { addDiagramFilters, chooseDiagrams, type DiagramFilters } from '../cli/choose-diagrams.js';
import { addExamples, forceOption, parsedOption, repeatableOption } from '../cli/options.js';
import { addProcessArgument, withSettings } from '../cli/run-options.js';

interface DiagramFlags extends OutputOptions, DiagramFilters {
  list?: boolean;
  out?: string[];
  columns?: number;
  force?: boolean;
}

function described({ name, orders, propagators, topology }: Diagram, number: number): object {
  const lines = propagators.map(({ species, legs }) => ({
    particle: particleSymbol(species),
    legs,
  }));
  return { number, name, orders, propagators: lines, topology: topology.edges };
}

async function diagrams(settings: Settings, flags: DiagramFlags): Promise<void> {
  const chosen = await chooseSingleProcess(settings, loader);
  const process = processString(chosen.process);
  const usual = `${process.replace('->', 'to').replace(/[^\p{L}\p{N}+~-]+/gu, '_')}.svg`;
  const { out: files = flags.list ? [] : [usual], columns } = flags;
  for (const file of files) {
    if (!/\.(svg|png|tex)$/i.test(file))
      throw new InvalidInputError(`--out ends in .svg, .png or .tex, unlike ${file}.`);
    await checkWritable(file, flags);
  }
  const kept = chooseDiagrams(chosen, flags);
  if (files.length > 0 && kept.length > MAX_DRAWN_DIAGRAMS) {
    throw new InvalidInputError(
      `${process} has ${kept.length} diagrams, and a drawing holds ${MAX_DRAWN_DIAGRAMS}. ` +
        'Pick some with --only, --require, --exclude or --max-order, or give --list.',
    );
  }
  for (const file of new Set(files)) {
    const graphs = kept.map(({ diagram, number }) => ({
      ...diagram.graph,
      title: `${number}: ${diagram}`,
    }));
    const title = process.replaceAll('->', '→').replace(/\S+/g, unicodeLabel);
    if (/\.tex$/i.test(file)) await writeWholeFile(file, tikzDiagrams(graphs), flags);
    else await drawDiagrams(graphs, { title, columns }).save(file, flags);
  }
  const rows = kept.map(({ diagram, number }) => {
    const orders = Object.entries(diagram.orders).map(([name, power]) => `${name}=${power}`);
    return [String(number), diagram.name, orders.sort().join(' ')];
  });
  const list = kept.map(({ diagram, number }) => described(diagram, number));
  printResult(
    flags,
    { process, model: chosen.modelName, count: kept.length, diagrams: list, files },
    [
      `${process} (${chosen.modelName}): ${kept.length} diagram${kept.length === 1 ? '' : 's'}`,
      ...alignColumns(rows),
      ...files.map((file) => `Wrote ${file}`),
    ],
  );
}

/** `qed diagrams` */
export function define(command: Command): void {
  addProcessArgument(command);
  addDiagramFilters(command);
  command
    .description(
      'Lists and draws the tree diagrams. A name gives each internal line with its channel, or with ' +
        'the particles on its side away from particle 1.',
    )
    .option('--list', 'list them without drawing')
    .addOption(
      repeatableOption(
        '--out <FILE>',
        '.svg, .png, or .tex for TikZ-Feynman (default: PROCESS.svg)',
      ),
    )
    .addOption(
      parsedOption('--columns <N>', 'diagrams side by side', (text) => parseInteger(text, 1)),
    )
    .addOption(forceOption());
  addExamples(
    command,
    'qed diagrams "e- e+ -> e- e+"',
    'qed diagrams "g g -> t t~ g" --model sm --out ttg.png --out ttg.tex',
    'qed diagrams "e+ e- -> mu+ mu- b b~" --model sm --require H --list',
  );
  command.action((_process, flags) =>
    withSettings(command, (settings) => diagrams(settings, flags)),
  );
}
