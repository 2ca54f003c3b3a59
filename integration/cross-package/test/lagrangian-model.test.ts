import { GaugeTheory, GeV, jamesEvent, RandomStream, ScatteringProcess, sm } from '@qedjs/qed';
import { modelParticles, particleSymbol } from '@qedjs/base';
import { expect, test } from 'vitest';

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
