// What a shower needs beside momenta and colours: helicities, resonances and their lifetimes. They are
// drawn for a whole chunk at a time, from random streams of their own, so they change no momentum.
import {
  type AbstractParticleType,
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  InvalidInputError,
  modelOf,
  outgoingParticles,
  pdgCode,
  processOf,
  processString,
  spin,
  width,
} from '@qedjs/base';
import { barn } from '@qedjs/core';
import { collisionOf, memoized, settingOf, streamOf } from '@qedjs/core/internal';
import { type EventSource, subprocesses } from '@qedjs/core/sampling';
import type { EventChunk } from '../record/event-chunk.js';
import { UNKNOWN_HELICITY } from '../record/event-record.js';
import { among } from '../record/resonances.js';
import { EventAmplitude, type SubprocessEvents } from './event-amplitude.js';
import type { EventShape } from './event-collector.js';
import type { GeneratorOptions } from './generator-options.js';
import { HelicitySampler } from './helicity-sampler.js';
import { ResonanceSampler } from './resonance-sampler.js';
import { resonantLines } from './resonant-lines.js';

/** In 1/me. A barn is 10⁻²² mm². */
const MILLIMETRE = Math.sqrt(1e22 * barn);
/** A resonance gets a lifetime if its mean cτ exceeds this many millimetres. */
const MIN_DECAY_LENGTH = 1e-6;
const TAU_CODE = 15;

/** A resonance as the events of one subprocess list it. */
interface Listed {
  readonly species: AbstractParticleType;
  readonly pdgId: number;
  readonly products: number;
  /** The mean cτ in millimetres, or 0. */
  readonly decayLength: number;
}

/** Adds helicities and resonances to the chunks of a run. */
export class EventCompleter {
  /** For each subprocess. Those with one twin share theirs. */
  private readonly amplitudes: readonly EventAmplitude[];
  /** It is given if the beams fix it. */
  private readonly sqrtS?: number;

  constructor(
    private readonly point: AbstractPhaseSpacePoint,
    private readonly source: EventSource,
    private readonly shapes: readonly EventShape[],
    private readonly options: GeneratorOptions,
  ) {
    const { helicities, incoming } = options;
    const model = modelOf(point);
    const twins = new Map(subprocesses(processOf(point), model).map((t) => [t.process, t.twin]));
    const amplitudeOf = memoized(
      (one: AbstractProcessDefinition) => new EventAmplitude(one, point),
    );
    // The amplitudes in a background field are not those of free particles.
    const processes = source.background ? [] : source.subprocesses;
    this.amplitudes = processes.map((process) => amplitudeOf(twins.get(process) ?? process));
    if (processes.length > 0 && ![incoming].flat().some(Boolean))
      this.sqrtS = collisionOf(settingOf(point)).sqrtS;
    if (helicities === 'all') this.refuseWithoutHelicities();
  }

  /** The species of the resonances that events may list. */
  get species(): AbstractParticleType[] {
    const lists = this.amplitudes.map((_, subprocess) => this.listed(subprocess));
    return [...new Set(lists.flat().map(({ species }) => species))];
  }

  /** The arrays that a chunk gains. */
  arraysFor(chunk: EventChunk, seed: number): Partial<EventChunk> {
    const { count, momenta, colours, index } = chunk;
    if (this.amplitudes.length === 0) return {};
    const [firsts, groups] = [new Int32Array(count + 1), new Map<number, number[]>()];
    for (let event = 0; event < count; event++) {
      const subprocess = chunk.subprocesses?.[event] ?? 0;
      const particles = this.shapes[subprocess].legs.length + (chunk.extraCounts?.[event] ?? 0);
      firsts[event + 1] = firsts[event] + particles;
      if (!groups.get(subprocess)?.push(event)) groups.set(subprocess, [event]);
    }
    const parts = (purpose: 'helicities' | 'resonances'): [number, SubprocessEvents][] => {
      const uniforms = streamOf(seed, purpose, index).fill(new Float64Array(count));
      return [...groups].map(([i, events]) => [i, { events, firsts, uniforms, momenta, colours }]);
    };
    const some = (test: (subprocess: number) => unknown): boolean => [...groups.keys()].some(test);
    return {
      ...(some((i) => this.helicitySampler(i)) && this.helicitiesOf(chunk, parts('helicities'))),
      ...(some((i) => this.listed(i).length) &&
        this.resonancesOf(chunk, parts('resonances'), seed)),
    };
  }

  private refuseWithoutHelicities(): void {
    const lacking = this.source.subprocesses.find(
      (_, i) => !this.amplitudes[i] || !this.helicitySampler(i),
    );
    if (lacking)
      throw new InvalidInputError(
        `No helicities can be drawn for ${processString(lacking)}. That needs a process in vacuum ` +
          'whose amplitude takes its states from spinPolsIter, with at most 256 combinations if it is a formula.',
      );
  }

