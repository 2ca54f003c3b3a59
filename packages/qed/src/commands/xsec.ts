import type { Command } from 'commander';
import { carryOut } from '../cli/carry-out.js';
import { addExamples } from '../cli/options.js';
import { addProcessArgument, addRunOptions, withSettings } from '../cli/run-options.js';

/** `qed xsec` */
export function define(command: Command): void {
  addProcessArgument(command);
  addRunOptions(
    command,
    'Sums',
    'Energy',
    'Beams',
    'Colliders',
    'Cuts',
    'Integration',
    'Scale',
    'Files',
  );
  addExamples(
    command,
    'qed xsec "e- gamma -> e- gamma" --sqrt-s 3me',
    'qed xsec "e+ e- -> e+ e-" --sqrt-s 1GeV --max-abs-cos-theta 0.9',
    'qed xsec "gamma e- -> e- e- e+" --beam1 50MeV --beam2 rest --precision 1e-2',
    'qed xsec "e+ e- -> b b~" --model sm --sqrt-s 91.188GeV',
    'qed xsec "p p -> t t~" --model sm --sqrt-s 13TeV',
  );
  command.action((_process, options) =>
    withSettings(command, (settings) => carryOut(settings, options, 'collision')),
  );
}
