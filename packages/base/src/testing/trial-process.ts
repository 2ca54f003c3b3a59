import type { Trial } from '../interfaces/laws.js';
import { incoming, outgoing } from '../particles/direction.js';
import {
  type AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  phaseSpaceDimension,
} from '../phase-space/layout.js';
import type { AbstractModelDefinition } from '../particles/model.js';
import type { AbstractProcessDefinition } from '../processes/process.js';
import { particles } from '../processes/sides.js';
import { drawIncoming, isRefusal, orRefusal } from './draw-incoming.js';
import { MockParticle, mockBoson, mockFermion, mockScalar } from './mocks/particles.js';
import { MockModel, MockProcess } from './mocks/process.js';
import { methodFor, PhaseSpace } from './phase-space.js';
import { quiet } from './trial.js';

type Layout = AbstractInPhaseSpaceLayout | AbstractOutPhaseSpaceLayout;

/** A layout, with the process and the model that it is tested for if the caller named them. */
export type LayoutSubjects<L> = [L, AbstractProcessDefinition?, AbstractModelDefinition?];

const heavy = new MockParticle('mock parent', 5, 0.5, -1);

/** All masses differ, so a layout that confuses two particles fails. */
const candidates = [[mockFermion, mockScalar], [mockFermion, mockBoson], [heavy]].flatMap(
  (before) => [
    new MockProcess(before, [mockFermion, mockScalar]),
    new MockProcess(before, [mockFermion, mockScalar, mockBoson]),
  ],
);

/** 2 if the layout builds as many momenta as the process has, 1 for another number, 0 for a refusal. */
function fitness(
  trial: Trial,
  layout: Layout,
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): number {
  const side = layout instanceof AbstractOutPhaseSpaceLayout ? outgoing : incoming;
  const attempts = orRefusal(() => {
    if (!(layout instanceof AbstractOutPhaseSpaceLayout))
      return [drawIncoming(trial, process, model, layout)];
    const space = PhaseSpace.draw(trial, process, model, layout);
    return Array.from({ length: 20 }, () =>
      space.momentaAt(space.ranges.map(() => trial.uniform())),
    );
  });
  const built = isRefusal(attempts) ? undefined : attempts.find(Boolean);
  return built ? 1 + Number(built.length === particles(process, side).length) : 0;
}

const chosen = new WeakMap<Trial, AbstractProcessDefinition>();

/** The caller's process and model, or else mock ones: if possible, some that the layout serves. */
export function processAndModelFor(
  trial: Trial,
  ...[layout, process, model = new MockModel()]: LayoutSubjects<Layout>
): [AbstractProcessDefinition, AbstractModelDefinition] {
  if (!methodFor(phaseSpaceDimension, process ?? candidates[0], model, layout))
    trial.skip('It serves only some processes or models: check it together with one of each.');
  if (process) return [process, model];
  const best =
    chosen.get(trial) ??
    candidates.find((one) => fitness(quiet(trial), layout, one, model) === 2) ??
    candidates.find((one) => fitness(quiet(trial), layout, one, model) === 1) ??
    candidates[0];
  chosen.set(trial, best);
  return [trial.given('process', best), model];
}
