import type { Command } from 'commander';

/** A module of ../commands. It gives the subcommand its arguments, options and action. */
interface SubcommandModule {
  define(command: Command): void;
}

/** Every subcommand, with its line in `qed --help`. Only the one that is called gets loaded. */
export const subcommands: [name: string, summary: string, load: () => Promise<SubcommandModule>][] =
  [
    ['xsec', 'compute a total cross section', () => import('../commands/xsec.js')],
    ['width', 'compute a decay width', () => import('../commands/width.js')],
    ['generate', 'write unweighted events', () => import('../commands/generate.js')],
    ['run', 'do what a run card says', () => import('../commands/run.js')],
    ['merge', 'join the shards of a run', () => import('../commands/merge.js')],
    [
      'amplitude',
      'evaluate the squared amplitude at given momenta',
      () => import('../commands/amplitude.js'),
    ],
    ['table', 'tabulate or plot dσ/dcosθ, or σ against √s', () => import('../commands/table.js')],
    ['diagrams', 'list and draw the diagrams', () => import('../commands/diagrams.js')],
    ['bench', 'time the squared amplitude', () => import('../commands/bench.js')],
    ['check', 'test the laws of your own types', () => import('../commands/check.js')],
    ['rate', 'compute emission or pair creation in a laser', () => import('../commands/rate.js')],
    ['info', 'summarise an event file', () => import('../commands/info.js')],
    [
      'plot',
      'draw a spectrum or a Dalitz plot from event files',
      () => import('../commands/plot.js'),
    ],
  ];
