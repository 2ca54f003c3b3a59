import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bestSeconds, compton, qed, runNode } from './command.js';
import { printTable } from './table.js';
import { yardstick } from './yardstick.js';

const generate = (events: number, file: string, ...flags: string[]): string[] => [
  ...[qed, 'generate', ...compton, `--events=${events}`, `--out=${file}`, '--force'],
  ...flags,
];

// Replacing a file of gigabytes would add the time to delete it.
const removing = (file: string) => (): void => fs.rmSync(file, { force: true });

function speed(file: string): void {
  const [seconds] = bestSeconds([generate(1e6, file, '--threads=1')], 3, removing(file));
  printTable(
    'A million unweighted Compton events to LHE: the whole command, on one thread',
    ['Seconds', 'Yardsticks per event', 'Target'],
    [[seconds, (1e3 * seconds) / yardstick(), '200']],
  );
}

function threads(file: string): void {
  const pairs = ['e- gamma -> e- e- e+', '--sqrt-s=100me'];
  const runs: Record<string, string[]> = {
    'e- gamma -> e- e- e+, the total to 1e-4': [qed, 'xsec', ...pairs, '--precision=1e-4'],
    'e- gamma -> e- e- e+, 2 million events': [
      qed,
      'generate',
      ...pairs,
      '--events=2e6',
      `--out=${file}`,
      '--force',
    ],
    'Compton, 5 million events': generate(5e6, file),
  };
  const rows = Object.entries(runs).map(([name, args]) => {
    const [one, two] = bestSeconds(
      [1, 2].map((n) => [...args, `--threads=${n}`]),
      3,
      removing(file),
    );
    return [name, one, two, one / two];
  });
  printTable('Two threads against one (target: 1.7)', ['Run', 'One, s', 'Two, s', 'Gain'], rows);
}

const reportMemory =
  'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))';

function peakMegabytes(args: string[]): number {
  const { stderr } = runNode(
    `--import=data:text/javascript,${encodeURIComponent(reportMemory)}`,
    ...args,
  );
  return (
    Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, kilobytes]) => Number(kilobytes))) /
    1024
  );
}

function memory(file: string): void {
  const [small, large] = [1e6, 1e7].map((events) =>
    [
      generate(events, file, '--threads=1'),
      generate(events, file, '--threads=2'),
      [qed, 'info', file],
    ].map(peakMegabytes),
  );
  const names = ['Written on one thread', 'Written on two', 'Read back by qed info'];
  printTable(
    'Peak memory for Compton events in LHE (targets: 400 MB, and a ratio of 1.3)',
    ['', 'A million, MB', 'Ten million, MB', 'Ratio'],
    names.map((name, i) => [name, small[i], large[i], large[i] / small[i]]),
  );
}

/** `--only=speed`, `threads` or `memory` runs one part. The last needs 20 GB in the temporary folder. */
export function run(options: string[]): void {
  const only = options.find((option) => option.startsWith('--only='))?.slice('--only='.length);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'qed-bench-'));
  try {
    for (const part of [speed, threads, memory])
      if (only === undefined || only === part.name) part(path.join(folder, 'events.lhe'));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
