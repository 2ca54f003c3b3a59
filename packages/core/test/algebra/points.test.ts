import {
  AbstractInPhaseSpacePoint,
  AbstractOutPhaseSpacePoint,
  baseState,
  generateMomenta,
  implement,
  incoming,
  InvalidInputError,
  isInPhaseSpace,
  momenta,
  momentum,
  outgoing,
  phaseSpaceDefinition,
  PhasespaceDefinitionInterface,
  propagator,
  unknownDirection,
} from '@qedjs/base';
import { pxPyPlusMinus, toCoordinates } from '@qedjs/base/lorentz';
import {
  Boost,
  CenterOfMomentumFrame,
  CoordinateMap,
  CoordinateMapCached,
  DecayRestSystem,
  electron,
  InPhaseSpacePoint,
  muon,
  OffShellDecaySystem,
  OutPhaseSpacePoint,
  ParticleStateful,
  PhasespaceDefinition,
  phasespaceDefinitionOf,
  PhaseSpacePoint,
  photon,
  SFourMomentum,
  SphericalCoordinateSystem,
  TwoBodyRestSystem,
} from '@qedjs/core';
import { decodeJson, fourMomentumCodec, particleCodec, pointCodec } from '@qedjs/core/codecs';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Reaction, scattering, Sharing, Vacuum, vacuum } from './mocks.js';
import { expectNear } from './support.js';

const layout = new Sharing(new TwoBodyRestSystem());
const setting = [scattering, vacuum, layout] as const;
const before = [new SFourMomentum(1, 0, 0, 0), new SFourMomentum(3, 0, 0, 3)];
const after = [new SFourMomentum(1, 0, 0, 0.75), new SFourMomentum(3, 0, 0, 2.25)];
const stateful = (direction, [p, k]) => [
  new ParticleStateful(direction, electron, p),
  new ParticleStateful(direction, photon, k),
];
const point = new PhaseSpacePoint(...setting, before, after);
const inPoint = new InPhaseSpacePoint(...setting, 3);
const outPoint = new OutPhaseSpacePoint(...setting, after);

test('particles, momenta and coordinates give the same point', () => {
  for (const other of [
    new PhaseSpacePoint(...setting, stateful(incoming, before), stateful(outgoing, after)),
    new PhaseSpacePoint(...setting, [3], [0.25]),
    new PhaseSpacePoint(...setting, before, [0.25]),
    new PhaseSpacePoint(...setting, [3, 0.25]),
    new PhaseSpacePoint(...setting, [...before, ...after]),
  ])
    expect(other).toEqual(point);
  expect(momenta(point)).toEqual([...before, ...after]);
  expect(momentum(point, outgoing, photon)).toBe(after[1]);
});

test('a point is an in-point and an out-point by the sides that it has', () => {
  const kinds = [point, inPoint, outPoint].map((p) => [
    p instanceof AbstractInPhaseSpacePoint,
    p instanceof AbstractOutPhaseSpacePoint,
  ]);
  expect(kinds.flat()).toEqual([true, true, true, false, false, true]);
});

test('a decay needs no in-coordinates, and is physical off shell too', () => {
  const decay = new Reaction([electron], [photon, photon]);
  const atRest = [decay, vacuum, new Sharing(new DecayRestSystem())] as const;
  expect(momenta(new InPhaseSpacePoint(...atRest))).toEqual([before[0]]);
  expect(momenta(new PhaseSpacePoint(...atRest, [0.5]))).toHaveLength(3);
  const photons = [1, -1].map((sign) => new SFourMomentum(2, 0, 0, 2 * sign));
  expect(new OutPhaseSpacePoint(...atRest, photons).incoming).toEqual([]);
  const offShell = (W) => new PhaseSpacePoint(decay, vacuum, new OffShellDecaySystem(), W, photons);
  expect([4, 5].map((W) => isInPhaseSpace(offShell(W)))).toEqual([true, false]);
});

test.each([
  [() => new PhaseSpacePoint(...setting, [before[0]], after), /2 incoming particles, but got 1/],
  [() => new InPhaseSpacePoint(...setting, stateful(outgoing, before)), /an incoming electron/],
  [() => new InPhaseSpacePoint(...setting, stateful(incoming, before).reverse()), /position 1/],
  [() => new PhaseSpacePoint(...setting, [], []), /needs particles/],
  [() => new PhaseSpacePoint(...setting, [3]), /both sides/],
  [() => new PhaseSpacePoint(...setting, [3], [0.1, 0.2]), /takes 1 coordinate/],
  [() => new PhaseSpacePoint(...setting, [], [0.1]), /need the incoming side/],
  [() => new PhaseSpacePoint(scattering, vacuum, layout.inLayout, [3], [0.1]), /an in-layout/],
  [() => new InPhaseSpacePoint(scattering, Vacuum as never, layout, 3), /class Vacuum itself/],
  [() => new ParticleStateful(incoming, electron, [1, 0, 0, 0] as never), /four-momentum/],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(InvalidInputError);
  expect(attempt).toThrow(message);
});

