import { once } from 'node:events';
import http from 'node:http';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkout } from '../repositories.js';
import { bundlers, firstProgram, runInNode } from './bundlers.js';
import { kleinNishina, mainJob } from './main-job.js';

const otherEntries = [
  'base/lorentz',
  'core/codecs',
  'events',
  'fields',
  'amplitudes',
  'lagrangian',
  'loops',
];

const page = `
${otherEntries.map((entry) => `import 'qedjs/${entry}';`).join('\n')}
${mainJob('qedjs')}
const canEvaluate = () => { try { return new Function('return true')(); } catch { return false; } };
document.body.textContent = JSON.stringify({ ...result, canEvaluate: canEvaluate() });
`;

let browser, server;

beforeAll(async () => {
  const bundle = await build({
    stdin: { contents: page, loader: 'ts', resolveDir: checkout },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  server = http.createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (pathname === '/bundle.js') {
      response
        .writeHead(200, { 'content-type': 'text/javascript' })
        .end(bundle.outputFiles[0].text);
    } else {
      const headers = {
        'content-type': 'text/html',
        'content-security-policy': searchParams.get('policy') ?? '',
      };
      response
        .writeHead(200, headers)
        .end('<body><script type="module" src="/bundle.js"></script></body>');
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

test.each([
  { policy: "script-src 'self' 'unsafe-eval'", canEvaluate: true, path: 'simd' },
  { policy: "script-src 'self' 'wasm-unsafe-eval'", canEvaluate: false, path: 'simd' },
  { policy: "script-src 'self'", canEvaluate: false, path: 'numbers' },
])(
  'a bundle computes Klein–Nishina on the $path path under $policy',
  async ({ policy, ...expected }) => {
    const tab = await browser.newPage();
    const errors = [];
    tab.on('pageerror', (error) => errors.push(error.message));
    await tab.goto(
      `http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ policy })}`,
      { timeout: 0 },
    );
    expect(errors).toEqual([]);
    const result = JSON.parse(await tab.textContent('body'));
    expect(result).toMatchObject(expected);
    expect(result.error).toBeLessThan(1e-3 * result.value);
    expect(Math.abs(result.value - kleinNishina(4))).toBeLessThan(4 * result.error);
  },
);

test.each(Object.keys(bundlers))(
  '%s bundles a first program without a warning, and it says what it says unbundled in Node',
  async (bundler) => {
    const { code, warnings } = await bundlers[bundler](
      `${firstProgram} document.body.innerHTML = report.svg; window.report = report;`,
    );
    expect(warnings).toEqual([]);
    expect(code).not.toMatch(/class Electron\b/);
    const tab = await browser.newPage();
    await tab.addScriptTag({ content: code, type: 'module' });
    await tab.waitForSelector('svg path', { state: 'attached' });
    const report = await tab.evaluate('report');
    expect(report).toMatchObject({
      name: 'electron',
      refusal: expect.stringMatching(/^MethodError.*SFourMomentum/),
    });
    expect(report).toEqual(runInNode(`${firstProgram} console.log(JSON.stringify(report));`));
  },
);
