import {
  baseState,
  CrossSectionInterface,
  implement,
  incoming,
  modelOf,
  modelParameters,
  momenta,
  outgoing,
  ProcessDefinition,
} from '@qedjs/base';
import { photon } from '@qedjs/core';
import { PerturbativeQED } from '@qedjs/processes';
import { piPlus } from './pions.js';

/** π⁺γ → π⁺γ in scalar QED. */
export class ScalarCompton extends ProcessDefinition {}

implement(ProcessDefinition, ScalarCompton, {
  incomingParticles: () => [piPlus, photon],
  outgoingParticles: () => [piPlus, photon],
});

implement(CrossSectionInterface, [ScalarCompton, PerturbativeQED], {
  // M = 2e² [ε·ε′ − (p·ε)(p′·ε′)/p·k + (p′·ε)(p·ε′)/p·k′]
  matrixElement(point) {
    const e2 = (4 * Math.PI) / modelParameters(modelOf(point)).alphaInverse.value;
    const [p, k, pOut, kOut] = momenta(point);
    const absorbed = baseState(photon, incoming, k);
    return baseState(photon, outgoing, kOut).flatMap((epsOut) =>
      absorbed.map((eps) => {
        const seagull = eps.dot(epsOut);
        const sChannel = (p.dot(eps) * pOut.dot(epsOut)) / p.dot(k);
        const uChannel = (pOut.dot(eps) * p.dot(epsOut)) / p.dot(kOut);
        return 2 * e2 * (seagull - sChannel + uChannel);
      }),
    );
  },
});
