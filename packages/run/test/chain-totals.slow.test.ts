// Totals and spin correlations of decay chains, against closed forms.
import { totalCrossSection } from '@qedjs/base';
import { CenterOfMomentumSystem, GeV, InPhaseSpacePoint } from '@qedjs/core';
import { EventGenerator } from '@qedjs/events';
import { sm } from '@qedjs/processes';
import { execute, parseProcess } from '@qedjs/run';
import { expect, it } from 'vitest';
import { expectWithinErrors } from './support.js';

const chain = (text) => parseProcess(text, sm);
const at = (text, sqrtS, model = sm) =>
  new InPhaseSpacePoint(chain(text), model, new CenterOfMomentumSystem(), [sqrtS * GeV]);
const run = (process, spec = {}) =>
  execute({ process, model: 'sm', 'sqrt-s': '250GeV', precision: 0.003, threads: 1, ...spec });
const partialWidth = async (process) => (await execute({ process, model: 'sm' })).value;

it('keeps the true tail of a widened peak', async () => {
  const tail = (process, width) =>
    run(process, { set: { 'width.H': width }, cuts: { 'max-mass': 'b,b~:100GeV' } });
  const wide = await tail('e+ e- -> Z H, H -> b b~', '1e-3GeV');
  const narrow = await tail('e+ e- -> Z H, H -> b b~', '1e-18GeV');
  expectWithinErrors(
    { value: narrow.value, error: Math.hypot(narrow.error, wide.error) },
    wide.value,
  );
});

it('counts each pair of decays of a sum once', async () => {
  const set = { 'width.Z': '1e-9GeV' };
  const [made, partial] = [await run('e+ e- -> Z Z'), await partialWidth('Z -> e+ e-')];
  const total = await run('e+ e- -> Z Z, Z -> l+ l-', { set });
  expect(total.subprocesses).toHaveLength(3);
  expect(total.value / (made.value * ((2 * partial) / 1e-9) ** 2)).toBeCloseTo(1, 1.7);
});

it('keeps only the Z when it is required', () => {
  const withoutPhoton = sm.restrictedTo({
    excluded: [chain('e+ e- -> gamma Z').outgoingParticles[0]],
  });
  expect(totalCrossSection(at('e+ e- -> Z -> mu+ mu-', 60))).toBe(
    totalCrossSection(at('e+ e- -> mu+ mu-', 60, withoutPhoton)),
  );
});

it("carries the Z's polarisation into its decay, and lists both resonances", () => {
  const model = sm.with({ 'width.Z': 1e-6 * GeV });
  const point = at('e+ e- -> Z H, Z -> mu+ mu-, H -> tau+ tau-', 500, model);
  const events = [...new EventGenerator(point, { precision: 0.02, onWarning() {} }).generate(4000)];
  let squares = 0;
  for (const { particles } of events) {
    const [, , a, b, tauPlus, , h, z] = particles;
    expect([h.pdgId, z.pdgId, ...a.mothers, ...tauPlus.mothers]).toEqual([25, 23, 8, 7]);
    const { E, px, py, pz } = z.momentum;
    squares += ((a.momentum.E - b.momentum.E) / Math.hypot(px, py, pz)) ** 2 / events.length;
    expect(E).toBeCloseTo(a.momentum.E + b.momentum.E, 6);
  }
  // The longitudinal fraction is E²/(E² + 2M²), with ⟨cos²θ*⟩ = 1/5; transverse bosons have 2/5.
  const gamma2 = (events[0].particles[7].momentum.E / (91.188 * GeV)) ** 2;
  expect(squares).toBeCloseTo((gamma2 + 4) / (5 * (gamma2 + 2)), 1.6);
});
