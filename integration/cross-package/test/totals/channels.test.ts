import { GeV, RandomStream } from '@qedjs/core';
import { eventSource } from '@qedjs/core/sampling';
import { qed, sm } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { photonsAbove, pointOf } from './support.js';

/** For points of each channel in turn: how far `locate` comes back from the placed coordinates. */
function drifts({ integrand }, count) {
  const { blocks, channels } = integrand;
  const starts = blocks.reduce((list, size) => [...list, list.at(-1) + size], [0]);
  const [placed, located] = [0, 1].map(() => new Float64Array(starts.at(-1)));
  const [densities, random] = [new Float64Array(blocks.length), new RandomStream(1)];
  return Array.from({ length: count }, (_, i) => i % channels.length).flatMap((channel) => {
    const axes = channels[channel].flatMap((block) =>
      Array.from({ length: blocks[block] }, (_, k) => starts[block] + k),
    );
    for (const axis of axes) placed[axis] = 0.01 + 0.98 * random.uniform();
    if (!integrand.place(0, channel, placed, random)) return [];
    integrand.locate(located, densities);
    expect(channels[channel].every((block) => densities[block] > 0)).toBe(true);
    return Math.max(0, ...axes.map((axis) => Math.abs(located[axis] - placed[axis])));
  });
}

test.each([
  [sm, 'e+ e- -> b b~ mu+ nu_mu e- nu_e~', [{ on: 'pt', particles: 'e-', min: 10 * GeV }]],
  [sm, 'e+ e- -> nu_e nu_e~ b b~', []],
  [sm, 'g g -> t t~ g', [{ on: 'pt', particles: 'g', min: 20 * GeV }]],
  [qed, 'e+ e- -> e+ e- gamma', [photonsAbove(GeV)]],
])('in %s, every channel of %s locates what it places', (model, process, cuts) => {
  const found = drifts(eventSource(pointOf(model, process, 500 * GeV), { cuts }), 1400);
  expect(found.length).toBeGreaterThan(700);
  // A map that differs between the two is off by a tenth. Rounding at a pole leaves 10⁻³.
  expect(Math.max(...found)).toBeLessThan(0.01);
});
