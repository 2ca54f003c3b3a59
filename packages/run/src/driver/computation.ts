import type { IntegrationChunk, IntegrationState } from '@qedjs/core/internal';
import type { EventOutput } from '../chunks/event-output.js';
import { identityOf } from '../chunks/identity.js';
import {
  chunkCount,
  everyNth,
  perform,
  type ChunkContent,
  type ChunkResult,
  type Task,
} from '../chunks/task.js';
import { pause, type TaskBatch } from '../executors/executor.js';
import type { Request } from '../executors/task-server.js';
import type { Run } from '../setup/run.js';
import type { Context } from './context.js';

/** Keeps what a run has finished, so that it can resume. */
export interface ChunkStore {
  /** The state at which the latest iteration began. */
  readonly state?: IntegrationState;
  saveState(state: IntegrationState): void;
  has(round: number, index: number): boolean;
  load(round: number, index: number): ChunkContent | undefined;
  save(round: number, index: number, content: ChunkContent): void;
}

/** What is wanted of some chunks beside their statistics. */
type Wanted = Partial<Pick<Task, 'keep' | 'output'>>;

/** Takes a run through its iterations, finding each chunk in the store or having it computed. */
export class Computation {
  constructor(
    readonly run: Run,
    readonly context: Context,
    private readonly store?: ChunkStore,
  ) {}

  /** Some chunks of the iteration after `state`, in the order given. */
  async *chunks(
    state: IntegrationState,
    indices: readonly number[],
    wanted: Wanted = {},
  ): AsyncGenerator<ChunkResult> {
    const { store, context } = this;
    store?.saveState(state);
    const batch = await this.batchOf(state, indices, wanted);
    let done = 0;
    for await (const answer of context.executor.results(batch)) {
      const result: ChunkResult = answer;
      const index = indices[done++];
      if (store && !store.has(state.round, index)) store.save(state.round, index, result);
      if (state.phase !== 'done') this.report(state, done / indices.length);
      yield result;
      await pause();
      context.signal?.throwIfAborted();
    }
    if (done !== indices.length)
      throw new Error(`The executor gave ${done} results for ${indices.length} tasks.`);
  }

  /** All chunks of the iteration after `state`. */
  iteration(state: IntegrationState, wanted?: Wanted): AsyncGenerator<ChunkResult> {
    return this.chunks(state, everyNth(0, 1, chunkCount(this.run, state)), wanted);
  }

  /** Integrates from a state to the end, or up to the first state for which `stop` holds. */
  async integrate(
    state: IntegrationState = this.store?.state ?? this.run.integrator.start(),
    stop?: (state: IntegrationState) => boolean,
  ): Promise<IntegrationState> {
    while (state.phase !== 'done' && !stop?.(state)) {
      const parts: IntegrationChunk[] = [];
      for await (const { integration } of this.iteration(state))
        if (integration) parts.push(integration);
      state = this.run.advance(state, parts);
    }
    return state;
  }

  private async batchOf(
    state: IntegrationState,
    indices: readonly number[],
    { keep = false, output }: { keep?: boolean; output?: EventOutput },
  ): Promise<TaskBatch> {
    const { run, store, context } = this;
    const encode = output?.format && (await context.encoder());
    const taskAt = (i: number): Task => {
      const stored = store?.load(state.round, indices[i]);
      return { state, index: indices[i], stored, output, keep: keep || (!!store && !stored) };
    };
    return {
      count: indices.length,
      signal: context.signal,
      warn: context.warn,
      request: (i): Request => ({
        description: run.description,
        identity: identityOf(run),
        task: taskAt(i),
      }),
      performHere: (i) => perform(run, taskAt(i), encode),
    };
  }

  /** Reports the progress of the integration, of whose coming iteration a `share` is done. */
  private report(state: IntegrationState, share: number): void {
    const { run, context } = this;
    if (!context.onProgress) return;
    const spent = state.adapted.points + state.measured.points;
    if (spent === 0) return context.onProgress({ stage: 'integrating', fraction: 0 });
    const fraction = run.integrator.progress(state) * (1 + (share * state.roundPoints) / spent);
    const { value, error } = run.result(state);
    context.onProgress({
      stage: 'integrating',
      fraction: Math.min(1, fraction),
      total: { value, error },
    });
  }
}
