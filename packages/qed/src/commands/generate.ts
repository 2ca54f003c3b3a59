import type { Command } from 'commander';
import { carryOut } from '../cli/carry-out.js';
import { addExamples } from '../cli/options.js';
import { addProcessArgument, addRunOptions, withSettings } from '../cli/run-options.js';

/** `qed generate` */
export function define(command: Command): void {
  addProcessArgument(command);
  addRunOptions(
    command,
    'Sums',
    'Energy',
    'Beams',
    'Colliders',
    'Events',
    'Content',
    'Files',
    'Cuts',
    'Integration',
    'Scale',
  );
  addExamples(
    command,
    'qed generate "e- gamma -> e- gamma" --sqrt-s 3me --events 1e5 --out compton.lhe',
    'qed generate "e+ e- -> mu+ mu- gamma" --sqrt-s 1GeV --min-photon-energy 10MeV --out isr.hepmc.gz',
    'qed generate "t -> b e+ nu_e" --model sm --out top.parquet',
  );
  command.addHelpText('after', '\nIf a run is killed, the same command resumes it.');
  command.action((_process, options) =>
    withSettings(command, (settings) => carryOut({ events: 10_000, ...settings }, options)),
  );
}
