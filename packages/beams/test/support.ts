import { PartonDensities } from '@qedjs/beams';
import { CenterOfMomentumSystem, GeV, InPhaseSpacePoint } from '@qedjs/core';
import { expect } from 'vitest';

export const at = (process, model, sqrtS) =>
  new InPhaseSpacePoint(process, model, new CenterOfMomentumSystem(), [sqrtS]);

export const expectWithinErrors = ({ value, error }, expected) =>
  expect(Math.abs(value - expected), `${value} ± ${error} for ${expected}`).toBeLessThan(4 * error);

/** Densities of a user's own, with x·f = weight·(1 − x)³·(Q/100 GeV)^growth. */
export class ToyDensities extends PartonDensities {
  name = 'toy';
  flavours = [21, 1, 2, 3, 4, -1, -2, -3, -4];
  scaleRange = [2 * GeV, 1000 * GeV];

  constructor(
    readonly weights,
    readonly growth = 0,
  ) {
    super();
  }

  xf(code, x, Q) {
    return (this.weights[code] ?? 0) * (1 - x) ** 3 * (Q / (100 * GeV)) ** this.growth;
  }

  alphaS(Q) {
    return 0.5 / Math.log(Q / GeV + 1);
  }
}
