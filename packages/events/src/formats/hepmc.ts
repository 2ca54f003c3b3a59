// HepMC3's ASCII format, arXiv:1912.08005.
import { GeV } from '@qedjs/core';
import { type EventParticle, ParticleStatus } from '../record/event-record.js';
import { fileCrossSection } from '../record/file-unit.js';
import type { RunHeader } from '../record/run-header.js';
import { type Arrangement, hasMothersFirst, mothersFirst } from './arrangement.js';
import { cachedArrangements } from './arrangement-cache.js';
import type { AsciiBuffer } from './ascii-buffer.js';
import { BEAM_STATUS } from './hepmc-event.js';
import { END_LINE, HepMcParser, START_LINE } from './hepmc-parser.js';
import { RepeatedFields } from './repeated-fields.js';
import { encodeRun } from './stored-run.js';
import type { EventWriter, TextFormat } from './text-format.js';

/** HepMC3 reads lines of up to 2¹⁸ characters, so a longer description is cut into numbered pieces. */
const runPieces = /.{1,100000}/g;
/** Pythia's code for a particle that enters the hard process and is not itself a beam particle. */
const PARTON_STATUS = 21;
const DOCUMENTATION_STATUS = 3;

function header(run: RunHeader): string {
  const names = (run.weightNames ?? []).map((name) => name.replace(/[\s\p{Cc}\\"]/gu, '_') || '_');
  const pieces = encodeRun(run).match(runPieces) ?? [];
  const lines = [
    'HepMC::Version 3.01.02',
    START_LINE,
    `W ${['Default', ...names.map((name) => (name === 'Default' ? 'Default_' : name))].join('\\|')}`,
    'T qedjs\\|1\\|The attribute qedjs describes the run',
    ...pieces.map((piece, i) => `A qedjs${i > 0 ? i + 1 : ''} ${piece.replaceAll('\\', '\\\\')}`),
  ];
  return `${lines.join('\n')}\n`;
}

/** HepMC has no negative status codes. */
function statusOf({ status, mothers }: EventParticle): number {
  if (status >= 0) return status;
  if (status === ParticleStatus.incoming) return mothers.length > 0 ? PARTON_STATUS : BEAM_STATUS;
  return status === ParticleStatus.beam ? BEAM_STATUS : DOCUMENTATION_STATUS;
}

/** Whether reading the particles as they stand gives back the record. */
const needsNoNote = (particles: readonly EventParticle[]): boolean =>
  hasMothersFirst(particles) && particles.every(({ status }) => status >= ParticleStatus.incoming);

function arrangementOf(particles: readonly EventParticle[]): Arrangement {
  if (!hasMothersFirst(particles)) {
    const beams = particles.flatMap(({ status, mothers }, i) =>
      status === ParticleStatus.incoming ? (mothers[0] ?? i + 1) - 1 : [],
    );
    return mothersFirst(particles, beams);
  }
  return { listed: particles, order: particles.map((_, i) => i) };
}

/** The incoming particles of each vertex, and the vertex (from 1, or 0) that made each particle. */
function verticesOf(particles: readonly EventParticle[]): [(readonly number[])[], number[]] {
  const incoming: (readonly number[])[] = [];
  const end = new Array<number>(particles.length + 1).fill(0);
  const origin = particles.map(({ mothers }) => {
    // A particle ends in one vertex, so those who share a mother share their vertex.
    const known = mothers.find((mother) => end[mother] > 0);
    if (known !== undefined || mothers.length === 0) return end[known ?? 0];
    const vertex = incoming.push(mothers);
    for (const mother of mothers) end[mother] = vertex;
    return vertex;
  });
  return [incoming, origin];
}

/** Where a particle decays, as x, y, z and ct in millimetres: it flies for cτ·p/m from its start. */
function decayPosition(particle: EventParticle, start?: number[]): number[] | undefined {
  const { lifetime, momentum: p, mass } = particle;
  if (!lifetime || !(mass > 0)) return start;
  return [p.px, p.py, p.pz, p.E].map((x, i) => (start?.[i] ?? 0) + (lifetime * x) / mass);
}

function attribute(out: AsciiBuffer, owner: number, name: string, value: number | undefined): void {
  if (value !== undefined) out.text('\nA ').integer(owner).text(name).brief(value);
}

const realFields = (first: number, count: number): RepeatedFields =>
  new RepeatedFields(first, count, (out, row) => {
    for (let i = first; i < first + count; i++) out.text(' ').real(row[i]);
  });

function writer(run: RunHeader): EventWriter {
  const total = Float64Array.from(fileCrossSection(run));
  const totalFields = run.crossSection && run.beams.length !== 1 && realFields(0, 2);
  const namedWeights = run.weightNames?.length ?? 0;
  const row = new Float64Array(5);
  const lines: [momentum: RepeatedFields, mass: RepeatedFields][] = [];
  const arrange = cachedArrangements(arrangementOf);
  // The events of a group share their number, by which Rivet knows them.
  return (out, event, _number, groupStart) => {
    const arranged = needsNoNote(event.particles) ? undefined : arrange(event.particles);
    const particles = arranged?.listed ?? event.particles;
    const [incoming, origin] = verticesOf(particles);
    out.text('E ').integer(groupStart).text(' ').integer(incoming.length).text(' ');
    out.integer(particles.length).text('\nU GEV MM\nW ').real(event.weight);
    if (namedWeights > 0) event.namedWeights?.forEach((weight) => out.text(' ').real(weight));
    if (totalFields) {
      totalFields.write(out.text('\nA 0 GenCrossSection'), total);
      out.text(' -1 -1');
      // HepMC3 asks for a total for each weight. Where they are equal, Rivet scales them by the weights.
      for (let i = 0; i < namedWeights; i++) totalFields.write(out, total);
    }
    attribute(out, 0, ' signal_process_id ', event.subprocess);
    attribute(out, 0, ' event_scale ', event.scale && event.scale / GeV);
    attribute(out, 0, ' alphaQED ', event.alphaQed);
    attribute(out, 0, ' alphaQCD ', event.alphaQcd);
    attribute(out, 0, ' qedjs_group ', event.group);
    if (arranged) out.text('\nA 0 qedjs_order ').text(arranged.note);
    for (let i = 0; i < particles.length; i++) {
      const { colour, anticolour, helicity, lifetime } = particles[i];
      attribute(out, i + 1, ' flow1 ', colour || undefined);
      attribute(out, i + 1, ' flow2 ', anticolour || undefined);
      attribute(out, i + 1, ' helicity ', helicity);
      attribute(out, i + 1, ' lifetime ', lifetime || undefined);
    }
    const positions: (number[] | undefined)[] = [undefined];
    for (let i = 0; i < particles.length; i++) {
      if (origin[i] >= positions.length) {
        const mothers = incoming[origin[i] - 1];
        const position = decayPosition(
          particles[mothers[0] - 1],
          positions[origin[mothers[0] - 1]],
        );
        positions.push(position);
        out.text('\nV ').integer(-origin[i]).text(' 0 [');
        mothers.forEach((mother, k) => out.text(k > 0 ? ',' : '').integer(mother));
        out.text(position ? '] @' : ']');
        position?.forEach((x) => out.text(' ').real(x));
      }
      const { pdgId, momentum, mass } = particles[i];
      out
        .text('\nP ')
        .integer(i + 1)
        .text(' ')
        .integer(-origin[i])
        .text(' ')
        .integer(pdgId);
      row[0] = momentum.px / GeV;
      row[1] = momentum.py / GeV;
      row[2] = momentum.pz / GeV;
      row[3] = momentum.E / GeV;
      row[4] = mass / GeV;
      for (const fields of (lines[i] ??= [realFields(0, 4), realFields(4, 1)]))
        fields.write(out, row);
      out.text(' ').integer(statusOf(particles[i]));
    }
    out.text('\n');
  };
}

export const hepmc: TextFormat = {
  recognises: (line) => line.startsWith('HepMC::'),
  header,
  footer: `${END_LINE}\n`,
  writer,
  parser: (warn) => new HepMcParser(warn),
};
