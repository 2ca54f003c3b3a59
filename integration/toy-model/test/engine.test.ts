import {
  averagingNorm,
  drawDiagrams,
  GeV,
  invariantsOf,
  jamesEvent,
  RandomStream,
  ScatteringProcess,
  SFourMomentum,
} from '@qedjs/qed';
import { expect, test } from 'vitest';
import model from '../model.js';

const massive = model.with({ m_u: 10 * GeV, m_d: 20 * GeV, M_Z: 91 * GeV, 'width.Z': 2.5 * GeV });
const models = { massless: model, massive };

test.each([
  ['massless', 'u u~ -> d d~'],
  ['massless', 'u d~ -> W+ A'],
  ['massless', 'u u~ -> Z Z'],
  ['massive', 'u u~ -> d d~'],
  ['massive', 'u u -> u u'],
  ['massive', 'u d -> d u'],
  ['massive', 'd d~ -> W+ W-'],
])('with %s quarks, formula and engine agree on %s', (name, text) => {
  const [chosen, random] = [models[name], new RandomStream(1)];
  const sides = text.split(' -> ').map((side) => side.split(' ').map((x) => chosen.species(x)));
  const [process, squared] = [new ScatteringProcess(...sides), chosen.squaredAmplitude(text)];
  for (let n = 0; n < 10; n++) {
    const sqrtS = 200 + 800 * random.uniform();
    const momenta = sides
      .map((side) => side.map((species) => chosen.massOf(species) / GeV))
      .flatMap((masses) => jamesEvent(random, sqrtS, masses).momenta.map((p) => p.toArray()));
    const sum = process
      .amplitude(chosen)
      .squared(momenta.map((p) => new SFourMomentum(...p.map((x) => x * GeV))));
    const ratio = squared.evaluate(invariantsOf(momenta)) / (sum * averagingNorm(process, chosen));
    expect(Math.abs(ratio - 1)).toBeLessThan(1e-10);
  }
});

test('rules and diagrams are drawn', () => {
  const { diagrams } = model.amplitude('u u~ -> d d~');
  const lines = diagrams[2].graph.lines.map((x) => `${x.label} ${x.spin} ${x.arrow}`);
  expect(lines).toEqual([
    'u 0.5 forward',
    'u~ 0.5 backward',
    'd 0.5 forward',
    'd~ 0.5 backward',
    'W 1 undefined',
  ]);
  expect(model.rule('u~', 'd', 'W+').graph.title).toBe('i e/(√2 sinθ_{W}) γ^{μ3} P_L');
  const vertices = (items) => drawDiagrams(items).svg.match(/<circle/g).length;
  expect([vertices(diagrams), vertices(model.vertexRules)]).toEqual([6, 12]);
});
