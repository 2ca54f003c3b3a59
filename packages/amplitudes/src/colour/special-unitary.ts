import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import type { ColourEntry, ColourRouting, ColourTensor } from './colour-tensor.js';

const MAX_COLOURS = 8;

type Generator = readonly (readonly [row: number, column: number, value: Complex])[];

/** Gell-Mann's matrices over 2, in his order and for any N: Tr TᵃTᵇ = δᵃᵇ/2. */
function gellMann(n: number): Generator[] {
  const [half, iHalf] = [new Complex(0.5), new Complex(0, 0.5)];
  const generators: Generator[] = [];
  for (let k = 1; k < n; k++) {
    for (let j = 0; j < k; j++) {
      // prettier-ignore
      generators.push([[j, k, half], [k, j, half]], [[j, k, iHalf.neg()], [k, j, iHalf]]);
    }
    const unit = new Complex(1 / Math.sqrt(2 * k * (k + 1)));
    generators.push(Array.from({ length: k + 1 }, (_, j) => [j, j, j < k ? unit : unit.mul(-k)]));
  }
  return generators;
}

function traceOfThree(a: Generator, b: Generator, c: Generator): Complex {
  let trace = Complex.ZERO;
  for (const [i, j, x] of a)
    for (const [k, l, y] of b)
      for (const [m, n, z] of c)
        if (j === k && l === m && n === i) trace = trace.add(x.mul(y).mul(z));
  return trace;
}

/** The lines of Tr(T^a T^b …) for gluons on these edges. */
function trace(edges: number[], coefficient: Complex): ColourRouting {
  return { coefficient, lines: edges.map((edge, i) => [edges[(i + 1) % edges.length], edge]) };
}

/** The colour factors of an SU(N) gauge theory with quarks in the fundamental representation. */
export class SpecialUnitary {
  private readonly generators: Generator[];

  constructor(
    /** N, the number of colours of a quark. */
    readonly colours: number,
  ) {
    if (!Number.isInteger(colours) || colours < 2 || colours > MAX_COLOURS)
      throw new InvalidInputError(
        `SU(N) needs a whole N from 2 to ${MAX_COLOURS}; got ${colours}.`,
      );
    this.generators = gellMann(colours);
  }

  /** δ_ij, for an antiquark, a quark, and any colourless particles after them. */
  delta(): ColourTensor {
    return {
      entries: Array.from({ length: this.colours }, (_, i) => [[i, i], Complex.ONE]),
      routings: [{ coefficient: Complex.ONE, lines: [[1, 0]] }],
    };
  }

  /** Tᵃ_ij, for an antiquark i, a quark j and a gluon a. */
  generator(): ColourTensor {
    const entries = this.generators.flatMap((generator, a) =>
      generator.map(([i, j, value]): ColourEntry => [[i, j, a], value]),
    );
    // prettier-ignore
    return { entries, routings: [{ coefficient: new Complex(Math.SQRT1_2), lines: [[1, 2], [2, 0]] }] };
  }

  /** f^abc = −2i Tr([Tᵃ, Tᵇ] Tᶜ), for three gluons. */
  structureConstants(): ColourTensor {
    const entries: ColourEntry[] = [];
    for (const [a, ta] of this.generators.entries())
      for (const [b, tb] of this.generators.entries())
        for (const [c, tc] of this.generators.entries()) {
          const f = 4 * traceOfThree(ta, tb, tc).im;
          if (Math.abs(f) > 1e-14) entries.push([[a, b, c], new Complex(f)]);
        }
    const weight = new Complex(0, -Math.SQRT1_2);
    return { entries, routings: [trace([0, 1, 2], weight), trace([2, 1, 0], weight.neg())] };
  }

  /** f^abe f^cde, for four gluons; `edges` tells which of them are a, b, c and d. */
  structureConstantPair(edges: readonly [number, number, number, number]): ColourTensor {
    const f = this.structureConstants().entries;
    const entries: ColourEntry[] = [];
    for (const [[a, b, e], first] of f)
      for (const [[c, d, shared], second] of f) {
        if (e !== shared) continue;
        const indices = [0, 1, 2, 3].map((edge) => [a, b, c, d][edges.indexOf(edge)]);
        entries.push([indices, first.mul(second)]);
      }
    // f^abe f^cde = −2 Tr([Tᵃ, Tᵇ][Tᶜ, Tᵈ]).
    const [a, b, c, d] = edges;
    const weight = new Complex(-0.5);
    const routings = [
      trace([a, b, c, d], weight),
      trace([b, a, d, c], weight),
      trace([b, a, c, d], weight.neg()),
      trace([a, b, d, c], weight.neg()),
    ];
    return { entries, routings };
  }
}
