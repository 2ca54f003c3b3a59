import { defineLaws } from '../../interfaces/laws.js';
import { incoming, outgoing } from '../../particles/direction.js';
import { charge, isFermion } from '../../particles/particle.js';
import { AbstractPolarization, AbstractSpin } from '../../particles/spin-pol.js';
import {
  AbstractProcessDefinition,
  incomingParticles,
  outgoingParticles,
} from '../../processes/process.js';
import { particles, spinPols } from '../../processes/sides.js';
import { multiplicity } from '../../processes/spin-combinations.js';
import { total } from '../mocks/layouts.js';
import { counted, rounded, shown } from '../wording.js';
import { requireSpecies } from './particles.js';

const sides = [incoming, outgoing];

defineLaws<[AbstractProcessDefinition]>(AbstractProcessDefinition, [
  {
    name: 'lists species on both sides',
    essential: true,
    check(trial, process) {
      for (const side of [incomingParticles, outgoingParticles]) {
        requireSpecies(trial, side.name, side(process));
        if (side(process).length === 0) trial.fail(`${side.name} gives an empty list.`);
      }
    },
  },
  {
    name: 'gives each particle a spin setting of its kind',
    essential: true,
    check(trial, process) {
      for (const side of sides) {
        for (const [i, setting] of spinPols(process, side).entries()) {
          const species = particles(process, side)[i];
          const [wrong, right] = isFermion(species)
            ? [AbstractPolarization, 'spin']
            : [AbstractSpin, 'polarization'];
          if (!(setting instanceof wrong)) continue;
          trial.fail(
            `The ${side} ${species} needs a ${right} or a helicity, not ${shown(setting)}.`,
          );
        }
      }
      multiplicity(process); // throws if synced particles differ in their number of states
    },
  },
  {
    name: 'conserves electric charge',
    check(trial, process) {
      const [before, after] = sides.map((side) =>
        total(particles(process, side).map((species) => charge(species))),
      );
      if (!(Math.abs(before - after) <= 1e-9))
        trial.fail(`The charge is ${rounded(before)} before and ${rounded(after)} after.`);
    },
  },
  {
    name: 'can conserve angular momentum',
    check(trial, process) {
      const fermions = sides
        .flatMap((side) => particles(process, side))
        .filter((s) => isFermion(s));
      if (fermions.length % 2 === 1)
        trial.fail(`It has ${counted(fermions.length, 'fermion')}, and needs an even number.`);
    },
  },
]);
