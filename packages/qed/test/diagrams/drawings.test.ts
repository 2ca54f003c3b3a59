import fs from 'node:fs';
import { drawDiagrams, tikzDiagrams } from '@qedjs/qed';
import { expect, test } from 'vitest';
import { json, qed, refusal, useScratchFolder } from '../command/support.js';

useScratchFolder();

/** The lines of each TikZ picture, with the places of their ends. */
function picturesOf(tex) {
  return tex
    .split('\\begin{tikzpicture}')
    .slice(1)
    .map((picture) => {
      const vertices = [...picture.matchAll(/\\vertex \((\w+)\) at \((.+), (.+)\);/g)];
      const places = Object.fromEntries(vertices.map(([, node, x, y]) => [node, [+x, +y]]));
      const lines = [...picture.matchAll(/\((\w+)\) -- \[(.+)\] \((\w+)\)/g)];
      return lines.map(([, from, style, to]) => ({
        from,
        to,
        style,
        a: places[from],
        b: places[to],
      }));
    });
}

async function drawn(process, ...flags) {
  await qed('diagrams', process, '--model=sm', '--out=d.tex', ...flags);
  return picturesOf(fs.readFileSync('d.tex', 'utf8'));
}

test.each([
  ['g g -> g g g', 25],
  ['e+ e- -> mu+ mu- b b~', 25],
  ['t -> b e+ nu_e g', 2],
])('%s has no crossing and no short line', async (process, count) => {
  const pictures = await drawn(process);
  expect(pictures).toHaveLength(count);
  const side = ({ a, b }, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
  const splits = (s, t) => side(s, t.a) * side(s, t.b) < 0;
  for (const lines of pictures) {
    expect(lines.filter((s) => lines.some((t) => splits(s, t) && splits(t, s)))).toEqual([]);
    expect(
      Math.min(...lines.map(({ a, b }) => Math.hypot(a[0] - b[0], a[1] - b[1]))),
    ).toBeGreaterThan(0.6);
  }
});

test('each spin has its line, and arrows follow the fermion number', async () => {
  const [lines] = await drawn('u u~ -> H g g', '--set=mass.u=1GeV', '--only=1');
  const styles = Object.fromEntries(
    lines.map(({ from, to, style }) => [from.startsWith('i') ? from : to, style]),
  );
  expect(styles).toMatchObject({ i0: 'fermion', i1: 'anti fermion', o0: 'scalar', o1: 'gluon' });
  for (const vertex of lines.map(({ to }) => to).filter((node) => node.startsWith('v'))) {
    const flow = ({ from, to, style }) =>
      (({ fermion: 1, 'anti fermion': -1 })[style] ?? 0) * ((to === vertex) - (from === vertex));
    expect(lines.map(flow).reduce((a, b) => a + b)).toBe(0);
  }
});

test('the command lists, filters, and writes an SVG that it does not replace', async () => {
  const process = ['diagrams', 'e+ e- -> mu+ mu- b b~', '--model=sm'];
  const { diagrams, files } = await json(...process, '--require=H');
  expect(diagrams).toMatchObject([
    { number: 9, name: 'Z(3,4,5,6) Z(3,4) H(5,6)', orders: { QED: 4 } },
  ]);
  expect(fs.readFileSync(files[0], 'utf8')).toMatch(/^<svg[^]*stroke-dasharray[^]*μ/);
  expect(await refusal(...process)).toMatch(/exists already/);
  expect((await json(...process, '--list', '--exclude=Z')).count).toBe(6);
  expect(
    (await json(...process, '--list', '--only=2,4-6')).diagrams.map(({ number }) => number),
  ).toEqual([2, 4, 5, 6]);
  expect(fs.readdirSync('.')).toEqual(files);
});

test.each([
  ['e- e+ -> e- e+', ['--only=3'], /has 2 diagrams, not 3/],
  ['e- e+ -> e- e+', ['--only=2-1'], /backwards/],
  ['e- e+ -> e- e+', ['--require=mu-'], /None of the 2 diagrams/],
  ['e- e+ -> e- e+', ['--out=d.pdf'], /\.svg, \.png or \.tex/],
  ['gamma gamma -> gamma gamma', [], /no tree diagram/],
  ['e- e+ -> e- e+ e- e+ gamma gamma', [], /a drawing holds 1000/],
])('qed diagrams refuses %s %j', async (process, flags, message) => {
  expect(await refusal('diagrams', process, ...flags)).toMatch(message);
});

test("users' text stays text, and a Feynman rule is drawn", () => {
  const labels = ['<a>&', '}\\input{x}%', 'Delta++~'];
  const rule = {
    title: '</text> $#',
    lines: labels.map((label, k) => ({ from: `i${k}`, to: 'v0', label, spin: k + 0.5 })),
  };
  expect(drawDiagrams(rule).svg).not.toMatch(/<a>|<\/text> \$/);
  const tex = tikzDiagrams(rule);
  expect(tex).not.toMatch(/\\input|[%$#&]/);
  expect(tex).toContain('\\overline{\\Delta}^{++}');
  expect(() =>
    drawDiagrams({ lines: [{ from: 'i0', to: 'v0) \\x', label: '', spin: 0 }] }),
  ).toThrow(/is no node/);
  expect(() => drawDiagrams([])).toThrow(/from 1 to 1000/);
});
