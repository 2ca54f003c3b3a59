import { implement } from '@qedjs/base';
import { twoBodyMomentum } from '@qedjs/core';
import { AbstractPhaseSpaceMap } from '@qedjs/core/sampling';

const TAU = 2 * Math.PI;

/** Two outgoing particles, spread evenly in pseudorapidity. That follows a cross section ∝ 1/sin²θ. */
export class RapidityMap extends AbstractPhaseSpaceMap {
  constructor(
    /** The largest |η| that it draws. The other channels cover the rest. */
    readonly reach = 8,
  ) {
    super();
  }
}

implement(AbstractPhaseSpaceMap, RapidityMap, {
  finalStateMap({ reach }, { outgoing }) {
    if (outgoing.length !== 2) return undefined;
    const [m1, m2] = outgoing;
    return {
      dimension: 2,
      place(u, sqrtS, p) {
        const q = twoBodyMomentum(sqrtS, m1, m2);
        const eta = reach * (2 * u[0] - 1);
        const [pt, pz] = [q / Math.cosh(eta), q * Math.tanh(eta)];
        const [px, py] = [pt * Math.cos(TAU * u[1]), pt * Math.sin(TAU * u[1])];
        p.set([Math.hypot(m1, q), px, py, pz, Math.hypot(m2, q), -px, -py, -pz]);
        return true;
      },
      locate(p, sqrtS, u) {
        const eta = Math.asinh(p[3] / Math.hypot(p[1], p[2]));
        u[0] = (eta / reach + 1) / 2;
        u[1] = (Math.atan2(p[2], p[1]) / TAU + 1) % 1;
        if (Math.abs(eta) > reach) return 0;
        // dΦ = q/(4π√s) · d cos θ/2 · dφ/2π, and d cos θ = 2·reach·du/cosh²η.
        return (2 * TAU * sqrtS * Math.cosh(eta) ** 2) / (twoBodyMomentum(sqrtS, m1, m2) * reach);
      },
    };
  },
});
