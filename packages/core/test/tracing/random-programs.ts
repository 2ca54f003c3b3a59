import * as base from '@qedjs/base';
import {
  add,
  baseState,
  Helicity,
  incoming,
  mdot,
  mul,
  outgoing,
  propagator,
  sub,
} from '@qedjs/base';
import * as core from '@qedjs/core';
import { Complex, div, gamma, gamma5, RandomStream, Scalar, slashed } from '@qedjs/core';
import { expect } from 'vitest';
import { beamsWith, randomPoints, worstDifference } from './support.js';

const { electron, photon, positron, SFourMomentum } = core;

class Heavy extends core.MajoranaBoson {}
base.implement(base.AbstractParticle, Heavy, {
  ...{ mass: () => 1.5, charge: () => 0, spin: () => 1, width: () => 0.2 },
});
const heavy = new Heavy();

const GETTERS = ['getMass2', 'getPt', 'getRho', 'getCosTheta', 'getPhi', 'getTheta', 'getSinPhi'];
const OF_HEAVY = ['getMass', 'getMt', 'getEta', 'getRapidity', 'getBeta', 'getGamma', 'getPlus'];

/** The operations of the public algebra, by the kind of their result. `any` picks an earlier value. */
function operations(any, one, [p, q, k, kHeavy], representation) {
  const conventions = { representation };
  const spin = () => one([base.spinUp, base.spinDown, new Helicity(0.5), new Helicity(-0.5)]);
  const positive = () => add(any('complex').abs2(), 1);
  const shared = (kind) => [
    () => any(kind).add(any(kind)),
    () => sub(any(kind), mul(0.3, any(kind))),
    () => mul(any('complex'), any(kind)),
    () => any(kind).scale(any('real')).neg(),
    () => div(any(kind), positive()),
    () => any(kind).div(new Complex(positive(), any('real'))),
    () => any(kind).conj(),
  ];
  return {
    real: [
      () => any('momentum').dot(any('momentum')),
      () => base[one(GETTERS)](one([k, kHeavy, k.add(p)])),
      () => base[one(OF_HEAVY)](kHeavy),
      () => sub(mul(any('real'), any('real')), any('momentum').pz),
      () => core.realSqrt(positive()),
      () => core.mapReal(any('real'), Math.sin),
      () => core.ifPositive(k.px, any('real'), any('real')),
      () => core.twoBodyMomentum(add(positive(), 2), 1, 0.5),
      () => propagator(photon, p.sub(k), 3),
      () => core.leviCivitaProduct(p, q, k, new SFourMomentum(0.3, 1, 2, 3)),
      () => new Complex(positive(), any('real')).arg(),
      () => any(one(['column', 'matrix'])).norm(),
    ],
    complex: [
      () => any('row').mul(any('column')),
      () => any('matrix').trace(),
      () => Complex.from(mdot(any('vector'), any(one(['vector', 'momentum'])))),
      () => Complex.I.mul(any('complex')).sub(any('real')).conj(),
      () => div(any('real'), new Complex(positive(), any('real'))),
      () => Complex.polar(any('real'), k.py).add(any('complex')),
      () => new Complex(k.px, k.py)[one(['exp', 'log', 'sqrt'])](),
      () => core.complexSqrt(k.pz),
      () => Scalar.from(any('complex')).mul(any('real')).toComplex(),
      () => propagator(heavy, any('momentum'), 1.5, positive()),
      () => any('vector').toWave().dot(any('momentum')).toComplex(),
    ],
    momentum: [
      () => any('momentum').add(any('momentum').mul(0.4)),
      () => new SFourMomentum(1, 2, 3, 4).sub(any('momentum')).div(positive()),
      () => new SFourMomentum(any('real'), k.px, 0, 1).neg(),
      () => SFourMomentum.onShell(2, k.px, any('real'), 0),
      () => SFourMomentum.sum([p, k]),
      () => one([new core.Boost(0.1, 0.5, 0), new core.Rotation('x', 1)]).apply(any('momentum')),
    ],
    vector: [
      () => baseState(photon, outgoing, k, one([base.polX, base.polY, new Helicity(1)])),
      () => baseState(heavy, outgoing, kHeavy, new Helicity(one([-1, 0, 1]))),
      () => any('row').mul(gamma(representation)).mul(any('column')),
      () => propagator(heavy, any('momentum'), {}).dot(any('vector')),
      () => any('vector').mul(any('complex')).add(any('momentum')).conj(),
      () => core.leviCivitaVector(any('vector'), k, p),
    ],
    column: [
      ...shared('column'),
      () => baseState(electron, incoming, p, spin(), conventions),
      () => core.uVectorSpinor(kHeavy, 1.5, one([0.5, -1.5]), conventions).dot(any('vector')),
      () => any('matrix').mul(any('column')),
      () => any('row').adjoint(representation),
    ],
    row: [
      ...shared('row'),
      () => baseState(positron, incoming, q, spin(), conventions),
      () => any('row').mul(any('matrix')),
      () => any('column').adjoint(representation),
      () => any('column').dagger(),
    ],
    matrix: [
      ...shared('matrix'),
      () => any(one(['vector', 'momentum'])).slash(representation),
      () => any('matrix').mul(any('matrix')).sub(any('complex')),
      () => any('matrix').mul(gamma5(representation).add(0.4)),
      () => propagator(electron, any('momentum'), 2, 0.7, representation),
      () => gamma(representation).mul(any('matrix')).dot(gamma(representation)),
      () => any('column').mul(any('row')),
      () => any('matrix').adjoint(representation).transpose(),
    ],
  };
}

/** The same seed gives the same program at every point. */
const randomProgram = (seed) => (point) => {
  const random = new RandomStream(seed);
  const one = (list) => list[Math.floor(random.uniform() * list.length)];
  const representation = one([undefined, undefined, core.chiralRepresentation]);
  const all = base.momenta(point);
  const [p, q, k] = all;
  const pools = {
    ...{ real: [0.7, p.dot(k)], complex: [new Complex(0.2, -1)], momentum: [...all] },
    vector: [baseState(photon, outgoing, k, base.polX)],
    column: [...baseState(electron, incoming, p, base.allSpins, { representation })],
    row: [...baseState(positron, incoming, q, base.allSpins, { representation })],
    matrix: [slashed(k, representation)],
  };
  const table = operations((kind) => one(pools[kind].slice(-3)), one, all, representation);
  for (let step = 0; step < 30; step++) {
    const kind = one(Object.keys(table));
    pools[kind].push(one(table[kind])());
  }
  const last = (kind) => pools[kind].at(-1);
  const chain = last('row').mul(last('matrix')).mul(last('column'));
  const terms = [chain, last('complex'), mdot(last('vector'), last('momentum')), last('real')];
  return terms.reduce((sum, z) => add(sum, Complex.from(z).abs2()), 1);
};

/** Checks that the program of a seed is compiled, and agrees with its plain evaluation. */
export function expectTracedProgram(seed) {
  const beams = beamsWith({ squaredMatrixElement: randomProgram(seed) }, [photon, heavy]);
  const { path, reason, cause } = core.tracingOf(beams);
  expect(path, cause?.stack ?? reason).toBe('simd');
  expect(worstDifference(randomPoints(beams, 5, seed))).toBeLessThan(1e-9);
}
