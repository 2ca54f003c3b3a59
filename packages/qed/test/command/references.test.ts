import { expect, it } from 'vitest';
import { expectWithinErrors, inRepository, json, readJson } from './support.js';

const casesOf = (file) => readJson(inRepository(`packages/core/test/reference/${file}`)).cases;

it.each(casesOf('cross-sections.json'))(
  'qed xsec gives $process at $sqrtS me',
  async ({ process, sqrtS, maxAbsCosTheta, picobarn }) => {
    const cuts = maxAbsCosTheta ? [`--max-abs-cos-theta=${maxAbsCosTheta}`] : [];
    const result = await json('xsec', process, `--sqrt-s=${sqrtS}me`, '--precision=1e-3', ...cuts);
    expect(result.unit).toBe('pb');
    expect(result.error).toBeLessThan(1e-3 * result.value);
    expectWithinErrors(result, picobarn);
  },
);

it.each(casesOf('phase-space.json').filter(({ kind }) => kind === 'width'))(
  'qed width gives $process',
  async ({ process, massOverrides = {}, value }) => {
    const masses = Object.entries(massOverrides).map(
      ([name, mass]) => `--set=mass.${name}=${mass}GeV`,
    );
    const result = await json('width', process, '--model=sm', '--set=width.W=0GeV', ...masses);
    expect(result.unit).toBe('GeV');
    expectWithinErrors(result, value);
  },
);
