import { defineModel } from '@qedjs/amplitudes';
import { totalCrossSection } from '@qedjs/base';
import { CenterOfMomentumSystem, estimateCrossSection, GeV, InPhaseSpacePoint } from '@qedjs/core';
import { sm } from '@qedjs/processes';
import { afterEach, expect, test, vi } from 'vitest';
import { processIn } from './points.js';

afterEach(() => vi.restoreAllMocks());

const pointOf = (text, sqrtS, model = sm) =>
  new InPhaseSpacePoint(processIn(model, text), model, new CenterOfMomentumSystem(), [sqrtS * GeV]);

/** Few points do, since the warnings go by the precision that was asked for. */
function estimate(point, cuts = [], precision = 1e-3) {
  const heard = [];
  const onWarning = (warning) => heard.push(warning);
  const { value, warnings = [] } = estimateCrossSection(point, {
    cuts,
    precision,
    maxPoints: 8000,
    onWarning,
  });
  expect(heard).toEqual(warnings);
  return { value, text: warnings.join('\n') };
}

const angle = (max, particles?) => ({ on: 'absCosTheta', max, particles });
const numberBefore = (word, text) => Number(new RegExp(`([\\d.]+)${word}`).exec(text)[1]);

test('the breach in W W → W W is the ratio to the total without widths, which has no warning', () => {
  const [fixed, stable] = [sm, sm.with({ 'width.Z': 0 })].map((model) =>
    estimate(pointOf('W+ W- -> W+ W-', 1e4, model), [angle(0.5)]),
  );
  expect(fixed.text).toMatch(
    /^The width of Z breaks gauge invariance.*complex-mass.*set width.Z to 0\.$/,
  );
  expect(numberBefore(' times smaller', fixed.text) / (fixed.value / stable.value)).toBeCloseTo(
    1,
    0.5,
  );
  expect(stable.text).toBe('');
});

test('a breach below the asked precision is not reported', () => {
  const at = (precision) => estimate(pointOf('W+ W- -> W+ W-', 2000), [angle(0.5)], precision).text;
  expect(at(0.01)).toMatch(/about [23]\.?\d?% smaller/);
  expect(at(0.05)).toBe('');
});

test('an external photon makes the width of the W depend on the frame, and a missing diagram is not blamed on it', () => {
  const cuts = [{ on: 'energy', particles: 'gamma', min: GeV }, angle(0.9, 'gamma')];
  const at = (model) => estimate(pointOf('e+ e- -> W+ W- gamma', 200, model), cuts).text;
  expect(at(sm)).toMatch(
    /^width.W breaks gauge invariance.*depends on the frame.*Set width.W to 0/,
  );
  expect(at(sm.with({ 'width.W': 0 }))).toBe('');
  const electron = processIn(sm, 'e- -> e-').incomingParticles;
  expect(at(sm.restrictedTo({ excluded: electron }))).toBe('');
});

test('a forward photon amplifies the breach', () => {
  const { text } = estimate(pointOf('e+ e- -> e- nu_e~ u d~', 200), [angle(1 - 1e-8, 'e-')]);
  expect(text).toMatch(/width.W breaks gauge invariance where a beam emits a gamma.*times smaller/);
});

test.each([
  ['e+ e- -> mu+ mu-', 92],
  ['e+ e- -> W+ W-', 200],
  ['e+ e- -> Z H', 250],
  ['e+ e- -> mu- nu_mu~ u d~', 200],
])('%s at %d GeV, whose widths are needed or harmless, has no warning', (text, sqrtS) => {
  expect(estimate(pointOf(text, sqrtS)).text).toBe('');
});

test("a heavier top has a stale width, and the new one is the textbook's", () => {
  const [mt, mW] = [200, sm.parameters['mass.W'] / GeV];
  const x = (mW / mt) ** 2;
  const expected =
    ((1.16639e-5 * mt ** 3) / (8 * Math.SQRT2 * Math.PI)) * (1 - x) ** 2 * (1 + 2 * x);
  const heavy = sm.with({ 'mass.t': mt * GeV });
  const at = (model) => estimate(pointOf('e+ e- -> t b~ W-', 500, model));
  const [stale, fitting] = [at(heavy), at(heavy.with({ 'width.t': expected * GeV }))];
  expect(stale.text).toMatch(/^The width of t is stale.*Set width.t to auto/);
  expect(numberBefore(' GeV, with which', stale.text) / expected).toBeCloseTo(1, 1.7);
  expect(numberBefore('% smaller', stale.text) / 100).toBeCloseTo(
    1 - fitting.value / stale.value,
    1,
  );
  expect(fitting.text).toBe('');
  expect(at(defineModel({ name: 'more', extends: heavy, vertices: [] })).text).toBe(stale.text);
});

test('a bare total warns on the console, of a stale width where it matters', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const heavy = sm.with({ 'mass.Z': 100 * GeV });
  totalCrossSection(pointOf('e+ e- -> mu+ mu-', 1000, heavy));
  totalCrossSection(pointOf('e+ e- -> mu+ mu-', 91, sm.with({ 'mass.e': 1, 'mass.t': 200 * GeV })));
  expect(warn).not.toHaveBeenCalled();
  totalCrossSection(pointOf('e+ e- -> mu+ mu-', 100, heavy));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/width of Z is stale/)]]);
});
