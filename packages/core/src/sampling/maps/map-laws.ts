import {
  type AbstractModelDefinition,
  AbstractProcessDefinition,
  type AbstractParticleType,
  defineLaws,
  implement,
  incoming,
  incomingParticles,
  mass,
  momenta,
  outgoingParticles,
  type Trial,
} from '@qedjs/base';
import { RandomStream } from '../../numerics/random-stream.js';
import { electron, muon, photon, tau } from '../../particles/species.js';
import { BareModel } from '../beams/beam.js';
import { Collision } from '../collision.js';
import { packMomenta, unpackMomenta } from '../packed-momenta.js';
import { MAP_TESTS, type MapTrial } from './map-faults.js';
import { AbstractPhaseSpaceMap, finalStateMap } from './phase-space-map.js';

type Subjects = [AbstractPhaseSpaceMap, AbstractProcessDefinition?, AbstractModelDefinition?];

/** A final state for a map that is checked without a process. Only its masses matter. */
class TrialProcess extends AbstractProcessDefinition {
  constructor(
    readonly before: readonly AbstractParticleType[],
    readonly after: readonly AbstractParticleType[],
  ) {
    super();
  }
}

implement(AbstractProcessDefinition, TrialProcess, {
  incomingParticles: ({ before }) => before,
  outgoingParticles: ({ after }) => after,
});

const trialProcesses = (): TrialProcess[] =>
  [[electron, electron], [tau]].flatMap((before) =>
    [2, 3, 4, 5, 6].map(
      (count) =>
        new TrialProcess(before, [muon, electron, photon, muon, photon, electron].slice(0, count)),
    ),
  );

/** The map for the first process that it serves, at the energy of the checked point or a random one. */
function trialOf(trial: Trial, ...[subject, given, model = new BareModel()]: Subjects): MapTrial {
  for (const process of given ? [given] : trialProcesses()) {
    const [before, outgoing] = [incomingParticles(process), outgoingParticles(process)].map(
      (side) => side.map((species) => mass(species, model)),
    );
    const threshold = Math.max(...[before, outgoing].map((side) => side.reduce((a, b) => a + b)));
    const collision = new Collision(before);
    if (given && trial.point && before.length === 2)
      collision.set(packMomenta(momenta(trial.point, incoming)));
    else collision.centre(before.length === 1 ? before[0] : trial.uniform(2, 8) * (threshold || 1));
    const legs = { incoming: before, outgoing };
    const beams = unpackMomenta(collision.lab, 0, before.length);
    const map = finalStateMap(subject, { process, model, ...legs, momenta: beams });
    if (!map) continue;
    trial.given('masses', legs);
    const [sqrtS, random] = [trial.given('sqrtS', collision.sqrtS), new RandomStream(trial.seed)];
    return { map, legs, sqrtS, random, points: 10 * trial.samples };
  }
  return trial.skip('It serves none of the final states tried: check it together with a point.');
}

defineLaws<Subjects>(
  AbstractPhaseSpaceMap,
  Object.entries(MAP_TESTS).map(([name, test]) => ({
    name,
    essential: true,
    check(trial, ...subjects) {
      const fault = test(trialOf(trial, ...subjects));
      if (fault) trial.fail(fault);
    },
  })),
);
