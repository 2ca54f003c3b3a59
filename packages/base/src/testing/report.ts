import { Printable } from '../printable.js';
import { counted } from './wording.js';

/** The result of testing one law. */
export interface LawResult {
  /** The name of the interface that has the law. */
  readonly interfaceName: string;
  /** What was tested. */
  readonly subjects: readonly object[];
  /** The name of the law. */
  readonly law: string;
  /** `skipped` if it applies but could not be tested. */
  readonly outcome: 'passed' | 'failed' | 'skipped';
  /** Why it failed or was skipped. */
  readonly reason?: string;
  /** The input at which it failed, by name. */
  readonly input?: Readonly<Record<string, string>>;
  /** What the tested code threw, if that was the failure. */
  readonly cause?: unknown;
}

const marks = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' };

/** A value as one line of text. A faulty value may throw when it is printed. */
function titleOf(subject: object): string {
  try {
    const prints = subject.toString !== Object.prototype.toString;
    return prints ? String(subject).split('\n')[0] : subject.constructor.name;
  } catch {
    return subject.constructor.name;
  }
}

function headingOf({ subjects, interfaceName }: LawResult): string {
  const [first, ...others] = subjects.map(titleOf);
  return `${first}${others.length > 0 ? ` with ${others.join(' and ')}` : ''} as ${interfaceName}`;
}

const indented = (text: string): string => text.replace(/^/gm, ' '.repeat(7));

/** The results of a check. It prints one line per interface, and each law that did not pass. */
export class ConformanceReport extends Printable {
  constructor(
    /** One result for each law that was tested or skipped. */
    readonly results: readonly LawResult[],
    /** The seed with which the check can be repeated. */
    readonly seed: number,
  ) {
    super();
  }

  /** The laws that are broken. */
  get failures(): LawResult[] {
    return this.results.filter(({ outcome }) => outcome === 'failed');
  }

  /** Whether no law is broken. */
  get passed(): boolean {
    return this.failures.length === 0;
  }

  /** The report in words; with `everyLaw`, those that hold are named too. */
  override toString(everyLaw = false): string {
    const groups = new Map<string, LawResult[]>();
    for (const result of this.results)
      groups.set(headingOf(result), [...(groups.get(headingOf(result)) ?? []), result]);
    const lines = [...groups].flatMap(([heading, results]) => {
      const others = results.filter(({ outcome }) => outcome !== 'passed');
      if (others.length === 0 && !everyLaw)
        return `${heading}: ${counted(results.length, 'law holds', 'laws hold')}`;
      return [`${heading}:`, ...(everyLaw ? results : others).flatMap((r) => this.#describe(r))];
    });
    return lines.join('\n');
  }

  #describe({ outcome, law, reason, input = {} }: LawResult): string[] {
    const details = [
      ...(reason === undefined ? [] : [reason]),
      ...Object.entries(input).map(([name, value]) => `${name}: ${value}`),
      ...(outcome === 'failed' ? [`seed: ${this.seed}`] : []),
    ];
    return [`  ${marks[outcome]} ${law}`, ...details.map(indented)];
  }
}

/** A law is broken or could not be tested. The message gives the law, the input and the seed. */
export class ConformanceError extends Error {
  override readonly name = 'ConformanceError';

  constructor(
    /** All results. */
    readonly report: ConformanceReport,
  ) {
    const others = report.results.filter(({ outcome }) => outcome !== 'passed');
    const cause = others[0]?.cause;
    super(String(new ConformanceReport(others, report.seed)), cause ? { cause } : {});
  }
}
