import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import type { StrongCoupling } from '../coupling/strong-coupling.js';
import { CubicAxis } from '../numerics/cubic-axis.js';
import { fingerprintOf } from '../numerics/fingerprint.js';
import { type DensityBatch, PartonDensities } from './parton-densities.js';

/** Values of x·f at the nodes of a grid. */
export interface Grid {
  readonly fractions: readonly number[];
  /** A scale that appears twice is a threshold, with the values below it and then those above. */
  readonly scales: readonly number[];
  readonly flavours: readonly number[];
  /** [scale][fraction][flavour] */
  readonly values: Float64Array;
}

/** All that a set states beside its grid. */
export interface GridDescription {
  readonly name: string;
  readonly hadron: number;
  readonly id?: number;
  readonly coupling: StrongCoupling;
  /** Smaller values of x·f are raised to this one. */
  readonly minimum: number;
}

/** No scale this low is meant, so it must lack its unit. */
const MIN_SCALE = 0.2 * GeV;

function checkScale(scale: number): void {
  if (scale >= MIN_SCALE && scale < Infinity) return;
  throw new InvalidInputError(
    `The scale must be a finite energy of at least 0.2 GeV, not ${scale}. Energies are in electron masses, so write 100 * GeV.`,
  );
}

/** Continues a function past the node `edge` as a power, or linearly in the logarithm if it is small. */
function continued(f: (at: number) => number, edge: number, inner: number, at: number): number {
  const [a, b, t] = [f(edge), f(inner), Math.log(at / edge) / Math.log(inner / edge)];
  return a > 1e-3 && b > 1e-3 ? a * (b / a) ** t : a + t * (b - a);
}

/** Densities that are interpolated in a grid, and continued beyond it, by LHAPDF's default rules. */
export class GridDensities extends PartonDensities {
  readonly name: string;
  readonly flavours: readonly number[];
  readonly scaleRange: readonly [number, number];
  override readonly hadron: number;
  override readonly id?: number;
  override readonly fingerprint: string;

  readonly #grid: Grid;
  readonly #description: GridDescription;
  readonly #fractions: CubicAxis;
  readonly #scales: CubicAxis;
  /** The places in the grid of the sixteen nodes around the point last located, and their weights. */
  readonly #offsets = new Int32Array(16);
  readonly #weights = new Float64Array(16);

  constructor(grid: Grid, description: GridDescription) {
    super();
    const { fractions, scales, flavours, values } = (this.#grid = grid);
    const { name, hadron, id, coupling, minimum } = (this.#description = description);
    [this.name, this.hadron, this.id, this.flavours] = [name, hadron, id, flavours];
    this.scaleRange = [scales[0], scales[scales.length - 1]];
    this.#fractions = new CubicAxis(fractions);
    this.#scales = new CubicAxis(scales);
    const stated = [hadron, id ?? 0, minimum, ...scales.map((scale) => coupling(scale))];
    this.fingerprint = fingerprintOf([fractions, scales, flavours, values, stated]);
  }

  alphaS(scale: number): number {
    checkScale(scale);
    return this.#description.coupling(scale);
  }

  xf(pdgCode: number, x: number, scale: number): number {
    if (!Number.isInteger(pdgCode))
      throw new InvalidInputError(`A parton is named by its PDG code, such as 21, not ${pdgCode}.`);
    if (!(x > 0 && x <= 1))
      throw new InvalidInputError(
        `A momentum fraction lies above 0 and is at most 1, unlike ${x}.`,
      );
    checkScale(scale);
    const column = this.flavours.indexOf(pdgCode === 0 ? 21 : pdgCode);
    return column < 0 ? 0 : Math.max(this.#anywhere(column, x, scale), this.#description.minimum);
  }

  override batch(pdgCodes: readonly number[]): DensityBatch {
    const columns = Int32Array.from(pdgCodes, (code) => this.flavours.indexOf(code));
    const { minimum } = this.#description;
    const [minScale, maxScale] = this.scaleRange;
    const [minX, maxX] = [this.#grid.fractions[0], this.#grid.fractions.at(-1) as number];
    return (fractions, scales, values, count) => {
      for (let point = 0, at = 0; point < count; point++) {
        const [x, scale] = [fractions[point], scales[point]];
        const isInside = x >= minX && x <= maxX && scale >= minScale && scale <= maxScale;
        if (isInside) this.#locate(x, scale);
        for (let k = 0; k < columns.length; k++, at++) {
          if (!isInside) values[at] = this.xf(pdgCodes[k], x, scale);
          else values[at] = columns[k] < 0 ? 0 : Math.max(this.#located(columns[k]), minimum);
        }
      }
    };
  }

  #locate(x: number, scale: number): void {
    const [across, up] = [this.#fractions, this.#scales];
    const [rows, width] = [across.values.length, this.flavours.length];
    up.locate(scale);
    // In a block of only two scales LHAPDF is linear in x too.
    across.locate(x, up.isLinear);
    for (let j = 0, k = 0; j < 4; j++)
      for (let i = 0; i < 4; i++, k++) {
        this.#offsets[k] = (up.nodes[j] * rows + across.nodes[i]) * width;
        this.#weights[k] = up.weights[j] * across.weights[i];
      }
  }

  #located(column: number): number {
    const { values } = this.#grid;
    const offsets = this.#offsets;
    const weights = this.#weights;
    let sum = 0;
    for (let k = 0; k < 16; k++) sum += weights[k] * values[offsets[k] + column];
    return sum;
  }

  #anywhere(column: number, x: number, scale: number): number {
    const { fractions, scales } = this.#grid;
    const [minScale, maxScale] = this.scaleRange;
    const atScale = (other: number): number => this.#anywhere(column, x, other);
    if (x > fractions[fractions.length - 1]) return 0;
    if (scale < minScale) {
      // The anomalous dimension goes from its value at the edge to 1, so that x·f vanishes with Q².
      const edge = atScale(minScale);
      const slope = 100 * (atScale(Math.sqrt(1.01) * minScale) / edge - 1);
      const dimension = Math.abs(edge) < 1e-5 ? 1 : Math.max(slope, -2.5);
      const ratio = (scale / minScale) ** 2;
      return edge * ratio ** (1 + (dimension - 1) * ratio);
    }
    if (x < fractions[0])
      return continued((at) => this.#anywhere(column, at, scale), fractions[0], fractions[1], x);
    if (scale > maxScale) return continued(atScale, maxScale, scales[scales.length - 2], scale);
    this.#locate(x, scale);
    return this.#located(column);
  }
}
