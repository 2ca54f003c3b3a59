// Les Houches event files: hep-ph/0609017, version 2 in arXiv:1003.1643 and 3 in arXiv:1405.1067.
import { GeV } from '@qedjs/core';
import type { EventParticle } from '../record/event-record.js';
import { hasLegs, type RunHeader, subprocessesOf } from '../record/run-header.js';
import { hardProcessOf, hasMothersFirst, isHardStatus } from './arrangement.js';
import { cachedArrangements } from './arrangement-cache.js';
import type { AsciiBuffer } from './ascii-buffer.js';
import { ABSENT, lheHeader, xmlText } from './lhe-header.js';
import { LEFT_OUT_NOTE, LheParser, ORDER_NOTE } from './lhe-parser.js';
import { rowOf } from './particle-row.js';
import { RepeatedFields } from './repeated-fields.js';
import type { EventWriter, TextFormat } from './text-format.js';

/** The line of the count, the subprocess, the weight, the scale and the couplings. */
const eventLine = (): RepeatedFields =>
  new RepeatedFields(0, 6, (out, row) => {
    out
      .text('<event>\n')
      .integer(row[0], 2)
      .text(' ')
      .integer(row[1])
      .column(row[2])
      .column(row[3]);
    out.text(' ').brief(row[4]).text(' ').brief(row[5]);
  });

/** A particle's line: its identity, its momentum, its energy, and its mass, lifetime and helicity. */
const particleLine = (start = '\n'): RepeatedFields[] => [
  new RepeatedFields(0, 6, (out, row) => {
    out.text(start).integer(row[0], 4);
    for (let i = 1; i < 6; i++) out.text(' ').integer(row[i], i < 4 ? 2 : 3);
  }),
  new RepeatedFields(6, 3, (out, row) => out.column(row[6]).column(row[7]).column(row[8])),
  new RepeatedFields(9, 1, (out, row) => out.column(row[9])),
  new RepeatedFields(10, 3, (out, row) => {
    out.column(row[10]).text(' ').brief(row[11]).text(' ').brief(row[12]);
  }),
];

function writeParticle(out: AsciiBuffer, line: RepeatedFields[], particle: EventParticle): void {
  const row = rowOf(particle);
  for (let i = 0; i < line.length; i++) line[i].write(out, row);
}

function needsArranging(particles: readonly EventParticle[]): boolean {
  for (let i = 0; i < particles.length; i++) if (!isHardStatus(particles[i].status)) return true;
  return !hasMothersFirst(particles);
}

function writer(run: RunHeader): EventWriter {
  const [{ id: firstId }] = subprocessesOf(run);
  const keepsRecord = hasLegs(run);
  const weightTags = (run.weightNames ?? []).map((name) => `\n<wgt id="${xmlText(name)}">`);
  const summary = new Float64Array(6);
  const first = eventLine();
  const lines: RepeatedFields[][] = [];
  const leftOutLine = particleLine(`\n${LEFT_OUT_NOTE}`);
  const arrange = cachedArrangements(hardProcessOf);
  return (out, event) => {
    const arranged = needsArranging(event.particles) ? arrange(event.particles) : undefined;
    const particles = arranged?.listed ?? event.particles;
    summary[0] = particles.length;
    summary[1] = event.subprocess ?? firstId;
    summary[2] = event.weight;
    summary[3] = event.scale === undefined ? ABSENT : event.scale / GeV;
    summary[4] = event.alphaQed ?? ABSENT;
    summary[5] = event.alphaQcd ?? ABSENT;
    first.write(out, summary);
    for (let i = 0; i < particles.length; i++)
      writeParticle(out, (lines[i] ??= particleLine()), particles[i]);
    if (arranged && keepsRecord) {
      for (const particle of arranged.leftOut) writeParticle(out, leftOutLine, particle);
      out.text('\n').text(ORDER_NOTE).text(arranged.note);
    }
    if (weightTags.length > 0) {
      out.text('\n<rwgt>');
      event.namedWeights?.forEach((weight, i) =>
        out.text(weightTags[i]).column(weight).text(' </wgt>'),
      );
      out.text('\n</rwgt>');
    }
    out.text('\n</event>\n');
  };
}

export const lhe: TextFormat = {
  recognises: (line) => /^(<\?xml[^>]*>\s*)?<LesHouchesEvents\b/.test(line),
  header: lheHeader,
  footer: '</LesHouchesEvents>\n',
  groupTags: ['<eventgroup>\n', '</eventgroup>\n'],
  writer,
  parser: (warn) => new LheParser(warn),
};
