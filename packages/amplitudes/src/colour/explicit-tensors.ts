import { Complex } from '@qedjs/core';
import type { SampledTensor } from './sampled-colour.js';

/** The non-zero components of a tensor at one open colour. */
export interface Slice {
  /** The colours of the external particles, as the digits of a number. */
  readonly keys: Int32Array;
  /** re and im in turn. */
  readonly values: Float64Array;
}

const NEGLIGIBLE = 1e-14;

/** Writes the colour tensors of currents out in full. */
export class ExplicitTensors {
  private readonly known = new Map<SampledTensor, Slice[]>();
  /** A tensor with all its components; they are 0 between uses. */
  private readonly dense: Float64Array;

  /** @param colours - The number of colours of each leg. */
  constructor(private readonly colours: readonly number[]) {
    this.dense = new Float64Array(2 * colours.reduce((a, b) => a * b, 1));
  }

  slice({ origin }: SampledTensor, colour: number): Slice {
    if (typeof origin === 'number') {
      const stride = this.colours.slice(0, origin).reduce((a, b) => a * b, 1);
      return { keys: Int32Array.of(colour * stride), values: Float64Array.of(1, 0) };
    }
    const open = origin.edges.indexOf(undefined);
    const terms = origin.tensor.entries
      .filter(([indices]) => (indices[open] ?? 0) === colour)
      .map(([indices, value]) => ({
        value,
        factors: origin.edges.flatMap((child, edge) =>
          child ? this.kept(child, indices[edge] ?? 0) : [],
        ),
      }));
    const touched: number[] = [];
    for (const { value, factors } of terms)
      this.addProduct(factors, 0, 0, value.re, value.im, touched);
    return this.collect(touched);
  }

  /** Σ left* right, for each slice on the right. */
  innerProducts(left: Slice, rights: readonly Slice[]): Complex[] {
    const { dense } = this;
    left.keys.forEach((key, k) => {
      dense[2 * key] = left.values[2 * k];
      dense[2 * key + 1] = left.values[2 * k + 1];
    });
    const products = rights.map(({ keys, values }) => {
      let re = 0;
      let im = 0;
      for (let k = 0; k < keys.length; k++) {
        const at = 2 * keys[k];
        re += dense[at] * values[2 * k] + dense[at + 1] * values[2 * k + 1];
        im += dense[at] * values[2 * k + 1] - dense[at + 1] * values[2 * k];
      }
      return new Complex(re, im);
    });
    for (const key of left.keys) dense[2 * key] = dense[2 * key + 1] = 0;
    return products;
  }

  private kept(tensor: SampledTensor, colour: number): Slice {
    if (!this.known.has(tensor)) this.known.set(tensor, []);
    return ((this.known.get(tensor) as Slice[])[colour] ??= this.slice(tensor, colour));
  }

  /** Adds (re + i im) times the outer product of the factors from `depth` on. */
  private addProduct(
    factors: Slice[],
    depth: number,
    key: number,
    re: number,
    im: number,
    touched: number[],
  ): void {
    if (depth === factors.length) {
      touched.push(key);
      this.dense[2 * key] += re;
      this.dense[2 * key + 1] += im;
      return;
    }
    const { keys, values } = factors[depth];
    for (let k = 0; k < keys.length; k++) {
      const a = values[2 * k];
      const b = values[2 * k + 1];
      this.addProduct(factors, depth + 1, key + keys[k], re * a - im * b, re * b + im * a, touched);
    }
  }

  private collect(touched: readonly number[]): Slice {
    const { dense } = this;
    const keys = new Int32Array(touched.length);
    const values = new Float64Array(2 * touched.length);
    let count = 0;
    for (const key of touched) {
      if (Math.abs(dense[2 * key]) + Math.abs(dense[2 * key + 1]) > NEGLIGIBLE) {
        values[2 * count] = dense[2 * key];
        values[2 * count + 1] = dense[2 * key + 1];
        keys[count++] = key;
      }
      dense[2 * key] = dense[2 * key + 1] = 0;
    }
    return { keys: keys.slice(0, count), values: values.slice(0, 2 * count) };
  }
}
