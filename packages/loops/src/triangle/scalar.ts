import { clausen, dilogarithm } from '../numbers/dilogarithm.js';
import { next, type TriangleKinematics } from './kinematics.js';
import { TrackedSum } from './tracked-sum.js';

/** ⟨1/F⟩ in closed form, for λ ≠ 0. */
export function scalarTriangle(kinematics: TriangleKinematics): TrackedSum {
  return kinematics.lambda < 0 ? fromAngles(kinematics) : fromDilogarithms(kinematics);
}

/** For λ < 0 the √M are the sides of a triangle with angles θ, and ⟨1/F⟩ = 2 Σ Cl₂(2θ)/√−λ. */
function fromAngles({ M, lambda, largest }: TriangleKinematics): TrackedSum {
  const x = M[next(largest)];
  const y = M[next(next(largest))];
  const root = Math.sqrt(-lambda);
  const alpha = Math.atan(root / (1 - x + y));
  const beta = Math.atan(root / (1 - y + x));
  const exterior = alpha + beta;
  const gamma = exterior < Math.PI / 2 ? -exterior : Math.PI - exterior;
  return new TrackedSum()
    .addReal((2 * clausen(2 * alpha)) / root)
    .addReal((2 * clausen(2 * beta)) / root)
    .addReal((2 * clausen(2 * gamma)) / root);
}

/**
 * For M = (x, y, 1), λ > 0 and ρ = 2/(1 − x − y + √λ), Usyukina and Davydychev's form:
 * √λ ⟨1/F⟩ = 2Li₂(−ρx) + 2Li₂(−ρy) + ln(y/x) ln((1+ρy)/(1+ρx)) + ln ρx ln ρy + π²/3.
 * As |x|, |y| ≤ 1, only ln x and ln y can be complex.
 */
function fromDilogarithms({ M, logM, lambda, largest }: TriangleKinematics): TrackedSum {
  const i = next(largest);
  const j = next(i);
  const x = M[i];
  const y = M[j];
  const root = Math.sqrt(lambda);
  const rho = 2 / (1 - Math.max(x, y) - Math.min(x, y) + root);
  const logRho = Math.log(rho);
  const logX = new TrackedSum(logM[i].re + logRho, logM[i].im);
  const logY = new TrackedSum(logM[j].re + logRho, logM[j].im);
  const asymmetry = Math.log((1 + rho * y) / (1 + rho * x));
  const sum = new TrackedSum(
    logX.re * logY.re - logX.im * logY.im,
    logX.re * logY.im + logX.im * logY.re,
    logX.size * logY.size,
  )
    .add(asymmetry, logY)
    .add(-asymmetry, logX)
    .addReal(2 * dilogarithm(-rho * x))
    .addReal(2 * dilogarithm(-rho * y))
    .addReal(Math.PI ** 2 / 3);
  return new TrackedSum().add(1 / root, sum);
}
