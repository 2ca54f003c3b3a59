import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineModel, defineParticle, Diagram, topologies } from '@qedjs/amplitudes';
import { AmplitudeFit, angularTable, energyTable, fitAmplitudes } from '@qedjs/analysis';
import { Complex } from '@qedjs/core';
import { DiagramProcess, ScatteringProcess } from '@qedjs/processes';
import { afterAll, expect, test } from 'vitest';

const stored1 = fileURLToPath(new URL('fixtures/fit-1.json', import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'qed-test-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const N = defineParticle({ symbol: 'N', spin: 1 / 2, mass: 0.94 });
const pi = defineParticle({ symbol: 'pi', spin: 0, mass: 0.14 });
const D = defineParticle({ symbol: 'D', spin: 3 / 2, mass: 1.5, width: 0.3 });
const S = defineParticle({ symbol: 'S', spin: 0, mass: 1.4, width: 0.3 });
const model = defineModel({
  name: 'resonances',
  parameters: { g: 1, h: 1 },
  particles: [N, pi, D, S],
  vertices: [
    {
      incoming: [D],
      outgoing: [N, pi],
      rule: ([d, n, k], { g }) => n.barred.mul(d.contract(k.momentum).spinor).mul(g),
    },
    { incoming: [S], outgoing: [pi, pi], rule: (_, { h }) => h },
    {
      incoming: [N, pi],
      outgoing: [N, pi],
      rule: ([a, , b], { h }) => b.barred.mul(a.spinor).mul(h),
    },
  ],
});
const pair = [N, pi];
const [resonant, contact] = [[topologies.s, D], [topologies.contact]].map(
  ([topology, ...virtual]) =>
    new Diagram({ topology, model, incoming: pair, virtual, outgoing: pair }),
);
const options = { range: [1.3, 1.7], mass: 1.5, width: 0.1 };
const fitOf = (diagram, more) =>
  fitAmplitudes(new DiagramProcess([diagram]), model, { ...options, ...more });
const exactTotal = (process, W, at = model) => energyTable(process, at, [W]).total[0];

test('the angles of a lone resonance are exact on its pole, helicity flips included', () => {
  const fit = fitOf(resonant, { angleOrder: 1 });
  const { at, total } = angularTable(
    new DiagramProcess([resonant]),
    model,
    1.5,
    [-1, -0.3, 0.8, 1],
  );
  at.forEach((c, k) => expect(fit.differentialCrossSection(1.5, c) / total[k]).toBeCloseTo(1, 12));
});

test('an amplitude that is a product converges with the order, and identical particles get their ½', () => {
  const process = new DiagramProcess([
    new Diagram({
      topology: topologies.s,
      model,
      incoming: [pi, pi],
      virtual: [S],
      outgoing: [pi, pi],
    }),
  ]);
  const fits = [4, 30].map((energyOrder) =>
    fitAmplitudes(process, model, { ...options, energyOrder }),
  );
  expect(fits[0].residual).toBeGreaterThan(1e-3);
  expect(fits[1].residual).toBeLessThan(1e-8);
  expect(fits[1].crossSection(1.65) / exactTotal(process, 1.65)).toBeCloseTo(1, 7);
});

test('the residual is the error that a direct sum finds', () => {
  const decay = new ScatteringProcess([D], pair);
  const [rough, fine] = [1, 24].map((energyOrder) =>
    fitAmplitudes(decay, model, { ...options, energyOrder }),
  );
  expect(fine.width(1.62) / exactTotal(decay, 1.62)).toBeCloseTo(1, 10);
  let [missed, whole] = [0, 0];
  for (let W = 1.3005; W < 1.7; W += 0.001) {
    rough.amplitudes(W).forEach(({ amplitude }, k) => {
      missed += amplitude.sub(fine.amplitudes(W)[k].amplitude).abs2();
      whole += amplitude.abs2();
    });
  }
  expect(Math.sqrt(missed / whole) / rough.residual).toBeCloseTo(1, 3);
});

test('fits at unit coupling rescale and add to the coherent sum, within their residual', () => {
  const sum = fitOf(resonant)
    .scale(3 ** 2)
    .add(fitOf(contact, { range: [1.2, 1.6] }).scale(-5));
  const [process, coupled] = [new DiagramProcess([resonant, contact]), model.with({ g: 3, h: -5 })];
  expect(sum.range).toEqual([1.3, 1.6]);
  expect(sum.residual).toBeLessThan(0.03);
  expect(sum.crossSection(1.5) / exactTotal(process, 1.5, coupled)).toBeCloseTo(1, 10);
  expect(Math.abs(sum.crossSection(1.4) / exactTotal(process, 1.4, coupled) - 1)).toBeLessThan(
    2 * sum.residual,
  );
  expect(sum.scale(Complex.I).crossSection(1.4) / sum.crossSection(1.4)).toBeCloseTo(1, 13);
});

test('a fit saves and loads with every bit, and version 1 opens', async () => {
  const fit = fitOf(resonant, { energyOrder: 6, angleOrder: 1 });
  await fit.save(path.join(folder, 'fit.json'));
  const loaded = await AmplitudeFit.load(path.join(folder, 'fit.json'));
  expect([loaded.amplitudes(1.41, 0.3), loaded.residual]).toEqual([
    fit.amplitudes(1.41, 0.3),
    fit.residual,
  ]);
  const sample = await AmplitudeFit.load(stored1);
  expect(sample.crossSection(1.5) / exactTotal(new DiagramProcess([resonant]), 1.5)).toBeCloseTo(
    1,
    10,
  );
});

test('what a fit cannot do is refused', async () => {
  const fit = fitOf(contact);
  expect(() => fit.crossSection(1.8)).toThrow(/holds from/);
  expect(() => fit.width(1.5)).toThrow(/has a cross section/);
  expect(() => fit.add(fitAmplitudes(new ScatteringProcess([D], pair), model, options))).toThrow(
    /differ/,
  );
  expect(() => fitOf(contact, { range: [1, 2] })).toThrow(/threshold/);
  expect(() => fitOf(contact, { energyorder: 2 })).toThrow(/did you mean "energyOrder"/);
  expect(() => fitOf(contact, { mass: 2 })).toThrow(/mass inside the range/);
  expect(() => fitOf(contact, { energyOrder: 61 })).toThrow(/0 to 60/);
  expect(() => fitOf(resonant, { cosTheta: 1 })).toThrow(/vanishes at cos θ = 1/);
  const stored = JSON.parse(fs.readFileSync(stored1, 'utf8'));
  expect(() => AmplitudeFit.fromJSON({ ...stored, version: 2 })).toThrow(/version 2/);
  expect(() => AmplitudeFit.fromJSON({ ...stored, terms: [] })).toThrow(/terms/);
  fs.writeFileSync(path.join(folder, 'cut.json'), JSON.stringify(stored).slice(0, 200));
  await expect(AmplitudeFit.load(path.join(folder, 'cut.json'))).rejects.toThrow(/cut\.json: /);
});
