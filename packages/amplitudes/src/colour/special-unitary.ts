import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import type { ColourEntry, ColourRouting, ColourTensor } from './colour-tensor.js';
import { gellMannMatrices, type SparseMatrix, tripleTraces } from './gell-mann.js';

const MAX_COLOURS = 8;

/** The lines of Tr(T^a T^b …) for gluons on these edges. */
function trace(edges: number[], coefficient: Complex): ColourRouting {
  return { coefficient, lines: edges.map((edge, i) => [edges[(i + 1) % edges.length], edge]) };
}

/** The colour factors of an SU(N) gauge theory with quarks in the fundamental representation. */
export class SpecialUnitary {
  private readonly generators: SparseMatrix<Complex>[];
  private f?: ColourTensor;

  constructor(
    /** N, the number of colours of a quark. */
    readonly colours: number,
  ) {
    if (!Number.isInteger(colours) || colours < 2 || colours > MAX_COLOURS)
      throw new InvalidInputError(
        `SU(N) needs a whole N from 2 to ${MAX_COLOURS}; got ${colours}.`,
      );
    this.generators = gellMannMatrices(colours, Complex.I, (k) => new Complex(1 / Math.sqrt(k)));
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
      generator.map(([row, column, value]): ColourEntry => [[row, column, a], value]),
    );
    // prettier-ignore
    return { entries, routings: [{ coefficient: new Complex(Math.SQRT1_2), lines: [[1, 2], [2, 0]] }] };
  }

  /** f^abc = −2i Tr([Tᵃ, Tᵇ] Tᶜ), for three gluons. */
  structureConstants(): ColourTensor {
    if (this.f) return this.f;
    const entries = tripleTraces(this.generators)
      .map(([a, b, c, { im }]): ColourEntry => [[a, b, c], new Complex(4 * im)])
      .filter(([, f]) => Math.abs(f.re) > 1e-14);
    const weight = new Complex(0, -Math.SQRT1_2);
    this.f = { entries, routings: [trace([0, 1, 2], weight), trace([2, 1, 0], weight.neg())] };
    return this.f;
  }

  /** f^abe f^cde, for four gluons; `edges` tells which of them are a, b, c and d. */
  structureConstantPair(edges: readonly [number, number, number, number]): ColourTensor {
    const f = this.structureConstants().entries;
    const entries: ColourEntry[] = [];
    const order = [0, 1, 2, 3].map((edge) => edges.indexOf(edge));
    for (const [[a, b, e], first] of f) {
      for (const [[c, d], second] of f.filter((entry) => entry[0][2] === e)) {
        const indices = [a, b, c, d];
        entries.push([order.map((k) => indices[k]), first.mul(second)]);
      }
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
