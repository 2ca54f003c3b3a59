import {
  type BatchEvaluator,
  incoming,
  modelOf,
  momenta,
  phaseSpaceLayout,
  processOf,
} from '@qedjs/base';
import { runEvaluator } from '@qedjs/base/internal';
import { BATCH_SIZE } from '../integration/integrand.js';
import { InPhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { pointReader } from '../sampling/packed-momenta.js';
import type { Reaction } from '../sampling/reaction.js';
import { RunningAmplitude } from './running-amplitude.js';
import type { ScaleSetting } from './scale-setting.js';
import type { Member } from './subprocess-groups.js';

/** The α_s of the search for divergences, where it runs. */
const TYPICAL_ALPHA_S = 0.125;

/** The Σ|M|² of the subprocesses with one twin, with its values and their rounding errors in the latest batch. */
export class SharedKernel {
  /** The first subprocess that uses it. */
  readonly reaction: Reaction;
  /** Reads points of the twin. */
  readonly pointAt: ReturnType<typeof pointReader>;
  readonly squares = new Float64Array(BATCH_SIZE);
  /** Relative. */
  readonly errors = new Float64Array(BATCH_SIZE);
  /** Σ|M|² with one α_s for all points: that of the run, unless it runs. */
  readonly fixed: BatchEvaluator;
  /** Present if α_s runs, or is varied. */
  readonly running?: RunningAmplitude;

  private readonly runs: boolean;

  constructor({ reaction, twin }: Member, setting: ScaleSetting, isVaried: boolean) {
    const { scale, setsAlphaS, modelAt } = setting;
    const evaluatorAt = (alphaS: number): BatchEvaluator =>
      runEvaluator(
        new InPhaseSpacePoint(
          processOf(twin),
          modelAt(alphaS),
          phaseSpaceLayout(twin),
          momenta(twin, incoming),
        ),
      );
    const alphaS =
      setsAlphaS && typeof scale === 'number' ? setting.alphaS(scale) : TYPICAL_ALPHA_S;
    const follows = setsAlphaS && modelAt(alphaS) !== modelOf(twin);
    this.reaction = reaction;
    this.pointAt = pointReader(twin);
    this.runs = follows && typeof scale !== 'number';
    this.fixed = follows ? evaluatorAt(alphaS) : runEvaluator(twin);
    if (this.runs || (follows && isVaried)) this.running = new RunningAmplitude(twin, evaluatorAt);
  }

  /** Writes Σ|M|² of the first `count` points, each with its α_s. */
  evaluate(
    batch: Float64Array,
    values: Float64Array,
    count: number,
    couplings: Float64Array,
  ): void {
    const { running } = this;
    if (!running || !this.runs) return this.fixed(batch, values, count);
    running.prepare(batch, count);
    for (let slot = 0; slot < count; slot++) values[slot] = running.at(slot, couplings[slot]);
  }
}
