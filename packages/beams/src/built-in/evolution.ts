// DGLAP evolution at leading order. For the moments f(N) = ∫ dx x^(N−1) f(x) the equations are linear
// with constant coefficients in t = ∫ α_s/(2π) d ln Q², so they are solved in closed form. One
// integral over N then leads back to x.
import { Complex } from '@qedjs/core';
import { harmonicSum, logGamma } from '../numerics/gamma.js';

/** A term c·xᵃ(1 − x)ᵇ of x·f(x). */
export type Term = readonly [c: number, a: number, b: number];

/** The densities of the gluon, and of the quarks and antiquarks in the order d, u, s, c, b. */
export interface Partons<T> {
  readonly gluon: T;
  readonly quarks: readonly T[];
  readonly antiquarks: readonly T[];
}

const [CF, CA] = [4 / 3, 3];

/** The moment of a density, by Euler's beta function. */
export const momentOf = (terms: readonly Term[], n: Complex): Complex =>
  terms.reduce((sum, [c, a, b]) => {
    const power = n.add(a - 1);
    const log = logGamma(power).add(logGamma(new Complex(b + 1)));
    return sum.add(
      log
        .sub(logGamma(power.add(b + 1)))
        .exp()
        .mul(c),
    );
  }, Complex.ZERO);

/** The evolution by t of the moments of one N, with `nf` active flavours. Heavier quarks stay as they are. */
export function evolution(
  start: Partons<Complex>,
  n: Complex,
  nf: number,
): (t: number) => Partons<Complex> {
  const [s1, below, above] = [harmonicSum(n), n.mul(n.sub(1)), n.mul(n.add(1))];
  const inverse = (z: Complex): Complex => Complex.ONE.div(z);
  const qq = inverse(above).add(1.5).sub(s1.mul(2)).mul(CF);
  const qg = above
    .add(2)
    .div(above.mul(n.add(2)))
    .mul(nf);
  const gq = above
    .add(2)
    .div(above.mul(n.sub(1)))
    .mul(CF);
  const poles = inverse(below).add(inverse(n.add(1).mul(n.add(2))));
  const gg = poles
    .sub(s1)
    .mul(2 * CA)
    .add((11 * CA) / 6 - nf / 3);
  // The singlet matrix is mean + [[half, qg], [gq, −half]], and the second part squares to root².
  const [mean, half] = [qq.add(gg).mul(0.5), qq.sub(gg).mul(0.5)];
  const root = half.mul(half).add(qg.mul(gq)).sqrt();
  const { gluon, quarks, antiquarks } = start;
  const singlet = [...quarks.slice(0, nf), ...antiquarks.slice(0, nf)].reduce((a, b) => a.add(b));
  const intoSinglet = half.mul(singlet).add(qg.mul(gluon));
  const intoGluon = gq.mul(singlet).sub(half.mul(gluon));
  return (t) => {
    const [fast, slow] = [mean.add(root).mul(t).exp(), mean.sub(root).mul(t).exp()];
    const [even, odd] = [fast.add(slow).mul(0.5), fast.sub(slow).div(root.mul(2))];
    const nonSinglet = qq.mul(t).exp();
    const sea = even
      .sub(nonSinglet)
      .mul(singlet)
      .add(odd.mul(intoSinglet))
      .div(2 * nf);
    const evolved = (q: Complex, i: number): Complex => (i < nf ? q.mul(nonSinglet).add(sea) : q);
    return {
      gluon: even.mul(gluon).add(odd.mul(intoGluon)),
      quarks: quarks.map(evolved),
      antiquarks: antiquarks.map(evolved),
    };
  };
}

/**
 * The upper half of a hyperbola that passes to the right of all poles, N = 2.1 + (i sinh s − cosh s + 1)/2.
 * The trapezoidal rule in s converges exponentially on it, and its end serves x up to 0.99.
 */
const [CONTOUR_POINTS, CONTOUR_STEP] = [64, 0.15];
const parameters = Array.from({ length: CONTOUR_POINTS }, (_, k) => (k + 0.5) * CONTOUR_STEP);

/** The values of N at which moments are needed. */
export const contour = parameters.map((s) => new Complex(2.6 - Math.cosh(s) / 2, Math.sinh(s) / 2));

/** Gives x·f(x) at some fractions from the moments on the contour: Im ∫ dN x^(1−N) f(N)/π. */
export function inversion(fractions: readonly number[]): (moments: readonly Complex[]) => number[] {
  const kernels = fractions.map((x) =>
    Float64Array.from(
      parameters.flatMap((s, k) => {
        const slope = new Complex(-Math.sinh(s), Math.cosh(s)).mul(CONTOUR_STEP / (2 * Math.PI));
        const { re, im } = contour[k].sub(1).mul(-Math.log(x)).exp().mul(slope);
        return [im, re];
      }),
    ),
  );
  const parts = new Float64Array(2 * CONTOUR_POINTS);
  return (moments) => {
    moments.forEach(({ re, im }, k) => {
      parts[2 * k] = re;
      parts[2 * k + 1] = im;
    });
    return kernels.map((kernel) => {
      let sum = 0;
      for (let k = 0; k < parts.length; k++) sum += kernel[k] * parts[k];
      return sum;
    });
  };
}
