import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  averagingNorm,
  incidentFlux,
  incomingSpinPols,
  isIndefinite,
  isSynced,
  outgoingSpinPols,
  particleSymbol,
  processString,
  squaredMatrixElement,
} from '@qedjs/base';
import { formatEnergy } from '@qedjs/core/internal';
import { ScatteringProcess } from '@qedjs/processes';
import { diagramsIn, withDiagrams } from './diagrams-in.js';
import { gridValues, type TableGrid } from './grid.js';
import { ResultTable } from './result-table.js';
import { massesOf, twoBodyPhaseSpace, twoBodyPoints } from './two-body-points.js';

/** |M|² holds e^(ikφ) up to k = 2(j₁ + j₂), and the mean over this many azimuths is exact below it. */
const AZIMUTHS = 25;

export function isUnpolarized(process: AbstractProcessDefinition): boolean {
  const settings = [...incomingSpinPols(process), ...outgoingSpinPols(process)];
  return settings.every((setting) => isIndefinite(setting) && !isSynced(setting));
}

function column(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  W: number,
  cosines: number[],
): number[] {
  const pointAt = twoBodyPoints(process, model, W);
  const azimuths = process instanceof ScatteringProcess && isUnpolarized(process) ? 1 : AZIMUTHS;
  const phaseSpace = twoBodyPhaseSpace(W, massesOf(process, model));
  const factor = (averagingNorm(process, model) * phaseSpace) / (4 * incidentFlux(pointAt(0)));
  return cosines.map((cosTheta) => {
    let sum = 0;
    for (let k = 0; k < azimuths; k++)
      sum += squaredMatrixElement(pointAt(cosTheta, (2 * Math.PI * k) / azimuths));
    return Number.isFinite(sum) ? (factor * sum) / azimuths : NaN;
  });
}

/**
 * dσ/dcosθ = (q′/q)⟨|M|²⟩/(32πs) in the centre-of-momentum frame, for each diagram and for their
 * coherent sum, without ½ for identical particles. θ lies between the first incoming and the first
 * outgoing particle. For a decay it is dΓ/dcosθ, and `sqrtS` is the parent's mass.
 */
export function angularTable(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  sqrtS: number,
  cosines: TableGrid = {},
): ResultTable {
  const at = gridValues(cosines, { from: -1, to: 1 });
  const total = { name: 'total', values: column(process, model, sqrtS, at) };
  const diagrams = diagramsIn(process, model);
  const parts = diagrams.map((diagram) => ({
    name: diagram.name,
    values: column(withDiagrams(process, [diagram]), model, sqrtS, at),
  }));
  const title = `${processString(process)} at ${formatEnergy(sqrtS)}`;
  const dimension = massesOf(process, model)[0].length === 1 ? 'energy' : 'area';
  const virtual = diagrams.flatMap((diagram) => diagram.virtual.map((one) => particleSymbol(one)));
  const symbols = [...processString(process).split(' '), ...virtual];
  return new ResultTable({ title, symbols, over: 'cosTheta', dimension }, at, [...parts, total]);
}
