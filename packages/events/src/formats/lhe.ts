// Les Houches event files: hep-ph/0609017, and version 3 in arXiv:1405.1067.
import { GeV } from '@qedjs/core';
import { fileCrossSection } from '../record/file-unit.js';
import type { RunHeader } from '../record/run-header.js';
import { AsciiBuffer } from './ascii-buffer.js';
import { LheParser } from './lhe-parser.js';
import { checkParticleCount, rowOf } from './particle-row.js';
import { RepeatedFields } from './repeated-fields.js';
import { encodeRun } from './stored-run.js';
import type { EventWriter, TextFormat } from './text-format.js';

/** IDWTUP for weights of either sign whose mean is the cross section. */
const MEAN_IS_CROSS_SECTION = -4;
/** Stands for a scale, coupling or parton density that does not apply. */
const ABSENT = -1;

function header(run: RunHeader): string {
  const [a, b] = [0, 1].map((i) => run.beams[i] ?? { pdgId: 0, energy: 0 });
  const [value, error] = fileCrossSection(run);
  const out = new AsciiBuffer(1024);
  out.text('<LesHouchesEvents version="3.0">\n');
  out.text(`<header>\n<qedjs>${encodeRun(run)}</qedjs>\n</header>\n<init>\n`);
  out.integer(a.pdgId).text(' ').integer(b.pdgId);
  out.column(a.energy / GeV).column(b.energy / GeV);
  out.text(` ${ABSENT}`.repeat(4)).integer(run.weightStrategy ?? MEAN_IS_CROSS_SECTION, 3);
  out.text(' 1\n').real(value).column(error).column(value).text(' 1\n');
  out.text('<generator name="qedjs">qedjs</generator>\n');
  if (run.events !== undefined)
    out.text('<xsecinfo neve="').integer(run.events).text('" totxsec="').real(value).text('"/>\n');
  return new TextDecoder().decode(out.text('</init>\n').take());
}

/** The line of the count, the weight, the scale and the couplings. */
const eventLine = (): RepeatedFields =>
  new RepeatedFields(0, 5, (out, row) => {
    out.text('<event>\n').integer(row[0], 2).text(' 1').column(row[1]).column(row[2]);
    out.text(' ').brief(row[3]).text(' ').brief(row[4]);
  });

/** A particle's line: its identity, its momentum, and its mass, lifetime and helicity. */
const particleLine = (): RepeatedFields[] => [
  new RepeatedFields(0, 6, (out, row) => {
    out.text('\n').integer(row[0], 4);
    for (let i = 1; i < 6; i++) out.text(' ').integer(row[i], i < 4 ? 2 : 3);
  }),
  new RepeatedFields(6, 4, (out, row) => {
    for (let i = 6; i < 10; i++) out.column(row[i]);
  }),
  new RepeatedFields(10, 3, (out, row) => {
    out.column(row[10]).text(' ').brief(row[11]).text(' ').brief(row[12]);
  }),
];

function writer(): EventWriter {
  const summary = new Float64Array(5);
  let first = eventLine();
  let lines: RepeatedFields[][] = [];
  return (out, { particles, weight, scale, alphaQed, alphaQcd }) => {
    if (out.length === 0) [first, lines] = [eventLine(), []];
    summary[0] = checkParticleCount(particles.length);
    summary[1] = weight;
    summary[2] = scale === undefined ? ABSENT : scale / GeV;
    summary[3] = alphaQed ?? ABSENT;
    summary[4] = alphaQcd ?? ABSENT;
    first.write(out, summary);
    for (let i = 0; i < particles.length; i++) {
      const row = rowOf(particles[i]);
      for (const fields of (lines[i] ??= particleLine())) fields.write(out, row);
    }
    out.text('\n</event>\n');
  };
}

export const lhe: TextFormat = {
  signature: /^(<\?xml[^>]*>\s*)?<LesHouchesEvents\b/,
  footer: '</LesHouchesEvents>\n',
  header,
  writer,
  parser: () => new LheParser(),
};
