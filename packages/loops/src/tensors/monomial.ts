import { add, div, mul, neg, over, sub, times } from '../numbers/arithmetic.js';
import { type Num, ONE, ZERO } from '../numbers/registers.js';
import { degreeOf, type Face, kinematics, powerOf, type Powers } from './face.js';

/** The lines (i, j) if F = c xᵢxⱼ on this face, with i = j for a square. */
export function onlyTerm({ lines }: Face): readonly [number, number] | undefined {
  let term: [number, number] | undefined;
  for (const i of lines)
    for (const j of lines) {
      if (j > i || kinematics.at(i, j) === ZERO) continue;
      if (term !== undefined) return undefined;
      term = [i, j];
    }
  return term;
}

/** A product of Gamma functions, as lead × ε^(−order) × exp(first × ε − second × ε²/2). */
class GammaProduct {
  order = 0;
  lead = ONE;
  first = ZERO;
  second = ZERO;

  /** Multiplies by Γ(m + aε)/Γ(1 + aε) to the power `sign`. */
  gamma(m: number, a: number, sign: number): void {
    for (let j = 1; j < m; j++) this.factor(j, a, sign);
    for (let j = m; j <= 0; j++) this.factor(j, a, -sign);
  }

  /** Multiplies by (j + aε) to the power `sign`. */
  private factor(j: number, a: number, sign: number): void {
    const lead = j === 0 ? a : j;
    this.lead = sign > 0 ? times(lead, this.lead) : over(this.lead, lead);
    if (j === 0) this.order -= sign;
    if (j === 0 || a === 0) return;
    const ratio = over(times(sign * a, ONE), j);
    this.first = add(this.first, ratio);
    this.second = add(this.second, times(sign, mul(ratio, ratio)));
  }
}

/**
 * U(level, powers) where F = c xᵢxⱼ, as for tadpoles and for massless lines with one scale. With pₗ
 * the power of xₗ in F, it is c^(−ν) Γ(ν) Π Γ(αₗ + 1 − pₗν)/Γ(N + |α| − 2ν). The Gamma functions at 1
 * cancel against r_Γ to the order that the poles need.
 */
export function monomial(i: number, j: number): Face['rule'] {
  return (face: Face, pole: number, level: number, powers: Powers): Num => {
    const nu = face.size - 2 - level;
    const product = new GammaProduct();
    product.gamma(nu, 1, 1);
    for (const line of face.lines) {
      const p = Number(line === i) + Number(line === j);
      product.gamma(powerOf(powers, line) + 1 - p * nu, -p, 1);
    }
    product.gamma(face.size + degreeOf(powers) - 2 * nu, -2, -1);
    const term = product.order - pole;
    if (term < 0) return ZERO;
    let { lead } = product;
    const c = kinematics.at(i, j);
    for (let k = Math.abs(nu); k > 0; k--) lead = nu > 0 ? div(lead, c) : mul(lead, c);
    if (term === 0) return lead;
    const first = add(product.first, neg(kinematics.log(i, j)));
    return mul(lead, term === 1 ? first : times(0.5, sub(mul(first, first), product.second)));
  };
}
