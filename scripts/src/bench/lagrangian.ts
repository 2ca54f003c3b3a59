import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printTable } from './table.js';
import { elapsed, timeInterleaved } from './timing.js';

const toyModel = new URL('../../../integration/toy-model/', import.meta.url);

/** The toy model's file, which has no types to strip, as a part of a program. */
const declaration = (): string =>
  fs.readFileSync(new URL('model.ts', toyModel), 'utf8').replace('export default', 'const model =');

/** What a user's program does; it prints the milliseconds of each stage, and those of the CPU. */
const program = (reaction: string, folder: string): string => `
  import { writeLibrary } from '@qedjs/lagrangian/node';
  const marks = [0, performance.now()];
  ${declaration()}
  marks.push(performance.now());
  const functions = { squared: model.squaredAmplitude('${reaction}') };
  marks.push(performance.now());
  for (const language of ['typescript', 'c'])
    writeLibrary(${JSON.stringify(folder)}, { name: 'toy', functions, language, force: true });
  marks.push(performance.now());
  const { user, system } = process.cpuUsage();
  const stages = marks.slice(1).map((mark, k) => mark - marks[k]);
  console.log(JSON.stringify([...stages, (user + system) / 1e3]));`;

/** The stages and the whole of the fastest of three new processes, in milliseconds. */
function timeProgram(reaction: string, folder: string): number[] {
  const words = ['--input-type=module', '--eval', program(reaction, folder)];
  const runs = [1, 2, 3].map(() => {
    let output = '';
    const whole = elapsed(
      () => (output = `${execFileSync(process.execPath, words, { cwd: toyModel })}`),
    );
    return { stages: JSON.parse(output) as number[], whole: whole / 1e6 };
  });
  const [{ stages, whole }] = runs.sort((a, b) => a.whole - b.whole);
  return [...stages, whole];
}

export async function run(): Promise<void> {
  const folder = fs.mkdtempSync(join(tmpdir(), 'toy-'));
  try {
    const reactions = ['W+ W- -> W+ W-', 'u u~ -> W+ W-', 'u u~ -> d d~'];
    printTable(
      'The toy model from declaration to both libraries, in a new process (ms)',
      [
        'Process',
        'Starting',
        'Model and rules',
        'Squaring',
        'Libraries',
        'All, CPU',
        'All, wall clock',
      ],
      reactions.map((reaction) => [reaction, ...timeProgram(reaction, folder)]).reverse(),
    );
    const { squared } = await import(pathToFileURL(join(folder, 'index.js')).href);
    const point = { s_12: 5000, s_34: 5000, s_13: 1250, s_24: 1250, s_14: 3750, s_23: 3750 };
    const [call] = timeInterleaved([
      (count) => {
        let sum = 0;
        for (let n = 0; n < count; n++) sum += squared(point).re;
        return sum;
      },
    ]);
    console.log(
      `\nOne call of the generated function of u u~ -> d d~ takes ${call.toFixed(0)} ns.`,
    );
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
