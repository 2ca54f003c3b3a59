import { Scalar } from './scalar.js';
import { SpinMatrix } from './spinors.js';
import { type HasWave, ScalarArray, waveOf } from './wave.js';

/** A momentum, polarisation or vector current inside a Feynman rule: (t, x, y, z). */
export class FourVector extends ScalarArray {
  /** The Minkowski product, without conjugation. */
  dot(other: FourVector | HasWave<FourVector>): Scalar {
    const { components } = waveOf(other);
    const [t, x, y, z] = this.components.map((a, mu) => a.mul(components[mu]));
    return t.sub(x.add(y).add(z));
  }

  /** The Feynman slash γ^μ a_μ = [[0, a·σ], [a·σ̄, 0]]. */
  slash(): SpinMatrix {
    const [t, x, y, z] = this.components;
    return lightConeSlash(t.add(z), t.sub(z), x.add(y.mul(Scalar.I)), x.sub(y.mul(Scalar.I)));
  }

  /** g_μμ. */
  metric(mu: number): number {
    return mu === 0 ? 1 : -1;
  }
}

/** The slash of a vector from its components t + z, t − z, x + iy and x − iy. */
export function lightConeSlash(
  plus: Scalar,
  minus: Scalar,
  right: Scalar,
  left: Scalar,
): SpinMatrix {
  // prettier-ignore
  return new SpinMatrix([
    0,     0,     minus,       left.neg(),
    0,     0,     right.neg(), plus,
    plus,  left,  0,           0,
    right, minus, 0,           0,
  ]);
}
