import { GeV, pb, RandomStream } from '@qedjs/core';
import { openEvents } from '@qedjs/events/node';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const top = 173 * GeV;
const energy = 250 * GeV;

export const run = {
  process: 'e- e+ -> t t~',
  legs: [
    { name: 'e-', pdgId: 11, mass: 1, incoming: true, helicity: -1 },
    { name: 'e+', pdgId: -11, mass: 1, incoming: true },
    { name: 't', pdgId: 6, mass: top, incoming: false },
    { name: 't~', pdgId: -6, mass: top, incoming: false },
  ],
  beams: [11, -11].map((pdgId) => ({ pdgId, energy })),
  crossSection: { value: 0.55 * pb, error: 0.001 * pb },
  events: 3,
  settings: { seed: 7, title: '</qedjs> <!-- & "μ" \\| \\\\ \n</header><event>' },
};

/** Isotropic top pairs; every third event has twice the weight. */
export function sampleChunk(index, count, firstEvent = index * count) {
  const random = new RandomStream(1, index);
  const [k, p] = [1, top].map((mass) => Math.sqrt(energy ** 2 - mass ** 2));
  const events = Array.from({ length: count }, () => {
    const [z, phi] = [2 * random.uniform() - 1, 2 * Math.PI * random.uniform()];
    const n = [Math.sqrt(1 - z * z) * Math.cos(phi), Math.sqrt(1 - z * z) * Math.sin(phi), z];
    const final = [p, -p].flatMap((size) => [energy, ...n.map((x) => size * x)]);
    return [energy, 0, 0, k, energy, 0, 0, -k, ...final];
  });
  return {
    index,
    firstEvent,
    count,
    momenta: Float64Array.from(events.flat()),
    weights: Float64Array.from(events, (_, i) => (i % 3 === 2 ? 2 : 1)),
    colours: Int32Array.from(events.flatMap(() => [0, 0, 0, 0, 501, 0, 0, 501])),
  };
}

/** Gives paths in a folder that goes when the tests end, and saves `content` there if given. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'qedjs-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export async function readAll(path) {
  const file = await openEvents(path);
  const events = [];
  for await (const event of file) events.push(event);
  return { format: file.format, header: file.header, events };
}

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
