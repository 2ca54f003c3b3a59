// What precedes the events of a Les Houches file.
import { GeV } from '@qedjs/core';
import { fileCrossSection } from '../record/file-unit.js';
import { MEAN_WEIGHT, RELATIVE_WEIGHTS } from '../record/normalisation.js';
import { hasLegs, type RunHeader, type RunSpecies, subprocessesOf } from '../record/run-header.js';
import { AsciiBuffer } from './ascii-buffer.js';
import type { EventSurvey } from './event-survey.js';
import { encodeRun } from './stored-run.js';

/** Stands for a scale, a coupling or a parton density that does not apply. */
export const ABSENT = -1;

/** Text for XML, in ASCII. */
export const xmlText = (text: string): string =>
  text.replace(/[^ -~]|[<>&"']/gu, (c) => `&#${Math.max(32, c.codePointAt(0) ?? 0)};`);

const real = (x: number): string => new TextDecoder().decode(new AsciiBuffer(64).real(x).take());
/** A space and a number, which take the same room whatever the number is. */
const column = (x: number): string => real(x).padStart(23);

/** The blocks by which a shower program learns of new particles (arXiv:0712.3311). */
function slhaLines(species: readonly RunSpecies[]): string[] {
  const word = (name: string): string => name.replace(/[^\w+~'*-]/g, '_');
  const quantumNumbers = species.flatMap(({ pdgId, name, antiparticle, charge, spin, colour }) => [
    `BLOCK QNUMBERS ${pdgId} # ${[name, antiparticle ?? []].flat().map(word).join(' ')}`,
    ` 1 ${Math.round(3 * charge)} # three times the charge`,
    ` 2 ${2 * spin + 1} # spin states`,
    ` 3 ${colour} # colour representation`,
    ` 4 ${antiparticle === undefined ? 0 : 1} # whether the antiparticle is distinct`,
  ]);
  return [
    '<slha>',
    ...quantumNumbers,
    'BLOCK MASS',
    ...species.map(({ pdgId, mass }) => ` ${pdgId} ${real(mass / GeV)}`),
    ...species.map(({ pdgId, width }) => `DECAY ${pdgId} ${real(width / GeV)}`),
    '</slha>',
  ];
}

const weightLines = (names: readonly string[]): string[] => [
  '<initrwgt>',
  '<weightgroup name="variations" combine="none">',
  ...names.map(xmlText).map((name) => `<weight id="${name}"> ${name} </weight>`),
  '</weightgroup>',
  '</initrwgt>',
];

function initLines(run: RunHeader, survey: EventSurvey): string[] {
  const beams = [0, 1].map((i) => run.beams.at(i));
  // A shower program drops each event in which an incoming particle has more energy than its beam.
  const energies = beams.map((beam, i) =>
    beam ? Math.max(beam.energy, survey.maxEnergies[i]) : 0,
  );
  const { weightStrategy = MEAN_WEIGHT } = run;
  const table = subprocessesOf(run);
  const first = [
    `${beams.map((beam) => beam?.pdgId ?? 0).join(' ')}${energies.map((E) => column(E / GeV)).join('')}`,
    ...beams.map((beam) => (beam?.pdfId === undefined ? ABSENT : 0)),
    ...beams.map((beam) => beam?.pdfId ?? ABSENT),
    weightStrategy,
    table.length,
  ];
  // Pythia does not start on relative weights without a total, so it gets Sherpa's placeholder, 1 ± 1.
  const isUnknown =
    !run.crossSection && !hasLegs(run) && Math.abs(weightStrategy) === RELATIVE_WEIGHTS;
  const processes = table.map(({ id, crossSection }) => {
    const [value, error] = isUnknown ? [1, 1] : fileCrossSection({ ...run, crossSection });
    const maxWeight = survey.events > 0 ? survey.maxWeight : Math.abs(value);
    return `${real(value)}${column(error)}${column(maxWeight)} ${id}`;
  });
  return [first.join(' '), ...processes];
}

export function lheHeader(run: RunHeader, survey: EventSurvey): string {
  const { events, species = [], weightNames = [] } = run;
  const total = real(fileCrossSection(run)[0]);
  return [
    '<LesHouchesEvents version="3.0">',
    '<header>',
    `<qedjs>${encodeRun(run)}</qedjs>`,
    ...(species.length > 0 ? slhaLines(species) : []),
    ...(weightNames.length > 0 ? weightLines(weightNames) : []),
    '</header>',
    '<init>',
    ...initLines(run, survey),
    '<generator name="qedjs">qedjs</generator>',
    ...(events === undefined ? [] : [`<xsecinfo neve="${events}" totxsec="${total}"/>`]),
    '</init>\n',
  ].join('\n');
}
