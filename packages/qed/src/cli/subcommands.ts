import type { Command } from 'commander';

/** A module of ../commands. It gives the subcommand its arguments, options and action. */
interface SubcommandModule {
  define(command: Command): void;
}

/** Every subcommand, with its line in `qed --help`. Only the one that is called gets loaded. */
export const subcommands: [name: string, summary: string, load: () => Promise<SubcommandModule>][] =
  [
    // One entry per subcommand.
    ['info', 'summarise an event file', () => import('../commands/info.js')],
    [
      'plot',
      'draw a spectrum or a Dalitz plot from event files',
      () => import('../commands/plot.js'),
    ],
  ];