  private helicitiesOf(
    chunk: EventChunk,
    parts: [number, SubprocessEvents][],
  ): Partial<EventChunk> {
    const helicities =
      chunk.helicities ?? new Int8Array(chunk.momenta.length / 4).fill(UNKNOWN_HELICITY);
    const { mothers } = chunk;
    for (const [subprocess, part] of parts) {
      const { legs } = this.shapes[subprocess];
      legs.forEach(({ helicity }, leg) => {
        if (helicity !== undefined)
          for (const event of part.events) helicities[part.firsts[event] + leg] = helicity;
      });
      this.helicitySampler(subprocess)?.draw(part, helicities);
      // A beam particle that radiated keeps its helicity.
      legs.forEach(({ incoming, pdgId }, leg) => {
        if (!mothers || !incoming || pdgId !== pdgCode(this.source.beams[leg].species)) return;
        for (const event of part.events) {
          const first = part.firsts[event];
          if (mothers[first + leg])
            helicities[first + mothers[first + leg] - 1] = helicities[first + leg];
        }
      });
    }
    return { helicities };
  }

  private resonancesOf(
    { count, index }: EventChunk,
    parts: [number, SubprocessEvents][],
    seed: number,
  ): Partial<EventChunk> {
    const found: { event: number; resonance: Listed; mass: number }[] = [];
    const resonanceCounts = new Uint8Array(count);
    for (const [subprocess, part] of parts) {
      const listed = this.listed(subprocess);
      this.resonanceSampler(this.amplitudes[subprocess])?.draw(part, (event, line, mass) => {
        found.push({ event, resonance: listed[line], mass });
        resonanceCounts[event]++;
      });
    }
    if (found.length === 0) return {};
    const [resonancePdgIds, resonanceProducts] = [0, 1].map(() => new Int32Array(found.length));
    const [resonanceMasses, resonanceLifetimes] = [0, 1].map(() => new Float64Array(found.length));
    const random = streamOf(seed, 'lifetimes', index);
    found.sort((a, b) => a.event - b.event);
    found.forEach(({ resonance: { pdgId, products, decayLength }, mass }, i) => {
      resonancePdgIds[i] = pdgId;
      resonanceProducts[i] = products;
      resonanceMasses[i] = mass;
      if (decayLength > 0) resonanceLifetimes[i] = -decayLength * Math.log(random.uniform());
    });
    return {
      resonanceCounts,
      resonancePdgIds,
      resonanceProducts,
      resonanceMasses,
      resonanceLifetimes,
    };
  }

  /** Whether a subprocess has an outgoing particle whose decay by the next program depends on its spin. */
  private hasUnstableSpin(subprocess: number): boolean {
    const model = modelOf(this.point);
    return outgoingParticles(this.source.subprocesses[subprocess]).some(
      (species) =>
        spin(species, model) > 0 &&
        (width(species, model) > 0 || Math.abs(pdgCode(species)) === TAU_CODE),
    );
  }

  private readonly helicitySamplers = memoized((amplitude: EventAmplitude) =>
    memoized((needed: boolean) => HelicitySampler.of(amplitude, needed)),
  );

  private readonly helicitySampler = memoized((subprocess: number) => {
    const { helicities } = this.options;
    if (helicities === 'none') return undefined;
    const isSmallTerm = this.shapes.length > 1 && this.shapes[subprocess].legs.length <= 4;
    const needed = helicities === 'all' || isSmallTerm || this.hasUnstableSpin(subprocess);
    return this.helicitySamplers(this.amplitudes[subprocess])(needed);
  });

  private readonly resonanceSampler = memoized((amplitude: EventAmplitude) => {
    if (this.options.resonances === false) return undefined;
    const lines = resonantLines(amplitude.process, modelOf(this.point), this.sqrtS);
    return lines.length > 0 ? new ResonanceSampler(amplitude, lines) : undefined;
  });

  /** The lines of a subprocess's sampler. A twin has the same poles, but they may be other species. */
  private readonly listed = memoized((subprocess: number): Listed[] => {
    const [amplitude, model] = [this.amplitudes[subprocess], modelOf(this.point)];
    const lines = this.resonanceSampler(amplitude)?.lines;
    if (!lines) return [];
    const own = resonantLines(this.source.subprocesses[subprocess], model, this.sqrtS);
    return lines.map((line) => {
      const products = among(amplitude.places, line.products).reduce((set, i) => set | (1 << i), 0);
      const alike = own.filter((one) => one.products === products && one.mass === line.mass);
      const { species } = alike.find((one) => one.species === line.species) ?? alike[0] ?? line;
      const length = 1 / (width(species, model) || line.width) / MILLIMETRE;
      const decayLength = length > MIN_DECAY_LENGTH ? length : 0;
      return { species, pdgId: pdgCode(species), products, decayLength };
    });
  });
}
