import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  averagingNorm,
  InvalidInputError,
  numberOutgoingParticles,
  processString,
  symmetryFactor,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import type { Complex } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import { helicityAmplitudes } from '@qedjs/processes';
import { isUnpolarized } from '../tables/angular-table.js';
import { massesOf, thresholdOf, twoBodyPoints } from '../tables/two-body-points.js';
import { AmplitudeFit } from './amplitude-fit.js';
import { chebyshevFit, chebyshevNodes, chebyshevSum } from './chebyshev.js';
import {
  amplitudesAt,
  energyAt,
  halfAngleFactor,
  mean,
  nodeCounts,
  reduced,
  sumOfSquares,
  toSeries,
} from './fit-terms.js';
import { FIT_FORMAT, MAX_FIT_ORDER } from './stored-fit.js';

/** What `fitAmplitudes` fits. Energies are in electron masses. */
export interface FitOptions {
  /** The lowest and highest total energy W. */
  readonly range: readonly [from: number, to: number];
  /** W₀, the mass of the resonance: Q is fitted there, and P(W₀) = 1. */
  readonly mass: number;
  /** Γ: half of the points of P lie within W₀ ± Γ. */
  readonly width: number;
  /** The degree of P(W); by default 16. */
  readonly energyOrder?: number;
  /** The degree of Q(cos θ); by default 6. A decay has none. */
  readonly angleOrder?: number;
  /** Where P is fitted; by default where no amplitude is small. */
  readonly cosTheta?: number;
}

const POINTS_PER_COEFFICIENT = 8;
/** An amplitude that is smaller than the largest by this factor is rounding noise. */
const NEGLIGIBLE = 1e-12;

function check(process: AbstractProcessDefinition, threshold: number, options: FitOptions): void {
  refuseUnknownKeys(
    options,
    ['range', 'mass', 'width', 'energyOrder', 'angleOrder', 'cosTheta'],
    'A fit',
  );
  const { range, mass, width, energyOrder = 0, angleOrder = 0 } = options;
  const isOrder = (n: number): boolean => Number.isInteger(n) && n >= 0 && n <= MAX_FIT_ORDER;
  const faults: [boolean, string][] = [
    [numberOutgoingParticles(process) !== 2, 'two final particles'],
    [!isUnpolarized(process), 'all spins summed'],
    [
      !(range?.[0] >= threshold * (1 - 1e-15)),
      `a range from its threshold, ${formatEnergy(threshold)}, or above`,
    ],
    [!(range?.[0] < mass && mass < range[1] && range[1] < Infinity), 'a mass inside the range'],
    [!(width > 0), 'a positive width'],
    [!isOrder(energyOrder) || !isOrder(angleOrder), `orders from 0 to ${MAX_FIT_ORDER}`],
  ];
  const fault = faults.find(([applies]) => applies);
  if (fault) throw new InvalidInputError(`A fit of ${processString(process)} needs ${fault[1]}.`);
}

/** Half within W₀ ± Γ and half outside, as numbers between −1 and 1. */
function energyNodes(count: number, { range, mass, width }: FitOptions): number[] {
  const [low, high] = [
    Math.max(-1, reduced(mass - width, range)),
    Math.min(1, reduced(mass + width, range)),
  ];
  if (high - low === 2) return chebyshevNodes(count);
  return [
    ...chebyshevNodes(count / 2, [[low, high]]),
    ...chebyshevNodes(count / 2, [
      [-1, low],
      [high, 1],
    ]),
  ];
}

/**
 * Fits each helicity amplitude of a 2 → 2 process as P(W)Q(cos θ), or of a 1 → 2 decay as P(W), by
 * complex least squares. Q is a polynomial times the powers of cos θ/2 and sin θ/2 that the
 * helicities demand, so the angles of a lone resonance are exact.
 */
export function fitAmplitudes(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  options: FitOptions,
): AmplitudeFit {
  const masses = massesOf(process, model);
  check(process, thresholdOf(masses), options);
  const isDecay = masses[0].length === 1;
  const { range, mass, energyOrder = 16, angleOrder = 6 } = options;
  const exactAt = (W: number): ((cosTheta: number) => Complex[]) => {
    const pointAt = twoBodyPoints(process, model, W);
    return (cosTheta) => {
      const values = helicityAmplitudes(pointAt(isDecay ? 1 : cosTheta)).map(
        ({ amplitude }) => amplitude,
      );
      if (Number.isFinite(sumOfSquares(values))) return values;
      throw new InvalidInputError(
        `The amplitude is not finite at ${formatEnergy(W)} and cos θ = ${cosTheta}.`,
      );
    };
  };
  const helicities = helicityAmplitudes(twoBodyPoints(process, model, mass)(0)).map(
    (one) => one.helicities,
  );

  const cosines = isDecay ? [1] : chebyshevNodes(POINTS_PER_COEFFICIENT * (angleOrder + 1));
  const onPeak = cosines.map(exactAt(mass));
  const sizes = helicities.map((_, k) => Math.max(...onPeak.map((row) => row[k].abs())));
  const largest = Math.max(...sizes);
  const live = [...sizes.keys()].filter((k) => sizes[k] > NEGLIGIBLE * largest);
  const weakest = (row: Complex[]): number => Math.min(...live.map((k) => row[k].abs() / sizes[k]));
  const strengths = onPeak.map(weakest);
  const { cosTheta = cosines[strengths.indexOf(Math.max(...strengths))] } = options;
  if (!(weakest(exactAt(mass)(cosTheta)) > 1e-6))
    throw new InvalidInputError(
      `An amplitude vanishes at cos θ = ${cosTheta}, so P cannot be fitted there.`,
    );

  const xs = energyNodes(POINTS_PER_COEFFICIENT * (energyOrder + 1), options);
  const alongW = xs.map((x) => exactAt(energyAt(x, range))(cosTheta));
  const factors = helicities.map((row, k) => {
    if (!live.includes(k)) return { p: [], q: [] };
    const column = (rows: Complex[][]): Complex[] => rows.map((values) => values[k]);
    const p = chebyshevFit(xs, column(alongW), energyOrder);
    const q = chebyshevFit(cosines, column(onPeak), isDecay ? 0 : angleOrder, (c) =>
      halfAngleFactor(row, c),
    );
    const atPeak = chebyshevSum(p, reduced(mass, range));
    return { p: toSeries(p.map((c) => c.div(atPeak))), q: toSeries(q) };
  });

  const draft = { helicities, terms: [{ range, deviation: 0, factors }] };
  const [energies, angles] = nodeCounts(draft);
  // The nodes must also resolve a narrow peak, which the polynomial may have missed.
  const resolving = Math.min(500, Math.ceil((4 * (range[1] - range[0])) / options.width));
  const meanSquare = mean(2 * energies + resolving, (x) => {
    const [exact, fitted] = [exactAt(energyAt(x, range)), amplitudesAt(draft, energyAt(x, range))];
    return mean(isDecay ? 1 : 2 * angles, (c) => {
      const values = fitted(c);
      return sumOfSquares(exact(c).map((z, k) => z.sub(values[k])));
    });
  });
  return AmplitudeFit.fromJSON({
    ...FIT_FORMAT,
    process: processString(process),
    masses,
    averagingNorm: averagingNorm(process, model),
    symmetryFactor: symmetryFactor(process),
    helicities,
    terms: [{ range, deviation: Math.sqrt(meanSquare), factors }],
  });
}
