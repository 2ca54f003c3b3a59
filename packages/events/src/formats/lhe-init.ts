import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import { crossSectionUnit } from '../record/file-unit.js';
import type { RunBeam, RunHeader, RunSubprocess } from '../record/run-header.js';
import { Fields } from './fields.js';
import { attributeOf } from './lhe-markup.js';
import { MAX_SUBPROCESSES } from './limits.js';

/** What generators write when they do not know a cross section: 0, −1 without an error, or 1 ± 1. */
const isPlaceholder = (value: number, error: number): boolean =>
  value === 0 || (value === -1 && (error <= 0 || error === 1)) || (value === 1 && error === 1);

/** Reads the `<init>` block of a Les Houches file. */
export class LheInit {
  header: RunHeader = { legs: [], beams: [] };
  /** The lines of subprocesses that may still come; undefined before the first line. GiBUU writes none. */
  private expected?: number;
  private readonly subprocesses: RunSubprocess[] = [];

  get isEmpty(): boolean {
    return this.expected === undefined;
  }

  line(text: string): void {
    if (this.expected === undefined) this.firstLine(new Fields(text));
    else if (text.startsWith('<')) this.expected = 0;
    else if (this.expected-- > 0) this.processLine(new Fields(text));
  }

  /** Takes one of the tags that follow the lines of numbers. */
  tag(name: string, rest: string): void {
    this.expected &&= 0;
    if (name === 'generator' && !this.header.generator) {
      const program = attributeOf(rest, 'name') ?? /^[^>]*>([^<]*)/.exec(rest)?.[1] ?? '';
      const generator = `${program} ${attributeOf(rest, 'version') ?? ''}`.trim() || undefined;
      this.header = { ...this.header, generator };
    } else if (
      name === 'xsecinfo' &&
      !this.header.crossSection &&
      !attributeOf(rest, 'weightname')
    ) {
      const [value, error] = ['totxsec', 'xsecerr'].map(
        (key) => Number(attributeOf(rest, key)) || 0,
      );
      this.header = { ...this.header, crossSection: this.estimate(value, error) };
    }
  }

  private firstLine(fields: Fields): void {
    const pair = (read: () => number): number[] => [read(), read()];
    const codes = pair(() => fields.integer('IDBMUP'));
    const energies = pair(() => fields.real('EBMUP') * GeV);
    pair(() => fields.real('PDFGUP'));
    const densities = pair(() => fields.real('PDFSUP'));
    const beams = codes
      .map((pdgId, i): RunBeam => {
        return { pdgId, energy: energies[i], ...(densities[i] > 0 && { pdfId: densities[i] }) };
      })
      .filter(({ pdgId, energy }) => pdgId !== 0 || energy !== 0);
    this.header = { ...this.header, beams, weightStrategy: fields.integer('IDWTUP') };
    this.expected = Math.max(0, fields.integer('NPRUP'));
  }

  private processLine(fields: Fields): void {
    const crossSection = this.estimate(fields.real('XSECUP'), fields.real('XERRUP'));
    if (fields.rest !== '') fields.real('XMAXUP');
    const id = fields.rest === '' ? this.subprocesses.length + 1 : fields.integer('LPRUP');
    if (this.subprocesses.push({ id, legs: [], crossSection }) > MAX_SUBPROCESSES)
      throw new InvalidInputError(`A file has at most ${MAX_SUBPROCESSES} subprocesses.`);
    const sum = this.header.crossSection;
    const total = sum &&
      crossSection && {
        value: sum.value + crossSection.value,
        error: Math.hypot(sum.error, crossSection.error),
      };
    const { subprocesses } = this;
    this.header = { ...this.header, subprocesses, crossSection: total ?? sum ?? crossSection };
  }

  private estimate(value: number, error: number): RunHeader['crossSection'] {
    const [, unit] = crossSectionUnit(this.header);
    if (isPlaceholder(value, error)) return undefined;
    return { value: value * unit, error: Math.max(error, 0) * unit };
  }
}
