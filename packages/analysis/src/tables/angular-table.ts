import { diagramsOf, TreeAmplitude, treeAmplitudeAt } from '@qedjs/amplitudes';
import {
  type AbstractModelDefinition,
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  averagingNorm,
  incidentFlux,
  incomingSpinPols,
  isIndefinite,
  isSynced,
  momenta,
  outgoingSpinPols,
  particleSymbol,
  processString,
  squaredMatrixElement,
} from '@qedjs/base';
import { inRun, refuseSurplus } from '@qedjs/base/internal';
import {
  amplitudeWarnings,
  formatEnergy,
  reportWarnings,
  type WeightedSample,
} from '@qedjs/core/internal';
import { gridValues, type TableGrid } from './grid.js';
import { ResultTable } from './result-table.js';
import { massesOf, twoBodyPhaseSpace, twoBodyPoints } from './two-body-points.js';

/** |M|² holds e^(ikφ) up to k = 2(j₁ + j₂), and the mean over this many azimuths is exact below it. */
const AZIMUTHS = 25;
/** A doubt that changes the rows by less than this is not reported. */
const PRECISION = 1e-3;

export function isUnpolarized(process: AbstractProcessDefinition): boolean {
  const settings = [...incomingSpinPols(process), ...outgoingSpinPols(process)];
  return settings.every((setting) => isIndefinite(setting) && !isSynced(setting));
}

/**
 * dσ/dcosθ = (q′/q)⟨|M|²⟩/(32πs) in the centre-of-momentum frame, for each of `diagramsOf` and for
 * their coherent sum, without ½ for identical particles. θ lies between the first incoming and the first
 * outgoing particle. For a decay it is dΓ/dcosθ, and `sqrtS` is the parent's mass.
 */
export function angularTable(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  sqrtS: number,
  cosines: TableGrid = {},
): ResultTable {
  refuseSurplus('angularTable', arguments, 4, 'It takes no cuts; choose the cosines instead.');
  const at = gridValues(cosines, { from: -1, to: 1 });
  const pointAt = twoBodyPoints(process, model, sqrtS);
  // Any angle but a special one shows whether the diagrams sum to the process's own formula.
  const diagrams = inRun(() => treeAmplitudeAt(pointAt(0.3, 1))) ? diagramsOf(process, model) : [];
  const azimuths = diagrams.length > 0 && isUnpolarized(process) ? 1 : AZIMUTHS;
  const phaseSpace = twoBodyPhaseSpace(sqrtS, massesOf(process, model));
  const factor = (averagingNorm(process, model) * phaseSpace) / (4 * incidentFlux(pointAt(0)));
  const column = (squared: (point: AbstractPhaseSpacePoint) => number): number[] =>
    at.map((cosTheta) => {
      let sum = 0;
      for (let k = 0; k < azimuths; k++)
        sum += squared(pointAt(cosTheta, (2 * Math.PI * k) / azimuths));
      return Number.isFinite(sum) ? (factor * sum) / azimuths : NaN;
    });
  const total = { name: 'total', values: inRun(() => column(squaredMatrixElement)) };
  const parts = diagrams.map((diagram) => {
    const alone = new TreeAmplitude(process, model, { diagrams: [diagram] });
    return { name: diagram.name, values: column((point) => alone.squared(momenta(point))) };
  });
  // Every row counts alike, since each is read on its own.
  const rows = at.filter((_, row) => total.values[row] > 0);
  const sample = (): WeightedSample => ({
    momenta: Float64Array.from(
      rows.flatMap((x) => momenta(pointAt(x)).flatMap((p) => p.toArray())),
    ),
    weights: rows.map(() => 1),
  });
  reportWarnings(amplitudeWarnings(process, model, sample, PRECISION));
  const title = `${processString(process)} at ${formatEnergy(sqrtS)}`;
  const dimension = massesOf(process, model)[0].length === 1 ? 'energy' : 'area';
  const virtual = diagrams.flatMap((diagram) => diagram.virtual.map((one) => particleSymbol(one)));
  const symbols = [...processString(process).split(' '), ...virtual];
  return new ResultTable({ title, symbols, over: 'cosTheta', dimension }, at, [...parts, total]);
}
