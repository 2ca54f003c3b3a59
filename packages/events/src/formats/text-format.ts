import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import type { AsciiBuffer } from './ascii-buffer.js';

/** Takes a file line by line. It throws `InvalidInputError`; the caller adds file and line. */
export interface LineParser {
  /** Takes a line that is not blank, without its indentation. */
  line(text: string): void;
  /** The whole events that the caller has not yet taken. */
  readonly events: EventRecord[];
  /** What is known of the run so far. */
  readonly header: RunHeader;
  /** Whether the format's closing line has come. */
  readonly finished: boolean;
}

/** Appends one event, numbered from 1. It serves one buffer, which holds nothing but its events. */
export type EventWriter = (out: AsciiBuffer, event: EventRecord, number: number) => void;

/** A format of lines: a header, events that are written independently, and a closing line. */
export interface TextFormat {
  /** Matches a line by which a file is known. */
  readonly signature: RegExp;
  readonly footer: string;
  header(run: RunHeader): string;
  writer(run: RunHeader): EventWriter;
  parser(): LineParser;
}
