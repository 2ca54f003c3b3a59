import { expect, test } from 'vitest';
import { narrowResonancePulls } from './narrow-resonance.js';
import { moments } from './support.js';

test('Gaussian beams find a narrow resonance with every seed, and the errors are honest', () => {
  const pulls = narrowResonancePulls(40);
  expect(Math.max(...pulls.map(Math.abs))).toBeLessThan(4);
  expect(Math.abs(moments(pulls).mean)).toBeLessThan(0.55);
  expect(Math.abs(moments(pulls).width - 1)).toBeLessThan(0.35);
});
