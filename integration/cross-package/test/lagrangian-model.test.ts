import { GaugeTheory, GeV, jamesEvent, RandomStream, ScatteringProcess, sm } from '@qedjs/qed';
import { mass, modelParticles, particleSymbol } from '@qedjs/base';
import { describe, expect, test } from 'vitest';
import { standardModel } from '../../../packages/lagrangian/test/theories.js';

const derived = new GaugeTheory()
  .addGroup('C', 'SU(3)')
  .rename('A_C', 'g')
  .addFermion('u', 'dirac', { C: [1, 0] })
  .addParameters({ g_C: Math.sqrt(4 * Math.PI * sm.parameters.alphaS) })
  .finish();

function amplitudeIn(model, text: string) {
  const named = (name: string) => modelParticles(model).find((x) => particleSymbol(x) === name);
  const sides = text.split(' -> ').map((side) => side.split(' ').map(named));
  return new ScatteringProcess(...sides).amplitude(model);
}

test.each(['u u~ -> g g g', 'g g -> g g', 'u u -> u u'])(
  'SU(3) has the amplitude and the colour flows of the built-in QCD for %s',
  (text) => {
    const random = new RandomStream(2);
    const momenta = [2, text.split(' ').length - 3].flatMap(
      (count) => jamesEvent(random, 100 * GeV, Array(count).fill(0)).momenta,
    );
    const [ours, builtIn] = [derived, sm.restrictedTo({ maxOrders: { QED: 0 } })].map((model) => {
      const amplitude = amplitudeIn(model, text);
      const flows = amplitude
        .colourFlows(momenta)
        .sort((a, b) => (`${a.lines}` < `${b.lines}` ? -1 : 1));
      return { flows, numbers: [amplitude.squared(momenta), ...flows.map(({ weight }) => weight)] };
    });
    expect(ours.flows.length).toBeGreaterThan(1);
    expect(ours.flows.map(({ lines }) => lines)).toEqual(builtIn.flows.map(({ lines }) => lines));
    ours.numbers.forEach((x, k) => expect(x / builtIn.numbers[k]).toBeCloseTo(1, 10));
  },
);

// One table of vertices is typed from the textbook, the other derived: every sign must agree.
describe('the built-in Standard Model is that of its Lagrangian', () => {
  const fromLagrangian = standardModel();
  const builtIn = sm.with({ 'width.W': 0, 'width.H': 0, 'width.t': 0 });

  test.each([
    'e+ e- -> Z H H',
    'e+ e- -> W+ W- Z',
    'e+ e- -> W+ W- gamma',
    'e+ e- -> t t~ H',
    'e+ e- -> nu_e nu_e~ H',
    'u d~ -> W+ gamma g',
    'u d -> u d H',
    'b b~ -> W+ W- H',
    't t~ -> H H H',
    'gamma gamma -> W+ W- H',
    'W+ W- -> Z gamma',
    'W+ W+ -> W+ W+',
    'g b -> t W- Z',
  ])('for %s', (text) => {
    const amplitude = amplitudeIn(builtIn, text);
    const random = new RandomStream(3);
    const { incomingParticles, outgoingParticles } = amplitude.process;
    const momenta = [incomingParticles, outgoingParticles].flatMap(
      (side) =>
        jamesEvent(
          random,
          900 * GeV,
          side.map((x) => mass(x, builtIn)),
        ).momenta,
    );
    const ratio =
      amplitudeIn(fromLagrangian, text.replaceAll('nu_e', 'nu').replaceAll('gamma', 'A')).squared(
        momenta,
      ) / amplitude.squared(momenta);
    expect(ratio).toBeCloseTo(1, 9);
  });
});
