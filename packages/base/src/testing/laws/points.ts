import { defineLaws } from '../../interfaces/laws.js';
import { incoming, outgoing } from '../../particles/direction.js';
import { sameSpecies } from '../../particles/particle.js';
import {
  AbstractParticleStateful,
  momentum,
  particleDirection,
  particleSpecies,
} from '../../particles/stateful.js';
import { AbstractPhaseSpacePoint, processOf } from '../../phase-space/point.js';
import { particles } from '../../processes/sides.js';
import { isFiniteMomentum } from '../mocks/momentum.js';
import { shown } from '../wording.js';

defineLaws<[AbstractParticleStateful]>(AbstractParticleStateful, [
  {
    name: 'has a direction, a species and a finite momentum',
    check(trial, particle) {
      // Each call checks the type of its result.
      particleDirection(particle);
      particleSpecies(particle);
      if (!isFiniteMomentum(momentum(particle)))
        trial.fail(`momentum gives ${shown(momentum(particle))}.`);
    },
  },
]);

defineLaws<[AbstractPhaseSpacePoint]>(AbstractPhaseSpacePoint, [
  {
    name: 'holds the particles of its process',
    check(trial, point) {
      for (const side of [incoming, outgoing]) {
        const [found, species] = [particles(point, side), particles(processOf(point), side)];
        const fits = (particle: AbstractParticleStateful, i: number): boolean =>
          particleDirection(particle).constructor === side.constructor &&
          sameSpecies(particleSpecies(particle), species[i]);
        if (found.length > 0 && !(found.length === species.length && found.every(fits)))
          trial.fail(`Its ${side} side is ${shown(found)}, but its process has ${shown(species)}.`);
      }
    },
  },
]);
