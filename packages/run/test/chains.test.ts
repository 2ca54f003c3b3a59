// Decay chains: their text, their refusals, and totals against production times branching ratios.
import { generateDiagrams } from '@qedjs/amplitudes';
import { processString, symmetryFactor } from '@qedjs/base';
import { electron, positron } from '@qedjs/core';
import { DecayChain, sm, zBoson } from '@qedjs/processes';
import { execute, parseProcess } from '@qedjs/run';
import { expect, it } from 'vitest';

const chain = (text) => parseProcess(text, sm);
const run = (process, spec = {}) =>
  execute({ process, model: 'sm', 'sqrt-s': '250GeV', precision: 0.003, threads: 1, ...spec });
const partialWidth = async (process) => (await execute({ process, model: 'sm' })).value;

it.each([
  ['e+ e- -> t t~, (t -> b W+, W+ -> e+ nu_e), t~ -> b~ W-'],
  ['e+ e- > t t~, t > b w+, w+ > e+ ve', 'e+ e- -> t t~, (t -> b W+, W+ -> e+ nu_e)'],
  ['e+,e- → Z,Z, (Z → μ⁺,μ⁻)', 'e+ e- -> Z Z, Z -> mu+ mu-, Z -> mu+ mu-'],
  ['e+e- > z > mu+mu-', 'e+ e- -> Z -> mu+ mu-'],
])('reads %s', (text, spelling = text) => {
  expect(processString(chain(text))).toBe(spelling);
  expect(processString(chain(spelling))).toBe(spelling);
});

it.each([
  ['e+ e- -> Z H, W+ -> e+ nu_e', /no W\+ to decay among Z H/],
  ['e+ e- -> Z H, Z -> e+ e+', /cannot happen: Z -> e\+ e\+ does not conserve charge/],
  ['e+ e- -> Z H, H -> gamma gamma', /H -> gamma gamma has no tree diagram.*loops/],
  ['e+ e- -> Z H, H -> t t~', /H -> t t~ is closed/],
  ['e+ e- -> Z H, H -> Z', /two or more products/],
  ['e+ e- -> Z H, H -> b b~, H -> tau+ tau-', /2 decays for 1 H/],
  ['e+ e- -> Z H, (H -> b b~', /brackets/],
  ['e+ e- -> Z H, Z H -> b b~', /A decay has one particle/],
  ['e+ e- -> W+ -> mu+ mu-', /no tree diagram.*with W\+ in an s channel/],
  ['e+ e- -> Z H, Z -> l+ nu', /Z -> e\+ nu_e does not conserve charge/],
])('refuses %s', (text, cause) => expect(run(text)).rejects.toThrow(cause));

it('refuses decays of a wrong form, and sharp beams on a widened peak', async () => {
  const make = (...outgoing) => new DecayChain([electron, positron], outgoing);
  expect(() => make(zBoson, { parent: zBoson, products: [electron, positron] })).toThrow(/twice/);
  expect(() => make(zBoson, 'H')).toThrow(/species, or a decay/);
  const spec = { 'sqrt-s': '91.188GeV', set: { 'width.Z': '1e-12GeV' } };
  await expect(run('e+ e- -> Z -> mu+ mu-', spec)).rejects.toThrow(/narrow-width limit does not/);
});

it.each([
  ['e+ e- -> Z Z, Z -> e+ e-', 2, 1 / 2],
  ['e+ e- -> Z Z, Z -> e+ e-, Z -> mu+ mu-', 2, 1],
  ['e+ e- -> Z H, Z -> b b~, H -> b b~', 1, 1],
  ['e+ e- -> Z -> e+ e-', 1, 1],
  ['e+ e- -> Z -> nu_mu nu_mu~ gamma', 2, 1],
  ['e+ e- -> Z Z -> mu+ mu- H', 1, 1],
  ['e+ e- -> W+ W- -> mu+ nu_mu u~ d', 3, 1],
])('gives %s %i diagrams and the symmetry factor %f', (text, diagrams, factor) => {
  expect(generateDiagrams(chain(text), sm)).toHaveLength(diagrams);
  expect(symmetryFactor(chain(text))).toBe(factor);
});

it.each([1e-6, 1e-12, 1e-20])('is production times branching ratio at Γ/M = %f', async (ratio) => {
  const [made, partial] = [await run('e+ e- -> Z H'), await partialWidth('H -> b b~')];
  const total = await run('e+ e- -> Z H, H -> b b~', { set: { 'width.H': `${125 * ratio}GeV` } });
  expect(total.converged).toBe(true);
  expect(total.value / ((made.value * partial) / (125 * ratio))).toBeCloseTo(1, 2);
});
