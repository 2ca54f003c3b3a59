// e⁻e⁺ → γγ, as docs/your-own-process.md has it.
import { CrossSectionInterface, implement, ProcessDefinition } from '@qedjs/base';
import { mass, modelOf, modelParameters, momenta } from '@qedjs/base';
import { allSpins, baseState, incoming, outgoing, propagator } from '@qedjs/base';
import { electron, photon, positron, slashed } from '@qedjs/core';
import { PerturbativeQED } from '@qedjs/processes';

export class Annihilation extends ProcessDefinition {}

implement(ProcessDefinition, Annihilation, {
  incomingParticles: () => [electron, positron],
  outgoingParticles: () => [photon, photon],
});

implement(CrossSectionInterface, [Annihilation, PerturbativeQED], {
  matrixElement(point) {
    const model = modelOf(point);
    const e2 = (4 * Math.PI) / modelParameters(model).alphaInverse.value;
    const [p, q, k1, k2] = momenta(point);

    const us = baseState(electron, incoming, p, allSpins, model);
    const vBars = baseState(positron, incoming, q, allSpins, model);
    const eps1s = baseState(photon, outgoing, k1).map((eps) => slashed(eps));
    const eps2s = baseState(photon, outgoing, k2).map((eps) => slashed(eps));
    const [S1, S2] = [k1, k2].map((k) => propagator(electron, p.sub(k), mass(electron, model)));

    const amplitudes = [];
    for (const eps2 of eps2s) {
      for (const eps1 of eps1s) {
        const direct = eps2.mul(S1).mul(eps1);
        const crossed = eps1.mul(S2).mul(eps2);
        const chain = direct.add(crossed).mul(e2);
        for (const vBar of vBars) for (const u of us) amplitudes.push(vBar.mul(chain).mul(u));
      }
    }
    return amplitudes;
  },
});
