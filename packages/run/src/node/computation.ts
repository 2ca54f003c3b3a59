import type { IntegrationChunk, IntegrationState } from '@qedjs/core/internal';
import { EVENTS_PER_CHUNK } from '@qedjs/events/internal';
import type { EventOutput } from '../chunks/event-output.js';
import { askingForCuts } from '../setup/cuts.js';
import type { Run } from '../setup/run.js';
import type { Execution } from '../spec/settings.js';
import type { Checkpoint } from './checkpoint.js';
import type { Progress } from './progress.js';
import type { TaskResult } from './task.js';
import type { Threads } from './threads.js';

/** A round that would take longer than this here is worth a wait in Slurm's queue. */
const LONG_ROUND_MILLISECONDS = 60_000;

/** The means with which a run is computed. */
export interface Resources {
  threads: Threads;
  checkpoint?: Checkpoint;
  /** Present if Slurm is to do the heavy rounds. */
  slurm?: Execution;
  progress?: Progress;
}

/** The number of chunks in the round after `state`. The events are the round after the last. */
export function chunkCount({ integrator, description }: Run, state: IntegrationState): number {
  if (state.phase !== 'done') return integrator.chunkCount(state);
  return Math.ceil((description.events ?? 0) / EVENTS_PER_CHUNK);
}

/** first, first + step, … below end. */
export function everyNth(first: number, step: number, end: number): number[] {
  return Array.from(
    { length: Math.max(0, Math.ceil((end - first) / step)) },
    (_, i) => first + i * step,
  );
}

/** Takes a run through its rounds, finding each chunk in the checkpoint or having it computed. */
export class Computation {
  private millisecondsPerPoint = 0;

  constructor(
    readonly run: Run,
    private readonly resources: Resources,
  ) {}

  /** Some chunks of the round after `state`, in the order given. */
  async *chunks(
    state: IntegrationState,
    indices: readonly number[],
    { output, keep = false }: { output?: EventOutput; keep?: boolean } = {},
  ): AsyncGenerator<TaskResult> {
    const { threads, checkpoint } = this.resources;
    checkpoint?.saveState(state);
    const onCluster = await this.offerToSlurm(state);
    const results = threads.results(this.run, indices.length, (i) => {
      const stored = checkpoint?.find(state.round, indices[i]);
      return { state, index: indices[i], stored, output, keep: keep || (!!checkpoint && !stored) };
    });
    const began = performance.now();
    let done = 0;
    for await (const result of results) {
      const { record, chunk } = result;
      if (record && !checkpoint?.find(chunk.round, chunk.index)) checkpoint?.save(record);
      this.report(state, ++done / indices.length);
      yield result;
    }
    if (!onCluster) this.millisecondsPerPoint = (performance.now() - began) / state.roundPoints;
  }

  /** All chunks of the round after `state`. */
  round(state: IntegrationState, output?: EventOutput): AsyncGenerator<TaskResult> {
    return this.chunks(state, everyNth(0, 1, chunkCount(this.run, state)), { output });
  }

  /** Integrates to the end, or up to the first state for which `stop` holds. */
  async integrate({
    from,
    stop,
  }: {
    from?: IntegrationState;
    stop?: (state: IntegrationState) => boolean;
  } = {}): Promise<IntegrationState> {
    const { integrator, chosen } = this.run;
    let state = from ?? this.resources.checkpoint?.state ?? integrator.start();
    while (state.phase !== 'done' && !stop?.(state)) {
      const parts: IntegrationChunk[] = [];
      for await (const { chunk } of this.round(state))
        if (chunk.integration) parts.push(chunk.integration);
      const before = state;
      state = askingForCuts(chosen, () => integrator.advance(before, parts));
    }
    return state;
  }

  /** Slurm gets what the run is for, events or measuring, and any other round that is long. */
  private async offerToSlurm(state: IntegrationState): Promise<boolean> {
    const { slurm, checkpoint, progress } = this.resources;
    const isPurpose = state.phase === (this.run.generator ? 'done' : 'measuring');
    const isLong = this.millisecondsPerPoint * state.roundPoints > LONG_ROUND_MILLISECONDS;
    if (!slurm || !checkpoint || !(isPurpose || isLong)) return false;
    const { runOnSlurm } = await import('./slurm.js');
    const round = { round: state.round, chunks: chunkCount(this.run, state) };
    await runOnSlurm(checkpoint, round, slurm, (done) => progress?.('Waiting for Slurm', done));
    return true;
  }

  private report(state: IntegrationState, fraction: number): void {
    const { progress } = this.resources;
    if (state.phase === 'done') return progress?.('Generating', fraction);
    const before = this.run.integrator.progress(state);
    const spent = state.adapted.points + state.measured.points;
    progress?.(
      'Integrating',
      spent > 0 ? before * (1 + (fraction * state.roundPoints) / spent) : 0,
    );
  }
}
