import { expect, it } from 'vitest';
import { expectWithinErrors, inRepository, json, readJson, useScratchFolder } from './support.js';

useScratchFolder();

const { cases } = readJson(
  inRepository('integration/cross-package/test/reference/three-body.json'),
);

it.each(cases)(
  'gives $process at $sqrtS, and its events at an efficiency above 10%',
  async ({ process, sqrtS, minPhotonEnergy, picobarn }) => {
    const cuts = minPhotonEnergy ? [`--min-photon-energy=${minPhotonEnergy}`] : [];
    const words = [process, `--sqrt-s=${sqrtS}`, '--precision=2e-3', ...cuts];
    const result = await json('xsec', ...words);
    expect(result.error).toBeLessThan(2e-3 * result.value);
    expectWithinErrors(result, picobarn);
    const { efficiency } = await json('generate', ...words, '--events=2000', '--out=events.lhe');
    expect(efficiency).toBeGreaterThan(0.1);
  },
);
