import type { Command } from 'commander';
import { carryOut } from '../cli/carry-out.js';
import { addExamples } from '../cli/options.js';
import { addProcessArgument, addRunOptions, withSettings } from '../cli/run-options.js';

/** `qed width` */
export function define(command: Command): void {
  addProcessArgument(command);
  addRunOptions(command, 'Sums', 'Energy', 'Cuts', 'Integration', 'Scale', 'Files');
  addExamples(
    command,
    'qed width H --model sm     # the total, with branching ratios',
    'qed width "Z -> e+ e-" --model sm',
    'qed width "mu- -> e- nu_e~ nu_mu" --model sm --set mass.mu=105.658MeV',
    'qed width "H -> W+ W-" --model sm --sqrt-s 200GeV',
  );
  command.action((_process, options) =>
    withSettings(command, (settings) => carryOut(settings, options, 'decay')),
  );
}
