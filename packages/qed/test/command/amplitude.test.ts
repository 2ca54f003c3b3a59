import { InvalidInputError } from '@qedjs/base';
import { parsePoints } from '@qedjs/run/node/internal';
import fc from 'fast-check';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { inRepository, json, qed, refusal, useScratchFolder } from './support.js';

useScratchFolder();

const text = fs.readFileSync(inRepository('examples/compton-points.json'), 'utf8');
const [point] = JSON.parse(text);

function command(content) {
  fs.writeFileSync(
    'points.json',
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  );
  return ['amplitude', 'e- gamma -> e- gamma', '--points=points.json'];
}

// 2e⁴(ω′/ω + ω/ω′ − sin²θ), at θ = 90° and ω′ = ω/2.
const kleinNishina = 2 * (4 * Math.PI * 7.2973525643e-3) ** 2 * 1.5;

it.each([
  ['as it is', text],
  ['with a BOM, CRLF and blank lines', `\ufeff\r\n${text.replaceAll('\n', '\r\n\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['gzipped', gzipSync(text)],
  ['with Fortran exponents', text.replaceAll('0.00051099895069', '5.1099895069D-04')],
  ['with comments and trailing commas', `// ω = m\n${text.replace('}', '},')}`],
  ['with numbers as text', text.replaceAll('0.00051099895069', '"$&"')],
  ['as one point with other keys', { ...point, note: '3D1' }],
])('reads a point file %s', async (_, content) => {
  const { values } = await json(...command(content));
  expect(values).toEqual([expect.closeTo(kleinNishina, 13)]);
});

it.each([
  [
    [point, { ...point, outgoing: point.outgoing.toReversed() }],
    /point 2: particle 3 has the mass 0 GeV, but e- has/,
  ],
  [
    [{ ...point, outgoing: [point.outgoing[0], point.incoming[1]] }],
    /point 1: momentum is not conserved/,
  ],
  [[{ ...point, incoming: [point.incoming[0]] }], /1 incoming momenta, and the process 2/],
  [
    [{ ...point, incoming: [point.incoming[0], [1, 0, '1']] }],
    /incoming momentum 2 is not four numbers/,
  ],
  [[{ in: [] }], /"incoming" and "outgoing"/],
  ['[\n{"incoming": [[NaN', /points.json:2:16: this is not valid JSON/],
  ['', /points.json is empty/],
  ['['.repeat(32) + ']'.repeat(32), /"incoming" and "outgoing"/],
  ['['.repeat(1e5), /points.json:1:33: nested more than 32 deep/],
])('refuses a point file, case %#', async (content, message) => {
  expect(await refusal(...command(content))).toMatch(message);
});

it('without a file takes a seeded random point, and gives its momenta', async () => {
  const words = ['amplitude', 'e+ e- -> mu+ mu-', '--sqrt-s=1TeV'];
  const { values, points } = await json(...words);
  const [E, , , pz] = points[0].outgoing[0];
  expect(E).toBeCloseTo(500, 9);
  // e⁴(1 + cos²θ)
  expect(values[0] / (4 * Math.PI * 7.2973525643e-3) ** 2).toBeCloseTo(1 + (pz / E) ** 2, 6);
  expect((await json(...words, '--seed=2')).points).not.toEqual(points);
  expect((await json('amplitude', 'Z -> e+ e-', '--model=sm')).points[0].incoming).toEqual([
    [expect.closeTo(91.188, 10), 0, 0, 0],
  ]);
});

it('warns of momenta with few digits', async () => {
  const { status, stderr } = await qed(
    ...command(text.replaceAll('0.00051099895069', '0.000510999')),
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/limits the digits/)]);
});

it('gives points or a clear error for any damage to a point file', () => {
  const side = [
    { symbol: 'e-', mass: 1 },
    { symbol: 'gamma', mass: 0 },
  ];
  const insert = fc.constantFrom(...'[]{},:"-0.e/\\', '', 'null', '1e999', '"__proto__":');
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(30), insert, (at, removed, inserted) => {
      try {
        const { momenta } = parsePoints(
          text.slice(0, at) + inserted + text.slice(at + removed),
          'file',
          [side, side],
        );
        expect(momenta.every(Number.isFinite)).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(InvalidInputError);
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
});
