import { InvalidInputError } from '@qedjs/base';
import { continuesGroup, type EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { AsciiBuffer } from './ascii-buffer.js';
import { addToSurvey, emptySurvey, type EventSurvey } from './event-survey.js';
import { checkParticleCount } from './particle-row.js';
import type { EventEncoding, EventWriter } from './text-format.js';

/** A chunk's part of an event file. It is plain data, and its bytes have a buffer of their own. */
export interface EncodedChunk {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly survey: EventSurvey;
}

/** The buffer of the latest finished chunk, which has grown to the right size. */
let spareBuffer: AsciiBuffer | undefined;

/** Encodes consecutive events. The result depends on no other chunk. */
export class ChunkEncoder {
  private readonly out = spareBuffer ?? new AsciiBuffer();
  private readonly survey = emptySurvey();
  private readonly write: EventWriter;
  private readonly namedWeights: number;
  private group?: number;
  private groupStart = 0;

  /** `firstEvent` counts the events of the run before this chunk. */
  constructor(
    private readonly encoding: EventEncoding,
    run: RunHeader,
    private readonly firstEvent: number,
  ) {
    spareBuffer = undefined;
    this.write = encoding.writer(run);
    this.namedWeights = run.weightNames?.length ?? 0;
  }

  /** Whether the chunk has `size` bytes, and may end before this event without cutting a group. */
  isFullBefore(event: EventRecord, size: number): boolean {
    return this.out.length >= size && !continuesGroup(event, this.group);
  }

  add(event: EventRecord): void {
    checkParticleCount(event.particles.length);
    if (this.namedWeights > 0 && event.namedWeights?.length !== this.namedWeights) {
      throw new InvalidInputError(
        `The header names ${this.namedWeights} weights, but an event has ${event.namedWeights?.length ?? 0} namedWeights.`,
      );
    }
    addToSurvey(this.survey, event);
    const number = this.firstEvent + this.survey.events;
    if (!continuesGroup(event, this.group)) {
      this.changeGroup(event.group);
      this.groupStart = number;
    }
    this.write(this.out, event, number, this.groupStart);
  }

  /** The encoded events, whose bytes `copy` must copy or compress. The encoder must not be used again. */
  finish(copy: (bytes: Uint8Array<ArrayBuffer>) => Uint8Array<ArrayBuffer>): EncodedChunk {
    this.changeGroup(undefined);
    const bytes = copy(this.out.drain());
    spareBuffer = this.out;
    return { bytes, survey: this.survey };
  }

  private changeGroup(group: number | undefined): void {
    const tags = this.encoding.groupTags;
    if (tags && this.group !== undefined) this.out.text(tags[1]);
    if (tags && group !== undefined) this.out.text(tags[0]);
    this.group = group;
  }
}
