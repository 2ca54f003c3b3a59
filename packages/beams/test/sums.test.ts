import {
  charge,
  incomingParticles,
  outgoingParticles,
  processString,
  SpeciesSet,
} from '@qedjs/base';
import { assertConforms } from '@qedjs/base/testing';
import { FlavourSum, proton } from '@qedjs/beams';
import {
  ALPHA,
  antiParticle,
  electron,
  estimateCrossSection,
  GeV,
  photon,
  positron,
} from '@qedjs/core';
import { subprocesses } from '@qedjs/core/sampling';
import { gluon, sm, topQuark, upQuark, wPlus, zBoson } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { at, expectWithinErrors } from './support.js';

const { j } = SpeciesSet.standard;
const strong = sm.restrictedTo({ maxOrders: { QED: 0 } });

test('p p -> j j has each partonic reaction once, and few kernels', () => {
  const sum = new FlavourSum([proton, proton], [j, j]);
  const terms = subprocesses(sum, strong);
  // Each of 81 pairs scatters elastically. g g makes 4 pairs, and each of 8 q q~ makes g g or 3 other pairs.
  expect(terms.length).toBe(81 + 4 + 8 * 4);
  const twinOf = (text) => terms.find(({ process }) => processString(process) === text).twin;
  expect(twinOf('s c -> s c')).toBe(twinOf('u d -> u d'));
  expect(twinOf('u u -> u u')).not.toBe(twinOf('u d -> u d'));
  expect(new Set(terms.map(({ twin }) => twin)).size).toBeLessThan(20);
});

test('twins have the amplitudes of their subprocesses, with electroweak couplings too', () => {
  assertConforms(new FlavourSum([proton, proton], [zBoson, j]), sm);
});

test('the order of the final state follows that of the sum', () => {
  const terms = subprocesses(new FlavourSum([proton, proton], [j, wPlus]), sm);
  expect(terms.length).toBe(12);
  for (const { process } of terms) expect(outgoingParticles(process)[1]).toBe(wPlus);
  expect(terms.some(({ process }) => incomingParticles(process)[0] === gluon)).toBe(true);
});

test('e+ e- -> j j by a photon gives R = 10/3', () => {
  const model = sm.with({ alphaInverse: 1 / ALPHA }).restrictedTo({ excluded: [zBoson] });
  const total = estimateCrossSection(
    at(new FlavourSum([positron, electron], [j, j]), model, 10 * GeV),
  );
  const muons = (4 * Math.PI * ALPHA ** 2) / (3 * (10 * GeV) ** 2);
  expectWithinErrors(total, (10 / 3) * muons);
  expectWithinErrors(total.subprocesses[0], 3 * charge(upQuark) ** 2 * muons);
});

test('a sum with no subprocess or too many is refused', () => {
  const listing =
    (outgoing, model = sm) =>
    () =>
      subprocesses(new FlavourSum([proton, proton], outgoing), model);
  expect(listing([wPlus, wPlus])).toThrow(/no choice of flavours conserves charge/);
  expect(listing([topQuark, antiParticle(upQuark)])).toThrow(
    /no choice of flavours has a tree diagram/,
  );
  expect(listing([photon, photon], strong)).toThrow(/has no subprocess/);
  expect(listing(Array(7).fill(j))).toThrow(/the limit is 10000/);
});