test('a boost maps all momenta of a point and keeps the rest', () => {
  const boost = new Boost(0.1, 0.2, 0.3);
  for (const original of [point, inPoint, outPoint]) {
    const boosted = boost.apply(original);
    expect([boosted.constructor, boosted.layout]).toEqual([original.constructor, layout]);
    expect(momenta(boosted)).toEqual(momenta(original).map((p) => boost.apply(p)));
  }
  const particle = boost.apply(point.incoming[1]);
  expect(particle.species).toBe(photon);
  expectNear(particle.momentum, boost.apply(before[1]), 0);
});

test('a vector in other coordinates works wherever a momentum does', () => {
  const foreign = before.map((p) => toCoordinates(p, pxPyPlusMinus));
  expect(new PhaseSpacePoint(...setting, foreign, after)).toEqual(point);
  const boost = Boost.fromRestFrame(toCoordinates(after[0], pxPyPlusMinus));
  expect(boost.apply(foreign[1])).toEqual(boost.apply(before[1]));
  expect(baseState(electron, incoming, foreign[0])).toEqual(
    baseState(electron, incoming, before[0]),
  );
  expect(propagator(electron, foreign[1])).toEqual(propagator(electron, before[1]));
});

test('coordinate maps', () => {
  expect(new CoordinateMap(scattering, vacuum, layout.inLayout).apply([3])).toEqual(before);
  expect(new CoordinateMap(...setting).apply([3], [0.25])).toEqual([before, after]);
  expect(new CoordinateMapCached(scattering, vacuum, layout.inLayout, [3]).apply()).toEqual(before);
  expect(new CoordinateMapCached(...setting, [3]).apply([0.25])).toEqual(after);
});

test("a user's phase-space definition serves as a layout", () => {
  const type = phasespaceDefinitionOf(SphericalCoordinateSystem, CenterOfMomentumFrame);
  implement(PhasespaceDefinitionInterface, [Reaction, Vacuum, type], {
    generateIncomingMomenta: (_p, _m, _d, [omega]) => [before[0], before[1].mul(omega)],
    generateOutgoingMomenta: (_p, _m, _d, [omega], [a, b]) =>
      [a, b].map((c) => after[0].mul(c * omega)),
  });
  const definition = new PhasespaceDefinition(
    new SphericalCoordinateSystem(),
    new CenterOfMomentumFrame(),
  );
  const older = [scattering, vacuum, definition] as const;
  const [first] = [2, 5].map((omega) => new CoordinateMapCached(...older, [omega]));
  expect(first.apply([1, 3]).map((p) => p.E)).toEqual([2, 6]);
  const built = new PhaseSpacePoint(...older, [2], [1, 3]);
  expect(momenta(built)).toEqual(generateMomenta(...older, [2], [1, 3]).flat());
  expect(phaseSpaceDefinition(built)).toBe(definition);
  expect(() => new PhaseSpacePoint(...older, before, [1, 3])).toThrow(/in-coordinates/);
});

test('a point prints its setting and particles', () => {
  expect(inspect(inPoint)).toBe(`Reaction in Vacuum, Sharing
  incoming electron: SFourMomentum(1, 0, 0, 0)
  incoming photon: SFourMomentum(3, 0, 0, 3)`);
});

describe('JSON', () => {
  const codec = pointCodec(...setting);

  test('keeps momenta, particles and points to the last bit', () => {
    const p = SFourMomentum.onShell(Math.PI, 1 / 3, -1e-300, 1e15);
    const particle = new ParticleStateful(unknownDirection, muon, p);
    expect(decodeJson(fourMomentumCodec, JSON.stringify(p))).toStrictEqual(p);
    expect(decodeJson(particleCodec(), JSON.stringify(particle))).toStrictEqual(particle);
    for (const original of [point, inPoint, outPoint]) {
      expect(decodeJson(codec, JSON.stringify(original))).toStrictEqual(original);
      expect(decodeJson(codec, codec.encode(original))).toStrictEqual(original);
    }
  });

  const stored = readFileSync(new URL('../fixtures/point-v1.json', import.meta.url), 'utf8');

  test('of version 1 opens, with a byte-order mark too', () => {
    for (const text of [stored, `\uFEFF${stored}`])
      expect(isInPhaseSpace(decodeJson(codec, text))).toBe(true);
  });

  test.each([
    ['"version": 1', '"version": 2', /at version: expected 1, but found 2/],
    ['[1, 0, 0, 1]', '[1, 0, null, 1]', /at incoming.1.momentum: expected four finite numbers/],
    ['"gamma"', '"gama"', /incoming.1.species: "gama" is not one of e-, gamma/],
    ['"gamma"', '"e-"', /needs an incoming photon/],
    ['}', '', /not JSON/],
  ])('with %s changed to %s is refused with the cause', (from, to, message) => {
    expect(() => decodeJson(codec, stored.replace(from, to))).toThrow(message);
  });
});
