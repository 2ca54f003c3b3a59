// Each format of event files has a writer and a parser. Writers encode any run of consecutive
// events independently of the others, so that threads can share the work. Parsers take one line at
// a time, so that memory does not grow with the file.
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import type { AsciiBuffer } from './ascii-buffer.js';
import type { EventSurvey } from './event-survey.js';

/** Receives a warning. */
export type Warn = (message: string) => void;

/** Takes a file line by line. It throws `InvalidInputError`; the caller adds file and line. */
export interface LineParser {
  /** Takes a line that is not blank, without its indentation. */
  line(text: string): void;
  /** Takes the end of a finished file. */
  end?(): void;
  /** The whole events that the caller has not yet taken. */
  readonly events: EventRecord[];
  /** What is known of the run so far. */
  readonly header: RunHeader;
  /** Whether the file may end here. */
  readonly finished: boolean;
  /** The name of the format, such as `HepMC2`. */
  readonly formatName: string;
}

/**
 * Appends an event, given its number from 1 and that of the first event of its group. The buffer
 * must still hold all that this writer has written.
 */
export type EventWriter = (
  out: AsciiBuffer,
  event: EventRecord,
  number: number,
  groupStart: number,
) => void;

/** How consecutive events become bytes. */
export interface EventEncoding {
  writer(run: RunHeader): EventWriter;
  /** What stands before and after the events of a group. */
  readonly groupTags?: readonly [open: string, close: string];
}

/** A format of lines: a header, the events, and a closing line. */
export interface TextFormat extends EventEncoding {
  /** Whether a file is known by this line. */
  recognises(line: string): boolean;
  /** Its length does not depend on the survey, so that it can be replaced once the events are written. */
  header(run: RunHeader, survey: EventSurvey): string;
  readonly footer: string;
  parser(warn: Warn): LineParser;
}
