/** Klein–Nishina in electron masses, for a photon of energy k on an electron at rest. */
export function kleinNishina(k, alpha = 7.2973525643e-3) {
  const [x, log] = [1 + 2 * k, Math.log(1 + 2 * k)];
  const bracket =
    ((1 + k) / k ** 2) * ((2 + 2 * k) / x - log / k) + log / (2 * k) - (1 + 3 * k) / x ** 2;
  return 2 * Math.PI * alpha ** 2 * bracket;
}

/** A typed program that extends base and computes Compton scattering at √s = 3, which is k = 4. */
export const mainJob = (scope) => `
import { AbstractParticle, AbstractParticleType, implement, isAntiParticle, mul } from '${scope}/base';
import {
  type BiSpinor, CenterOfMomentumSystem, electron, estimateCrossSection, gamma5, InPhaseSpacePoint, photon,
} from '${scope}/core';
import { qed, ScatteringProcess } from '${scope}/processes';

class Axion extends AbstractParticleType {}
implement(AbstractParticle, Axion, { mass: () => 1e-3, charge: () => 0 });

export const rotated = (u: BiSpinor): BiSpinor => mul(gamma5(), u);
// @ts-expect-error two columns have no product
export const wrong = (u: BiSpinor) => mul(u, u);

const compton = new ScatteringProcess([electron, photon], [electron, photon]);
const point = new InPhaseSpacePoint(compton, qed, new CenterOfMomentumSystem(), [3]);
export const result = {
  ...estimateCrossSection(point, { precision: 1e-3, seed: 1 }),
  path: compton.amplitude(qed).kernel.path,
  axionIsAnti: isAntiParticle(new Axion()),
};
`;
