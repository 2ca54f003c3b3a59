// `execute` as a program outside the checkout uses it: in Node, and in a browser on Web Workers.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { checkout } from '../repositories.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'qed-execute-'));
fs.mkdirSync(path.join(folder, 'node_modules'));
fs.symlinkSync(checkout, path.join(folder, 'node_modules/qedjs'), 'junction');
afterAll(() => fs.rmSync(folder, { recursive: true }));

const save = (name, text) => fs.writeFileSync(path.join(folder, name), text);

/** Runs a script that must print nothing, and returns its `result`. */
function runSilently(script) {
  save(
    'script.mjs',
    `${script}\n(await import('node:fs')).writeFileSync('result.json', JSON.stringify(result));`,
  );
  const run = spawnSync(process.execPath, ['script.mjs'], { cwd: folder, encoding: 'utf8' });
  expect(run).toMatchObject({ status: 0, stdout: '', stderr: '' });
  return JSON.parse(fs.readFileSync(path.join(folder, 'result.json'), 'utf8'));
}

const spec = JSON.stringify({
  process: 'e+ e- -> mu+ mu- gamma',
  model: 'sm',
  set: { 'mass.e': '0.511 MeV', 'mass.mu': '105.66 MeV' },
  'sqrt-s': '100 GeV',
  cuts: { 'min-photon-energy': '5 GeV', 'max-abs-cos-theta': 0.9 },
  precision: 0.01,
  events: 9000,
  histograms: [{ x: { observable: 'mass(mu+,mu-)', bins: 10, min: '0 GeV', max: '100 GeV' } }],
});

test('a script does a threaded run, a scan, and a cancelled and resumed run, and prints nothing', () => {
  const { whole, scan, cancelled, resumed, folders } = runSilently(`
    import { execute } from 'qedjs/run';
    const spec = { ...${spec}, threads: 2 };
    const whole = await execute({ ...spec, out: 'whole.lhe' });
    const scan = await execute({
      process: 'e+ e- -> mu+ mu-', model: 'sm', threads: 2,
      scan: { values: ['80 GeV', '91.2 GeV', '100 GeV'], out: 'scan.svg' },
    });
    const stop = new AbortController();
    const onProgress = ({ stage, fraction }) => stage === 'generating' && fraction > 0.3 && stop.abort();
    const cancelled = await execute({ ...spec, out: 'again.lhe' }, { signal: stop.signal, onProgress })
      .catch((error) => error.name);
    const folders = [];
    const resumed = await execute({ ...spec, out: 'again.lhe' }, { onResume: (one) => folders.push(one) });
    const result = { whole, scan, cancelled, resumed, folders };`);
  const binned = whole.histograms[0].sumOfWeights.reduce((a, b) => a + b);
  expect(binned / whole.value).toBeCloseTo(1, 1);
  const [below, peak, above] = scan.points.map(({ value }) => value);
  expect(peak).toBeGreaterThan(10 * Math.max(below, above));
  expect([cancelled, folders.length]).toEqual(['AbortError', 1]);
  expect(resumed).toEqual({ ...whole, files: ['again.lhe'] });
  const [first, second] = ['whole.lhe', 'again.lhe'].map((name) =>
    fs.readFileSync(path.join(folder, name)),
  );
  expect(first.equals(second)).toBe(true);
});

async function resultInChromium(entryPoints) {
  const options = { bundle: true, minify: true, format: 'esm', outdir: 'site', write: false };
  const { outputFiles, warnings } = await build({ ...options, entryPoints, absWorkingDir: folder });
  expect(warnings).toEqual([]);
  const server = http.createServer(({ url }, response) => {
    const script = outputFiles.find((file) => `/${path.basename(file.path)}` === url);
    response.writeHead(200, { 'content-type': script ? 'text/javascript' : 'text/html' });
    response.end(script?.text ?? '<script type="module" src="/page.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  });
  try {
    const tab = await browser.newPage();
    await tab.goto(`http://127.0.0.1:${server.address().port}/`);
    const result = JSON.parse(await tab.evaluate('globalThis.running.then(JSON.stringify)'));
    return { ...result, workers: tab.workers().length };
  } finally {
    await browser.close();
    server.close();
  }
}

test("Web Workers give the events that Node gives, with a module of the user's", async () => {
  save('cuts.mjs', 'export const forward = ([antimuon]) => antimuon.pz > 0;');
  save(
    'worker.mjs',
    "import { serveTasks } from 'qedjs/run'; import * as cuts from './cuts.mjs'; serveTasks({ modules: { cuts } });",
  );
  const job = `
    import { execute, webWorkers } from 'qedjs/run';
    import * as cuts from './cuts.mjs';
    async function job(executor) {
      const [momenta, warnings] = [[], []];
      const { value, histograms } = await execute({ ...${spec}, plugin: 'cuts', cut: 'forward' }, {
        executor,
        modules: { cuts },
        onEvents: (chunk) => momenta.push([...chunk.momenta]),
        onWarning: (message) => warnings.push(message),
      });
      return { value, histograms, warnings, momenta: momenta.flat() };
    }`;
  save(
    'page.mjs',
    `${job} globalThis.running = job(webWorkers(() => new Worker('/worker.js', { type: 'module' }), 2));`,
  );
  const inNode = runSilently(`${job} const result = await job();`);
  const inBrowser = await resultInChromium(['page.mjs', 'worker.mjs']);
  expect(inBrowser).toMatchObject({ workers: 2, warnings: inNode.warnings });
  expect(inBrowser.value / inNode.value).toBeCloseTo(1, 9);
  expect(inBrowser.momenta).toHaveLength(9000 * 5 * 4);
  const energyOf = (i) => inNode.momenta[i - (i % 4)];
  const worst = inBrowser.momenta.reduce(
    (most, x, i) => Math.max(most, Math.abs(x - inNode.momenta[i]) / energyOf(i)),
    0,
  );
  expect(worst).toBeLessThan(1e-9);
});
