// The getters and transformations of a vector that is being recorded. Those of base compute with
// plain numbers, and have the same conventions at rest and on the z axis.
import * as base from '@qedjs/base';
import {
  type AbstractFourMomentum,
  type AbstractLorentzVector,
  defineMethod,
  refineMethod,
  transform,
  union,
} from '@qedjs/base';
import { formula, real, type Real } from '@qedjs/compiler/internal';
import { SLorentzVector } from '../dirac/lorentz-vector.js';
import { fourVectorOf } from '../dirac/vector-values.js';
import { directionOf } from '../lines/direction.js';
import {
  isRecordedVector,
  momentumOf,
  RecordedMomentum,
  SFourMomentum,
  vectorValues,
} from '../lorentz/four-momentum.js';
import { realOf } from '../numerics/stand-ins.js';
import { Boost } from '../transformations/boost.js';
import { Rotation } from '../transformations/rotation.js';

const { abs, add, atan2, call, div, mul, neg, select, sqrt, sub, sum, sumOfSquares } = real;

type Quantity = (p: readonly Real[]) => Real;

const signedRoot = (x: Real): Real => select(x, sqrt(abs(x)), neg(sqrt(abs(x))));
const rho2: Quantity = (p) => sumOfSquares(p.slice(1));
const pt2: Quantity = (p) => sumOfSquares(p.slice(1, 3));
const mass2: Quantity = (p) => sub(mul(p[0], p[0]), rho2(p));
const mt2: Quantity = ([t, , , z]) => mul(add(t, z), sub(t, z));

const quantities = {
  getMagnitude2: rho2,
  getMagnitude: (p) => sqrt(rho2(p)),
  getInvariantMass2: mass2,
  getInvariantMass: (p) => signedRoot(mass2(p)),
  getTransverseMomentum2: pt2,
  getTransverseMomentum: (p) => sqrt(pt2(p)),
  getTransverseMass2: mt2,
  getTransverseMass: (p) => signedRoot(mt2(p)),
  getPlus: ([t, , , z]) => mul(0.5, add(t, z)),
  getMinus: ([t, , , z]) => mul(0.5, sub(t, z)),
  getBeta: (p) => div(sqrt(rho2(p)), p[0]),
  getGamma: (p) => div(abs(p[0]), sqrt(mass2(p))),
  getRapidity: ([t, , , z]) => call(Math.atanh, div(z, t)),
  getEta: (p) => {
    const onAxis = select(p[3], 1e11, select(neg(p[3]), -1e11, 0));
    return select(pt2(p), call(Math.asinh, div(p[3], sqrt(pt2(p)))), onAxis);
  },
  getTheta: (p) => atan2(sqrt(pt2(p)), p[3]),
  getPhi: ([, x, y]) => atan2(y, x),
  getCosTheta: (p) => directionOf(fourVectorOf(p)).cosTheta.re,
  getCosPhi: (p) => directionOf(fourVectorOf(p)).cosPhi.re,
  getSinPhi: (p) => directionOf(fourVectorOf(p)).sinPhi.re,
} satisfies Partial<Record<keyof typeof base, Quantity>>;

const matrixTimesVector = formula([16, 4], (columns, p) =>
  p.map((_, mu) => sum(p.map((x, nu) => mul(columns[4 * nu + mu], x)))),
);

let areDefined = false;

/** Adds the methods before the first trace, so that a program without one starts sooner. */
export function defineRecordedKinematics(): void {
  if (areDefined) return;
  areDefined = true;
  for (const [name, quantity] of Object.entries<Quantity>(quantities)) {
    const run = formula([4], (p) => [quantity(p)]);
    const getter = base[name as keyof typeof quantities];
    refineMethod(getter, [union(RecordedMomentum, SLorentzVector)], (next, v) =>
      isRecordedVector(v) ? realOf(run(vectorValues(v as AbstractLorentzVector<number>))) : next(v),
    );
  }

  // A boost or rotation that is the same at every point acts as the matrix of its images of unit vectors.
  for (const type of [Boost, Rotation]) {
    defineMethod(transform, [type, RecordedMomentum], (transformation, p) => {
      const columns = [0, 1, 2, 3].flatMap((nu) => {
        const unit = SFourMomentum.from([0, 1, 2, 3].map((mu) => +(mu === nu)));
        return (transform(transformation, unit) as AbstractFourMomentum).toArray();
      });
      return momentumOf(matrixTimesVector(columns, p.recorded));
    });
  }
}
