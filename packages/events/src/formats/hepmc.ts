// HepMC3's ASCII format, arXiv:1912.08005.
import { GeV } from '@qedjs/core';
import { type EventParticle, ParticleStatus } from '../record/event-record.js';
import { fileCrossSection } from '../record/file-unit.js';
import type { RunHeader } from '../record/run-header.js';
import { BEAM_STATUS, END_LINE, HepMcParser, START_LINE } from './hepmc-parser.js';
import { checkParticleCount } from './particle-row.js';
import { encodeRun } from './stored-run.js';
import type { EventWriter, TextFormat } from './text-format.js';

function header(run: RunHeader): string {
  const lines = [
    'HepMC::Version 3.01.02',
    START_LINE,
    'W Default',
    'T qedjs\\|1\\|The attribute qedjs describes the run',
    `A qedjs ${encodeRun(run).replaceAll('\\', '\\\\')}`,
  ];
  return `${lines.join('\n')}\n`;
}

/** The incoming particles of each vertex, and the vertex (from 1, or 0) that made each particle. */
function verticesOf(particles: readonly EventParticle[]): [incoming: number[][], origin: number[]] {
  const incoming: number[][] = [];
  const end = new Array<number>(particles.length + 1).fill(0);
  const origin = particles.map((particle) => {
    const mothers = particle.mothers.filter((mother) => mother <= particles.length);
    // A particle ends in one vertex, so those who share a mother share their vertex.
    const known = mothers.find((mother) => end[mother] > 0);
    if (known !== undefined || mothers.length === 0) return end[known ?? 0];
    const vertex = incoming.push(mothers);
    for (const mother of mothers) end[mother] = vertex;
    return vertex;
  });
  return [incoming, origin];
}

function writer(run: RunHeader): EventWriter {
  const [value, error] = fileCrossSection(run);
  const scatters = run.crossSection !== undefined && run.beams.length !== 1;
  return (out, { particles, weight, scale, alphaQed, alphaQcd }, number) => {
    const attribute = (id: number, name: string, x: number | undefined): unknown =>
      x === undefined || out.text('\nA ').integer(id).text(name).brief(x);
    const [incoming, origin] = verticesOf(particles);
    out.text('E ').integer(number).text(' ').integer(incoming.length).text(' ');
    out.integer(checkParticleCount(particles.length)).text('\nU GEV MM\nW ').real(weight);
    if (scatters)
      out.text('\nA 0 GenCrossSection ').real(value).text(' ').real(error).text(' -1 -1');
    attribute(0, ' event_scale ', scale && scale / GeV);
    attribute(0, ' alphaQED ', alphaQed);
    attribute(0, ' alphaQCD ', alphaQcd);
    particles.forEach(({ colour, anticolour, helicity }, i) => {
      attribute(i + 1, ' flow1 ', colour || undefined);
      attribute(i + 1, ' flow2 ', anticolour || undefined);
      attribute(i + 1, ' helicity ', helicity);
    });
    let vertices = 0;
    particles.forEach(({ pdgId, momentum, mass, status }, i) => {
      if (origin[i] > vertices) out.text(`\nV ${-origin[i]} 0 [${incoming[vertices++].join(',')}]`);
      out.text('\nP ').integer(i + 1);
      out.text(' ').integer(-origin[i]).text(' ').integer(pdgId);
      for (const x of [momentum.px, momentum.py, momentum.pz, momentum.E, mass])
        out.text(' ').real(x / GeV);
      out.text(' ').integer(status === ParticleStatus.incoming ? BEAM_STATUS : status);
    });
    out.text('\n');
  };
}

export const hepmc: TextFormat = {
  signature: /^HepMC::/,
  footer: `${END_LINE}\n`,
  header,
  writer,
  parser: () => new HepMcParser(),
};
