import { Complex, RandomStream } from '@qedjs/core';
import type { ColourAlgebra, ColourBasis, Contraction } from './colour-basis.js';

/**
 * A current's colour tensor, with its external indices contracted with random vectors: a few such
 * probes show all linear relations between tensors, at a tiny fraction of their size.
 */
export interface SampledTensor {
  /** [open colour][probe][re, im]. */
  readonly samples: Float64Array;
  /** How it is made, or the leg that it belongs to. */
  readonly origin: Contraction<SampledTensor> | number;
}

/** Thrown when a basis grows so large that the probes might miss a new element. */
export class TooFewProbes extends Error {}

const DEPENDENT = 1e-9;

function contract(
  { tensor, edges }: Contraction<SampledTensor>,
  colours: number,
  probes: number,
): Float64Array {
  const result = new Float64Array(2 * probes * colours);
  const open = edges.indexOf(undefined);
  for (const [indices, value] of tensor.entries) {
    for (let probe = 0; probe < probes; probe++) {
      let { re, im } = value;
      for (let edge = 0; edge < edges.length; edge++) {
        const samples = edges[edge]?.samples;
        if (samples === undefined) continue;
        const at = 2 * ((indices[edge] ?? 0) * probes + probe);
        const product = re * samples[at] - im * samples[at + 1];
        im = re * samples[at + 1] + im * samples[at];
        re = product;
      }
      const at = 2 * ((indices[open] ?? 0) * probes + probe);
      result[at] += re;
      result[at + 1] += im;
    }
  }
  return result;
}

function norm(v: Float64Array): number {
  return Math.sqrt(v.reduce((sum, x) => sum + x * x, 0));
}

/** Removes from `v` its part along a unit vector, and returns the size of that part. */
function projectOut(v: Float64Array, unit: Float64Array): Complex {
  let [re, im] = [0, 0];
  for (let i = 0; i < v.length; i += 2) {
    re += unit[i] * v[i] + unit[i + 1] * v[i + 1];
    im += unit[i] * v[i + 1] - unit[i + 1] * v[i];
  }
  for (let i = 0; i < v.length; i += 2) {
    v[i] -= re * unit[i] - im * unit[i + 1];
    v[i + 1] -= re * unit[i + 1] + im * unit[i];
  }
  return new Complex(re, im);
}

/** Colour factors are mostly simple fractions; this removes the rounding errors from those. */
export function tidy(z: Complex): Complex {
  const denominator = 2 ** 8 * 3 ** 5 * 5;
  const [re, im] = [z.re, z.im].map((x) => {
    const fraction = Math.round(x * denominator) / denominator;
    return Math.abs(x - fraction) < 1e-12 ? fraction + 0 : x;
  });
  return new Complex(re, im);
}

/** Finds independent tensors by Gram–Schmidt, and keeps the first ones as the basis. */
class SampledBasis implements ColourBasis<SampledTensor> {
  readonly elements: SampledTensor[] = [];
  private readonly units: Float64Array[] = [];
  /** The components of each element along the units. */
  private readonly triangle: Complex[][] = [];

  constructor(
    private readonly colours: number,
    private readonly probes: number,
  ) {}

  expand(origin: Contraction<SampledTensor>): [number, Complex][] {
    const samples = contract(origin, this.colours, this.probes);
    const rest = samples.slice();
    const along = this.units.map((unit) => projectOut(rest, unit));
    const typical = origin.edges.reduce(
      (size, edge) => (edge ? (size * norm(edge.samples)) / Math.sqrt(edge.samples.length) : size),
      Math.max(0, ...origin.tensor.entries.map(([, z]) => z.abs())),
    );
    const length = norm(rest);
    if (length > DEPENDENT * Math.max(typical, norm(samples))) {
      if (this.elements.length + 2 >= this.probes) throw new TooFewProbes();
      this.units.push(rest.map((x) => x / length));
      this.triangle.push([...along, new Complex(length)]);
      return [[this.elements.push({ samples, origin }) - 1, Complex.ONE]];
    }
    const terms: [number, Complex][] = [];
    for (let k = along.length - 1; k >= 0; k--) {
      const coefficient = tidy(along[k].div(this.triangle[k][k]));
      if (coefficient.abs() < DEPENDENT) continue;
      for (let j = 0; j < k; j++) along[j] = along[j].sub(coefficient.mul(this.triangle[k][j]));
      terms.push([k, coefficient]);
    }
    return terms;
  }
}

/** Full colour for any group, given the number of colours of each leg. */
export function sampledColour(
  colours: readonly number[],
  probes: number,
): ColourAlgebra<SampledTensor> {
  return {
    external: (leg) => {
      const random = new RandomStream(1, leg);
      const samples = Float64Array.from({ length: 2 * probes * colours[leg] }, () =>
        random.normal(),
      );
      return { samples, origin: leg };
    },
    basis: (count) => new SampledBasis(count, probes),
  };
}
