import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { JobResult } from './jobs.js';

const SHOWN_LINES = 60;

/** Rows as a Markdown table, whose first is the header. */
function table([header, ...rows]: string[][]): string {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}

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
    return [name, result, graph.sourceOf(name)?.text ?? 'project', seconds.toFixed(0), log];
  });
  const header = ['package', 'result', 'version', 'seconds', 'log'];
  process.stdout.write(`\nResults of the ${stage} tests\n\n${table([header, ...rows])}\n`);
  return results.every(({ steps }) => steps.every(({ ok }) => ok));
}
