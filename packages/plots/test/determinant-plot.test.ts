import { GeV } from '@qedjs/core';
import { plotDeterminant } from '@qedjs/plots';
import { expect, it } from 'vitest';
import { loop, solvable } from '../../loops/test/models.js';

// In the separable model det(1 − VG) = 1 − C I(W), with I in closed form. This C binds at 1.3 GeV.
const integral = (W) => loop(W, solvable(1).channel.onShellMomentum(W)).re;
const C = 1 / integral(1.3);

/** Reads a pixel off an axis, by its first two labels. A vertical axis has them 0.36 em below the tick. */
function axisOf(svg, anchor) {
  const pattern = `<text x="([\\d.]+)" y="([\\d.]+)" font-size="16" text-anchor="${anchor}">([−\\d.]+)<`;
  const [[a, u], [b, v]] = [...svg.matchAll(new RegExp(pattern, 'g'))].map(([, x, y, label]) => [
    anchor === 'middle' ? Number(x) : y - 0.36 * 16,
    Number(label.replace('−', '-')),
  ]);
  return (pixel) => u + ((v - u) * (pixel - a)) / (b - a);
}

const numbersIn = (text) => text.match(/[\d.]+/g).map(Number);

it('shows a bound state at its energy in GeV, as a mark in the darkest cell', () => {
  const { equation } = solvable(C, GeV, { momentumNodes: 16, angleNodes: 4 });
  const region = { re: [1.21 * GeV, 1.45 * GeV], im: [-0.04 * GeV, 0.02 * GeV], points: [7, 4] };
  const poles = [equation.findPole(1.35 * GeV)];
  const { svg } = plotDeterminant(equation.determinantMap(region), { poles });
  const [x, y] = numbersIn(/<circle cx="[\d.]+" cy="[\d.]+"/.exec(svg)[0]);
  expect(axisOf(svg, 'middle')(x)).toBeCloseTo(1.3, 3);
  expect(axisOf(svg, 'end')(y)).toBeCloseTo(0, 3);
  const cells = [...svg.matchAll(/<path d="([^"]+z)" fill="rgb\(\d+,(\d+)/g)].slice(0, 28);
  const [, darkest] = cells.reduce((a, b) => (Number(b[2]) < Number(a[2]) ? b : a));
  const [left, top, right, bottom] = numbersIn(darkest);
  expect([left < x, x < right, top < y, y < bottom]).toEqual([true, true, true, true]);
  expect(svg).toMatch(/Re W \[GeV\].*Im W \[GeV\]/s);
});

it('draws the real axis as a curve that follows the closed form', () => {
  const { equation } = solvable(C, 1, { momentumNodes: 16, angleNodes: 4 });
  const map = equation.determinantMap({ re: [1.1, 1.4], points: [3, 1] });
  const { svg } = plotDeterminant(map, { oneGeV: 1 });
  const pixels = numbersIn(/<path d="([^"]+)" fill="none"/.exec(svg)[1]);
  [1.1, 1.25, 1.4].forEach((W, i) => {
    expect(axisOf(svg, 'middle')(pixels[2 * i])).toBeCloseTo(W, 3);
    expect(axisOf(svg, 'end')(pixels[2 * i + 1])).toBeCloseTo(
      Math.log((1 - C * integral(W)) ** 2),
      2,
    );
  });
});
