import {
  ALPHA,
  CenterOfMomentumSystem,
  estimateCrossSection,
  FlatPhaseSpaceLayout,
  GeV,
  InPhaseSpacePoint,
} from '@qedjs/core';
import { qed } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { processIn } from './points.js';

// These totals come from photons with |q²| down to 10⁻²⁴ m², where diagrams cancel in Feynman gauge.

function expectTotal(text, sqrtS, expected) {
  const layout = new FlatPhaseSpaceLayout(new CenterOfMomentumSystem());
  const point = new InPhaseSpacePoint(processIn(qed, text), qed, layout, [sqrtS]);
  const { value, error } = estimateCrossSection(point, { precision: 0.01, seed: 1 });
  expect(error).toBeLessThan(0.01 * value);
  expect(Math.abs(value - expected)).toBeLessThan(4 * error);
}

test("pair production on an electron at 1 TeV has Bethe and Heitler's total", () => {
  const sqrtS = 1000 * GeV;
  expectTotal(
    'e- gamma -> e- e- e+',
    sqrtS,
    ALPHA ** 3 * ((28 / 9) * Math.log(sqrtS ** 2) - 218 / 27),
  );
});

test("e+ e- -> e+ e- e+ e- at 100 GeV has Landau and Lifshitz's total, with its lower logarithms", () => {
  const sqrtS = 100 * GeV;
  const l = Math.log(sqrtS ** 2);
  const logarithms = l ** 3 - (178 / 28) * l ** 2 - 11 * l + 100;
  expectTotal('e+ e- -> e+ e- e+ e-', sqrtS, ((28 * ALPHA ** 4) / (27 * Math.PI)) * logarithms);
});
