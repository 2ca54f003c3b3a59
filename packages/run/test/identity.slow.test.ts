// A run is identified by the content of all that it read. Each step runs in a process of its own,
// since Node loads a module only once.
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { compton, inNewProcess, useScratchFolder } from './support.js';

useScratchFolder();

const spec = JSON.stringify({
  ...compton,
  plugin: 'cut.mjs',
  cut: 'keep',
  events: 6000,
  out: 'a.csv',
});

// No sample of points tells these limits apart.
const limits = ['0.999999998', '0.999999999'];
const keep = (limit) => `export const keep = ([p]) => p.pz / p.E < ${limit};`;
const readsFile =
  "import fs from 'node:fs'; const read = () => +fs.readFileSync('limit.txt', 'utf8');";

const ways = {
  'the plugin': (limit) => ({ 'cut.mjs': keep(limit) }),
  'a module that it imports': (limit) => ({
    'cut.mjs': `import { limit } from './limit.ts'; ${keep('limit')}`,
    'limit.ts': `export const limit: number = ${limit};`,
  }),
  'a file that it reads when it is first called': (limit) => ({
    'cut.mjs': `${readsFile} let limit; ${keep('(limit ??= read())')}`,
    'limit.txt': limit,
  }),
};

const save = (files) =>
  Object.entries(files).forEach(([name, text]) => fs.writeFileSync(name, text));

const cancelled = `
  const stop = new AbortController();
  const onProgress = ({ stage, fraction }) => stage === 'generating' && fraction > 0 && stop.abort();
  await execute(${spec}, { signal: stop.signal, onProgress });`;

const resumed = `
  let hasResumed = false;
  await execute(${spec}, { onWarning, onResume: () => (hasResumed = true) });
  return { hasResumed };`;

it.each(Object.keys(ways))('a run starts afresh after a change in %s', (way) => {
  save(ways[way](limits[0]));
  inNewProcess(cancelled);
  save(ways[way](limits[1]));
  const { hasResumed, warnings } = inNewProcess(resumed);
  expect(hasResumed).toBe(false);
  expect(warnings[0]).toMatch(/does not resume from .*a file that they read has changed/);
});

it('shards of a changed plugin are not merged', () => {
  for (const i of [0, 1]) {
    save(ways['the plugin'](limits[i]));
    inNewProcess(`return execute({ ...${spec}, shard: '${i + 1}/2' });`);
  }
  expect(inNewProcess("return mergeShards('a.csv');").refusal).toMatch(/another run.*has changed/);
});

it('a program that imports its plugin itself gets threads, and resumes an unchanged run', () => {
  save({ 'limit.txt': limits[0], 'data.mjs': `${readsFile} export const limit = read();` });
  save({ 'cut.mjs': `import { limit } from './data.mjs'; ${keep('limit')}` });
  inNewProcess(cancelled);
  const threaded = resumed.replace(spec, `{ ...${spec}, threads: 2 }`);
  expect(inNewProcess(`await import('./cut.mjs'); ${threaded}`)).toEqual({
    hasResumed: true,
    warnings: [],
  });
});

it('a plugin that changes while the program runs is refused, and not taken from memory', () => {
  save(ways['the plugin'](limits[0]));
  const { refusal } = inNewProcess(`
    await execute(${spec});
    (await import('node:fs')).writeFileSync('cut.mjs', '${keep(0.5)}');
    await execute({ ...${spec}, force: true });`);
  expect(refusal).toMatch(/cut\.mjs has changed since this program loaded it/);
});

it('threads that would compute something else are not believed', () => {
  save({
    'cut.mjs': `import { isMainThread } from 'node:worker_threads'; ${keep('(isMainThread ? 0 : 1)')}`,
  });
  const { one, two, warnings } = inNewProcess(`
    const run = (threads) => execute({ ...${spec}, threads, force: true }, { onWarning });
    return { one: await run(1), two: await run(2) };`);
  expect(two).toEqual(one);
  expect(warnings).toEqual([expect.stringMatching(/A thread failed.*gives other numbers/)]);
});
