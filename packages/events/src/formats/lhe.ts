// Les Houches event files: hep-ph/0609017, and version 3 in arXiv:1405.1067.
import { GeV } from '@qedjs/core';
import type { EventRecord } from '../record/event-record.js';
import { fileCrossSection } from '../record/file-unit.js';
import type { RunHeader } from '../record/run-header.js';
import { AsciiBuffer } from './ascii-buffer.js';
import { LheParser } from './lhe-parser.js';
import { checkParticleCount, rowOf } from './particle-row.js';
import { encodeRun } from './stored-run.js';
import type { TextFormat } from './text-format.js';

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

function writeEvent(out: AsciiBuffer, event: EventRecord): void {
  const { particles, weight, scale, alphaQed = ABSENT, alphaQcd = ABSENT } = event;
  out.text('<event>\n').integer(checkParticleCount(particles.length), 2).text(' 1');
  out.column(weight).column(scale === undefined ? ABSENT : scale / GeV);
  out.text(' ').brief(alphaQed).text(' ').brief(alphaQcd);
  for (const particle of particles) {
    const row = rowOf(particle);
    out.text('\n').integer(row[0], 4);
    for (let i = 1; i < 6; i++) out.text(' ').integer(row[i], i < 4 ? 2 : 3);
    for (let i = 6; i < 11; i++) out.column(row[i]);
    out.text(' ').brief(row[11]).text(' ').brief(row[12]);
  }
  out.text('\n</event>\n');
}

export const lhe: TextFormat = {
  signature: /^(<\?xml[^>]*>\s*)?<LesHouchesEvents\b/,
  footer: '</LesHouchesEvents>\n',
  header,
  writer: () => writeEvent,
  parser: () => new LheParser(),
};
