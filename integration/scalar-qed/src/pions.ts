import { AbstractParticle, defineMethod, implement, isParticle, union } from '@qedjs/base';
import { AntiBoson, antiParticle, Boson, MeV } from '@qedjs/core';

/** The positive pion, as a point-like scalar. */
export class PiPlus extends Boson {}
/** Its antiparticle. */
export class PiMinus extends AntiBoson {}

/** The instance of `PiPlus`. */
export const piPlus = new PiPlus();
/** The instance of `PiMinus`. */
export const piMinus = new PiMinus();

implement(AbstractParticle, union(PiPlus, PiMinus), {
  mass: () => 139.57039 * MeV,
  charge: (pion) => (isParticle(pion) ? 1 : -1),
  spinStates: () => 1,
  particleSymbol: (pion) => (isParticle(pion) ? 'pi+' : 'pi-'),
  pdgCode: (pion) => (isParticle(pion) ? 211 : -211),
});

defineMethod(antiParticle, [PiPlus], () => piMinus);
defineMethod(antiParticle, [PiMinus], () => piPlus);
