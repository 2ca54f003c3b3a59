import { InvalidInputError } from '@qedjs/base';
import { decodeStored } from '@qedjs/events/internal';
import * as t from 'io-ts';

/** A complex number as [re, im]. */
type Pair = readonly [re: number, im: number];

/** One product P(W)Q(c) per helicity configuration. */
export interface StoredFitTerm {
  /** The lowest and highest W. P is a series of Chebyshev polynomials on this interval. */
  readonly range: readonly [from: number, to: number];
  /** The root of the mean of Σ|M − PQ|² over W and c. */
  readonly deviation: number;
  /** The coefficients of P and Q for each configuration; none where it vanishes. */
  readonly factors: readonly { readonly p: readonly Pair[]; readonly q: readonly Pair[] }[];
}

/** An `AmplitudeFit` as JSON, in electron masses. */
export interface StoredFit {
  /** The name of this format. */
  readonly format: 'qedjs-fit';
  /** Its version. */
  readonly version: 1;
  /** As in `pi+ p -> pi+ p`. */
  readonly process: string;
  /** Those of the incoming particles, and of the outgoing ones. */
  readonly masses: readonly [incoming: readonly number[], outgoing: readonly number[]];
  /** One over the number of incoming states. */
  readonly averagingNorm: number;
  /** ½ for identical final particles, and otherwise 1. */
  readonly symmetryFactor: number;
  /** The helicities of each configuration, incoming first. */
  readonly helicities: readonly (readonly number[])[];
  /** The amplitude is their sum. */
  readonly terms: readonly StoredFitTerm[];
}

export const FIT_FORMAT = { format: 'qedjs-fit', version: 1 } as const;
export const MAX_FIT_ORDER = 60;

const finite = t.refinement(t.number, Number.isFinite);
const size = t.refinement(finite, (x) => x >= 0);
const series = t.refinement(
  t.array(t.tuple([finite, finite])),
  (list) => list.length <= MAX_FIT_ORDER + 1,
);

const codec = t.type({
  format: t.literal(FIT_FORMAT.format),
  version: t.literal(FIT_FORMAT.version),
  process: t.string,
  masses: t.tuple([t.array(size), t.array(size)]),
  averagingNorm: size,
  symmetryFactor: size,
  helicities: t.array(t.array(finite)),
  terms: t.array(
    t.type({
      range: t.tuple([size, size]),
      deviation: size,
      factors: t.array(t.type({ p: series, q: series })),
    }),
  ),
});

export function decodeFit(json: unknown): StoredFit {
  const fit = decodeStored(FIT_FORMAT, codec, json);
  const [before, after] = fit.masses.map((side) => side.length);
  const faults = {
    masses: before < 1 || before > 2 || after !== 2,
    helicities: fit.helicities.some((row) => row.length !== before + after),
    terms:
      fit.terms.length === 0 ||
      fit.terms.some(({ factors }) => factors.length !== fit.helicities.length),
  };
  const [wrong] = Object.entries(faults).find(([, isWrong]) => isWrong) ?? [];
  if (wrong)
    throw new InvalidInputError(`In this "${FIT_FORMAT.format}", ${wrong} has the wrong length.`);
  return fit;
}
