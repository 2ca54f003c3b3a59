import { GeV, pb, RandomStream } from '@qedjs/core';
import { openEvents, writeEvents } from '@qedjs/events/node';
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
  const warnings = [];
  const file = await openEvents(path, { onWarning: (text) => warnings.push(text) });
  const events = [];
  for await (const event of file) events.push(event);
  return { format: file.format, header: file.header, events, warnings };
}

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

/** Plain data with numbers to 12 digits, in which a lifetime of 0 is the same as none. */
export const comparable = (value) =>
  JSON.parse(
    JSON.stringify(value, (key, x) => {
      if (key === 'lifetime' && x === 0) return undefined;
      return typeof x === 'number' ? Number(x.toPrecision(12)) : x;
    }),
  );

/**
 * Another generator's Les Houches file of e⁻e⁺ → μ⁻μ⁺. An event is a weight or [weight, process, pz
 * of the μ⁻], and { group } holds several.
 */
export function foreignLhe(strategy, totals, events) {
  const event = (given) => {
    if (given.group) return `<eventgroup>\n${given.group.map(event).join('')}</eventgroup>\n`;
    const [weight, process = 1, pz = 30] = [given].flat();
    return `<event>
      4 ${process} ${weight} 100 0.0073 0.118
      11 -1 0 0 0 0 0 0 50 50 0 0 9
      -11 -1 0 0 0 0 0 0 -50 50 0 0 9
      13 1 1 2 0 0 40 0 ${pz} 50 0 0 9
      -13 1 1 2 0 0 -40 0 ${-pz} 50 0 0 9
      </event>\n`;
  };
  const processes = totals.map((total, i) => `${total} 10 ${i + 1}\n`).join('');
  const init = `<init>\n11 -11 50 50 0 0 0 0 ${strategy} ${totals.length || 2}\n${processes}</init>\n`;
  return `<LesHouchesEvents version="3.0">\n${init}${events.map(event).join('')}</LesHouchesEvents>\n`;
}

/** Another generator's HepMC3 file, whose running cross section falls from 80 pb to 50 pb. */
export function foreignHepMc(weights, numberOf = (i) => i) {
  const events = weights.map(
    (weight, i) => `E ${numberOf(i)} 2 5
      U GEV MM
      W ${weight}
      A 0 GenCrossSection ${80 - (30 * i) / (weights.length - 1)} 1 -1 -1
      P 1 0 11 0 0 50 50 0 4
      P 2 0 -11 0 0 -50 50 0 4
      V -1 0 [1,2]
      P 3 -1 23 0 0 0 100 100 62
      P 4 3 13 40 0 30 50 0 1
      P 5 3 -13 -40 0 -30 50 0 1\n`,
  );
  return `HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\n${events.join('')}HepMC::Asciiv3-END_EVENT_LISTING\n`;
}

/** Converts a file by the manual's recipe, and gives the warnings. */
export async function convert(from, to) {
  const warnings = [];
  const file = await openEvents(from);
  await writeEvents(to, file.header, file, {
    force: true,
    onWarning: (text) => warnings.push(text),
  });
  return warnings;
}
