import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { printTable } from '../bench/table.js';
import type { JobResult } from './jobs.js';

const SHOWN_LINES = 60;

/** Saves the logs, shows the end of each failed step and a table, and tells whether all passed. */
export function report(stage: string, results: readonly JobResult[], logFolder?: string): boolean {
  const folder = logFolder ?? fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-logs-'));
  fs.mkdirSync(folder, { recursive: true });
  const rows = results.map(({ name, graph, steps, seconds }) => {
    const log = path.join(folder, `${stage}-${name.replace('@', '').replace('/', '-')}.log`);
    fs.writeFileSync(log, steps.map(({ title, output }) => `## ${title}\n${output}`).join('\n'));
    const failed = steps.find(({ ok }) => !ok);
    if (failed) {
      const end = failed.output.trimEnd().split('\n').slice(-SHOWN_LINES).join('\n');
      console.error(`\n## ${name}: ${failed.title}\n${end}`);
    }
    const result = failed ? `FAILED: ${failed.title}` : 'passed';
    return [name, result, graph.sourceOf(name)?.text ?? 'project', Math.round(seconds), log];
  });
  printTable(
    `Results of the ${stage} tests`,
    ['package', 'result', 'version', 'seconds', 'log'],
    rows,
  );
  return results.every(({ steps }) => steps.every(({ ok }) => ok));
}
