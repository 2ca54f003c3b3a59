import { InvalidInputError } from '@qedjs/base';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { MAX_LINE_LENGTH } from './limits.js';
import type { LineParser, Warn } from './text-format.js';
import { type TextFormatName, textFormats } from './text-formats.js';

/** An event file that ends early. Its whole events were handed over before this is thrown. */
export class TruncatedFileError extends InvalidInputError {
  constructor(
    name: string,
    /** How many events are complete. */
    readonly wholeEvents: number,
    reason = 'it ends without its closing line',
  ) {
    const whole = wholeEvents === 1 ? '1 whole event' : `${wholeEvents} whole events`;
    super(`${name} is truncated after ${whole}: ${reason}.`);
  }
}

/** How many lines of declarations and comments may precede the opening of a format. */
const PREAMBLE_LINES = 1000;

const closingMark = /^\s*(HepMC::.*LISTING|"?#)|<\/LesHouchesEvents\s*>|>\s*$/;

/** Turns the text of an event file, in pieces cut anywhere, into events. */
export class EventTextReader {
  format?: TextFormatName;
  private parser?: LineParser;
  private lineNumber = 0;
  private unfinishedLine = '';
  private taken = 0;

  constructor(
    private readonly name: string,
    private readonly warn: Warn = () => undefined,
  ) {}

  get formatName(): string {
    return this.parser?.formatName ?? '';
  }

  get header(): RunHeader {
    return this.parser?.header ?? { legs: [], beams: [] };
  }

  get wholeEvents(): number {
    return this.taken + (this.parser?.events.length ?? 0);
  }

  /** The events that became whole since the last call. */
  take(): EventRecord[] {
    const events = this.parser?.events.splice(0) ?? [];
    this.taken += events.length;
    return events;
  }

  push(text: string): void {
    let start = 0;
    for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      this.line(this.unfinishedLine + text.slice(start, end));
      this.unfinishedLine = '';
    }
    this.unfinishedLine += text.slice(start);
    if (this.unfinishedLine.length > MAX_LINE_LENGTH) this.line(this.unfinishedLine);
  }

  /** Throws unless the file is complete. */
  end(): void {
    const last = this.unfinishedLine.replace('\x1a', '');
    // A last line that is not a closing mark was cut, perhaps within a number.
    if (this.parser?.finished || !this.parser || closingMark.test(last)) this.line(last);
    if (!this.parser) throw this.unknownFormat();
    if (!this.parser.finished) throw new TruncatedFileError(this.name, this.wholeEvents);
    this.parser.end?.();
  }

  private line(line: string): void {
    this.lineNumber++;
    if (!this.parser && this.lineNumber > PREAMBLE_LINES) throw this.unknownFormat();
    try {
      if (line.length > MAX_LINE_LENGTH)
        throw new InvalidInputError(`A line has at most ${MAX_LINE_LENGTH} characters.`);
      const text = line.trimStart();
      if (text === '') return;
      this.parser ??= this.parserFor(text);
      // In a table, a leading tab follows an empty cell.
      this.parser?.line(
        this.format === 'csv' && text !== line ? line.replace(/^[^\S\t]+/, '') : text,
      );
    } catch (cause) {
      if (!(cause instanceof InvalidInputError)) throw cause;
      const whole = this.wholeEvents > 0 ? ` Whole events before it: ${this.wholeEvents}.` : '';
      throw new InvalidInputError(
        `${this.name}, line ${this.lineNumber}: ${cause.message}${whole}`,
      );
    }
  }

  private parserFor(line: string): LineParser | undefined {
    const names = Object.keys(textFormats) as TextFormatName[];
    this.format = names.find((name) => textFormats[name].recognises(line));
    return this.format && textFormats[this.format].parser(this.warn);
  }

  private unknownFormat(): Error {
    if (this.lineNumber === 1 && this.unfinishedLine === '')
      return new TruncatedFileError(this.name, 0, 'it is empty');
    return new InvalidInputError(
      `${this.name} is not an event file: its first ${PREAMBLE_LINES} lines lack the opening of ` +
        'Les Houches (<LesHouchesEvents>), HepMC (HepMC::Version) or a table (the titles event, pdg_id, px, py, pz, E).',
    );
  }
}
