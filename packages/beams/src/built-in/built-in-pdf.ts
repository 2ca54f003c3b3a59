import { type Complex, GeV } from '@qedjs/core';
import { type Grid, GridDensities } from '../densities/grid-densities.js';
import { type PartonDensities, PROTON } from '../densities/parton-densities.js';
import { contour, evolution, inversion, momentOf, type Partons } from './evolution.js';
import { input, INPUT_ALPHA_S, LHAPDF_ID, THRESHOLDS } from './mstw-input.js';

/** The name of the built-in densities, where a set can be named. */
export const BUILT_IN = 'built-in';

const MAX_SCALE = 1e5 * GeV;
/** The number of scales in the grid with three, four and five flavours. */
const SCALE_COUNTS = [6, 12, 30];
const FLAVOURS = [21, 1, 2, 3, 4, 5, -1, -2, -3, -4, -5];

/** At one loop 1/α_s rises by this much per unit of ln Q. */
const slope = (nf: number): number => (11 - (2 * nf) / 3) / (2 * Math.PI);

function alphaS(scale: number): number {
  let inverse = 1 / INPUT_ALPHA_S + slope(3) * Math.log(scale / THRESHOLDS[0]);
  for (let k = 1; k < THRESHOLDS.length && scale > THRESHOLDS[k]; k++)
    inverse += (slope(3 + k) - slope(2 + k)) * Math.log(scale / THRESHOLDS[k]);
  return inverse > 0 ? 1 / inverse : Infinity;
}

/** Fractions from about 1e-9 to 1, evenly spaced in ln x at small x and closer at large x. */
function gridFractions(): number[] {
  const fractions = [1];
  for (let x = 0.99; x > 1e-9; x *= Math.exp(-1 / (4 + 80 * x))) fractions.unshift(x);
  return fractions;
}

function evolvedGrid(): Grid {
  const fractions = gridFractions();
  const invert = inversion(fractions.slice(0, -1));
  const rowLength = fractions.length * FLAVOURS.length;
  const values = new Float64Array(SCALE_COUNTS.reduce((a, b) => a + b) * rowLength);
  const scales: number[] = [];
  let moments = contour.map((n): Partons<Complex> => ({
    gluon: momentOf(input.gluon, n),
    quarks: input.quarks.map((terms) => momentOf(terms, n)),
    antiquarks: input.antiquarks.map((terms) => momentOf(terms, n)),
  }));
  SCALE_COUNTS.forEach((count, block) => {
    const [from, to, nf] = [THRESHOLDS[block], THRESHOLDS[block + 1] ?? MAX_SCALE, 3 + block];
    const evolutions = contour.map((n, k) => evolution(moments[k], n, nf));
    for (let step = 0; step < count; step++) {
      // The scales are evenly spaced in t, which is proportional to −ln α_s.
      const growth = (alphaS(from) / alphaS(to)) ** (step / (count - 1));
      moments = evolutions.map((evolve) => evolve(Math.log(growth) / (Math.PI * slope(nf))));
      const lists = moments.map(({ gluon, quarks, antiquarks }) => [
        gluon,
        ...quarks,
        ...antiquarks,
      ]);
      FLAVOURS.forEach((_, column) => {
        const at = scales.length * rowLength + column;
        const row = invert(lists.map((list) => list[column]));
        for (let i = 0; i < row.length; i++) values[at + i * FLAVOURS.length] = row[i];
      });
      scales.push(
        step === count - 1 ? to : from * Math.exp((growth - 1) / (alphaS(from) * slope(nf))),
      );
    }
  });
  return { fractions, scales, flavours: FLAVOURS, values };
}

let computed: PartonDensities | undefined;

/**
 * The densities of the proton that need no file: the leading-order input of MSTW 2008 (arXiv:0901.0002),
 * evolved by qedjs from 1 GeV to 100 TeV with up to five flavours. α_s(M_Z) is 0.13939, at one loop.
 */
export function builtInPdf(): PartonDensities {
  return (computed ??= new GridDensities(evolvedGrid(), {
    name: BUILT_IN,
    hadron: PROTON,
    id: LHAPDF_ID,
    coupling: alphaS,
    minimum: 0,
  }));
}
