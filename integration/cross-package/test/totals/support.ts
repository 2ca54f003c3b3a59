import { CenterOfMomentumSystem, DecayRestSystem, GeV, InPhaseSpacePoint, pb } from '@qedjs/core';
import { qed } from '@qedjs/processes';
import { readFileSync } from 'node:fs';
import { processIn } from '../../../../packages/processes/test/tree/points.js';

export {
  expectWithinErrors,
  moments,
  reference,
} from '../../../../packages/core/test/totals/textbook.js';
export { processIn };

/** A collision in its centre-of-momentum frame or, without an energy, a decay at rest. */
export function pointOf(model, text: string, sqrtS?: number, ...spins) {
  const process = processIn(model, text, ...spins);
  return sqrtS === undefined
    ? new InPhaseSpacePoint(process, model, new DecayRestSystem(), [])
    : new InPhaseSpacePoint(process, model, new CenterOfMomentumSystem(), [sqrtS]);
}

export const photonsAbove = (min: number) => ({
  on: 'energy',
  particles: 'gamma',
  min,
  frame: 'cm',
});

const energyOf = (text: string) =>
  parseFloat(text) * { me: 1, MeV: GeV / 1000, GeV }[text.replace(/[\d.]/g, '')];

export const threeBodyCases = JSON.parse(
  readFileSync(new URL('../reference/three-body.json', import.meta.url), 'utf8'),
).cases.map(({ process, sqrtS, minPhotonEnergy, picobarn }) => ({
  name: `${process} at ${sqrtS}`,
  point: pointOf(qed, process, energyOf(sqrtS)),
  cuts: minPhotonEnergy ? [photonsAbove(energyOf(minPhotonEnergy))] : [],
  sigma: picobarn * pb,
}));
