import { Complex } from '@qedjs/core';
import { energyOf } from '@qedjs/core/internal';
import type { QuadratureRule } from '@qedjs/core/numerics';
import type { HadronChannel } from './channel.js';

/** A momentum of the discretised integral ∫p²dp/(2π)³ G(p). */
export interface MomentumNode {
  readonly k: Complex;
  /** The propagator times the node's share of the measure. */
  readonly G: Complex;
  /** The off-shell factor exp(−(m₁² − k₁²)²/Λ⁴), or 1 without a cutoff. */
  readonly damping: Complex;
}

const MEASURE = (2 * Math.PI) ** -3;

/** A node whose off-shell factor is below this contributes nothing, as that enters twice. */
const NEGLIGIBLE = 1e-15;

/** The nodes keep this relative distance from q, where the subtraction would cancel. */
const CLEARANCE = 1e-4;

/** p = κ tan x for a rule on (0, π/2), with κ moved a little if a node would sit on the pole. */
function momentumRule(rule: QuadratureRule, scale: number, pole: Complex): QuadratureRule {
  const nodes = rule.nodes.map((x) => scale * Math.tan(x));
  if (nodes.some((p) => pole.sub(p).abs() < CLEARANCE * p))
    return momentumRule(rule, scale * (1 + 3 * CLEARANCE), pole);
  return { nodes, weights: rule.weights.map((w, j) => (scale * w) / Math.cos(rule.nodes[j]) ** 2) };
}

/**
 * The nodes of G = N/(2E₂[(W − E₂)² − E₁²]) = N(Ē + E₂)/(4W E₂(q² − p²)), where Ē is E₂ on shell.
 * `q` is the on-shell momentum on the wanted sheet. With `subtract` it becomes the last node, whose
 * weight is what the rule misses of the pole: N[−iq/(32π²W) + Σ w q²/((2π)³ 2W(p² − q²))].
 */
export function momentumNodes(
  channel: HadronChannel,
  W: Complex,
  q: Complex,
  rule: QuadratureRule,
  subtract: boolean,
): MomentumNode[] {
  const { heavy, light, cutoff, normalization } = channel;
  const pole = q.re < 0 ? q.neg() : q;
  const { nodes, weights } = momentumRule(rule, channel.momentumScale, pole);
  const onShellEnergy = W.mul(W)
    .add(heavy.mass ** 2 - light.mass ** 2)
    .div(W.mul(2));
  const prefactor = new Complex(normalization * MEASURE).div(W.mul(2));
  const result: MomentumNode[] = [];
  let missed = q.mul(new Complex(0, -Math.PI / 2));
  nodes.forEach((p, j) => {
    const k = new Complex(p);
    const E2 = energyOf(k, heavy.mass).re;
    const energySum = onShellEnergy.add(E2);
    const gap = pole.sub(p).mul(pole.add(p));
    missed = missed.sub(q.mul(q).mul(weights[j]).div(gap));
    // (k₁² − m₁²)/Λ², with k₁² − m₁² = 2W(Ē − E₂).
    const virtuality = W.mul(2)
      .mul(gap)
      .div(energySum)
      .div((cutoff ?? Infinity) ** 2);
    const damping = virtuality.mul(virtuality).neg().exp();
    const G = prefactor
      .mul(energySum)
      .mul((weights[j] * p * p) / (2 * E2))
      .div(gap);
    if (damping.abs() > NEGLIGIBLE) result.push({ k, G, damping });
  });
  if (subtract) result.push({ k: pole, G: prefactor.mul(missed), damping: Complex.ONE });
  return result;
}
