import type { Command } from 'commander';

interface Subcommand {
  /** Its line in `qed --help`. */
  summary: string;
  /** Its module in this folder, which gives it its arguments, options and action. */
  load(): Promise<{ define(command: Command): void }>;
}

/** Every subcommand by name. Only the one that is called gets loaded. */
export const subcommands: Record<string, Subcommand> = {
  xsec: { summary: 'compute a total cross section', load: () => import('./xsec.js') },
  width: {
    summary: 'compute a decay width, or all branching ratios',
    load: () => import('./width.js'),
  },
  generate: { summary: 'write unweighted events', load: () => import('./generate.js') },
  run: { summary: 'do what a run card says', load: () => import('./run.js') },
  merge: { summary: 'join the shards of a run', load: () => import('./merge.js') },
  amplitude: {
    summary: 'evaluate the squared amplitude at given momenta',
    load: () => import('./amplitude.js'),
  },
  table: {
    summary: 'tabulate or plot dσ/dcosθ, or σ against √s',
    load: () => import('./table.js'),
  },
  diagrams: {
    summary: 'list and draw the diagrams',
    load: () => import('./diagrams.js'),
  },
  bench: { summary: 'time the squared amplitude', load: () => import('./bench.js') },
  check: { summary: 'test the laws of your own types', load: () => import('./check.js') },
  rate: {
    summary: 'compute emission or pair creation in a laser',
    load: () => import('./rate.js'),
  },
  info: { summary: 'summarise an event file', load: () => import('./info.js') },
  convert: { summary: 'write an event file in another format', load: () => import('./convert.js') },
  plot: {
    summary: 'draw a spectrum or a Dalitz plot from event files',
    load: () => import('./plot.js'),
  },
  new: { summary: 'start a package of your own', load: () => import('../commands/new.js') },
  ci: {
    summary: 'test a change to a package together with its users',
    load: () => import('../commands/ci.js'),
  },
};
