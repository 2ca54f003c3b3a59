import { IntegrationError, quadrature } from '@qedjs/core';
import { forEachNode } from './composite-rule.js';
import type { Wave } from './harmonic.js';
import { fitPiecewise, type LegendreSeries } from './legendre-series.js';
import {
  resummedRate,
  resummedSpectrum,
  type SpectrumInT,
  summedSpectrum,
  vanishes,
  waveRate,
} from './monochromatic.js';
import type { Splitting } from './splitting.js';
import { tunnellingExponent } from './tunnelling.js';

/** A pulse, seen as a monochromatic wave whose amplitude changes slowly. */
export interface LocalWave {
  /** The phases at which an integral over the pulse is split, from its beginning to its end. */
  readonly breaks: readonly number[];
  readonly circular: boolean;
  /** a0 |g(φ)|. */
  amplitude(phase: number): number;
}

/** The average over amplitudes blurs the edges of the harmonics, so few cycles are enough. */
const CYCLES = 12;
/** Above this amplitude, a linearly polarised wave is resummed. */
const WEAK = 1;
const AMPLITUDE_BINS = 48;

function forEachAmplitude(
  pulse: LocalWave,
  visit: (a: number, weight: number, phase: number) => void,
): void {
  pulse.breaks.slice(1).forEach((to, i) => {
    const from = pulse.breaks[i];
    forEachNode(from, to, (to - from) / 64, (phase, weight) =>
      visit(pulse.amplitude(phase), weight, phase),
    );
  });
}

/** The wave at the peak of the pulse. */
export function strongestWave(pulse: LocalWave): Wave {
  let a0 = 0;
  forEachAmplitude(pulse, (a) => (a0 = Math.max(a0, a)));
  return { a0, circular: pulse.circular };
}

/** The amplitudes at which a pulse ends or changes most slowly: its peaks, troughs and plateaus. */
function dwellingAmplitudes(pulse: LocalWave): Set<number> {
  const nodes: { a: number; phase: number }[] = [];
  forEachAmplitude(pulse, (a, _, phase) => nodes.push({ a, phase }));
  const slopes = nodes
    .slice(1)
    .map(({ a, phase }, i) => Math.abs(a - nodes[i].a) / (phase - nodes[i].phase));
  const isSlowest = (i: number): boolean =>
    !(slopes[i] > slopes[i - 1] || slopes[i] > slopes[i + 1]);
  const ends = [0, slopes.length];
  return new Set(nodes.filter((_, i) => ends.includes(i) || isSlowest(i)).map(({ a }) => a));
}

/** P = ∫ W(a0 g(φ)) dφ. W/a² is fitted once, as a function of asinh a. */
export function localProbability(
  splitting: Splitting,
  pulse: LocalWave,
  tolerance: number,
): number {
  const peak = strongestWave(pulse);
  if (vanishes(splitting, peak)) return 0;
  const negligible = tunnellingExponent(splitting, peak) + 6 - Math.log(tolerance);
  // Where several harmonics close as the amplitude rises, blurring them also saves fitting each kink.
  const resumAbove = splitting.threshold * peak.a0 ** 2 > 2 ? WEAK / 3 : WEAK;
  const dwellings = [resumAbove, ...dwellingAmplitudes(pulse)];
  // Cycle m makes W oscillate m times per harmonic that closes, which averages out away from these.
  const cyclesAt = (a: number): number => {
    const closings = dwellings.map((b) => (splitting.threshold * Math.abs(a * a - b * b)) / 2);
    const cycles = Math.max(3, Math.min(2 * CYCLES, 4 / Math.min(...closings)));
    return splitting.threshold === 0 ? cycles : cycles * Math.max(1, Math.sqrt(1e-4 / tolerance));
  };
  const rate = (wave: Wave): number => {
    if (tunnellingExponent(splitting, wave) > negligible) return 0;
    if (wave.circular || wave.a0 <= resumAbove) return waveRate(splitting, wave, tolerance / 10);
    return resummedRate(splitting, wave, cyclesAt(wave.a0), tolerance / 2);
  };
  // The fit need only be good at the amplitudes where the pulse dwells.
  const nodes: { u: number; energy: number }[] = [];
  forEachAmplitude(pulse, (a, weight) => nodes.push({ u: Math.asinh(a), energy: weight * a * a }));
  const over = ({ from, to }: LegendreSeries, f: (u: number) => number): number =>
    nodes.reduce((sum, { u, energy }) => (u > from && u <= to ? sum + energy * f(u) : sum), 0);
  const pieces = fitPiecewise(
    (u) => [rate({ ...peak, a0: Math.sinh(u) }) / Math.sinh(u) ** 2],
    [0, Math.asinh(peak.a0)],
    {
      share: (piece) => over(piece, (u) => piece.at(u)[0]),
      error: (piece) => over(piece, () => (2 * piece.error) / (piece.to - piece.from)),
      tolerance,
      maxIntervals: 400,
    },
  );
  if (pieces === undefined)
    throw new IntegrationError('The local rate cannot be resolved to this tolerance; loosen it.');

  const fitted = (a: number): number => {
    const u = Math.asinh(a);
    const piece = pieces.find(({ to }) => u <= to) ?? (pieces.at(-1) as LegendreSeries);
    return a * a * piece.at(u)[0];
  };
  const options = { relativeTolerance: tolerance / 4 };
  return quadrature((phase) => fitted(pulse.amplitude(phase)), pulse.breaks, options).value;
}

/** dP/ds = ∫ dW/ds dφ. */
export function localSpectrum(
  splitting: Splitting,
  pulse: LocalWave,
  tolerance: number,
): SpectrumInT {
  const peak = strongestWave(pulse);
  if (peak.circular || peak.a0 <= WEAK) {
    const density = (phase: number, t: number): number =>
      summedSpectrum(splitting, { ...peak, a0: pulse.amplitude(phase) }, tolerance / 4)(t);
    const options = { relativeTolerance: 4 * tolerance, absoluteTolerance: 1e-280 };
    return (t) => quadrature((phase) => density(phase, t), pulse.breaks, options).value;
  }

  // A resummed spectrum is costly to set up, so phases of similar amplitude share one.
  const negligible = tunnellingExponent(splitting, peak) + 8;
  let weakest = peak.a0;
  forEachAmplitude(pulse, (a0) => {
    if (a0 > 0 && a0 < weakest && tunnellingExponent(splitting, { ...peak, a0 }) < negligible)
      weakest = a0;
  });
  const width = (peak.a0 - weakest) / AMPLITUDE_BINS || 1;
  const bins = Array.from({ length: AMPLITUDE_BINS }, () => ({ phases: 0, energy: 0 }));
  forEachAmplitude(pulse, (a, weight) => {
    if (a < weakest) return;
    const bin = bins[Math.min(AMPLITUDE_BINS - 1, Math.floor((a - weakest) / width))];
    bin.phases += weight;
    bin.energy += weight * a * a;
  });
  const parts = bins
    .filter(({ energy }) => energy > 0)
    .map(({ phases, energy }) => {
      const wave = { ...peak, a0: Math.sqrt(energy / phases) };
      return { phases, spectrum: resummedSpectrum(splitting, wave, CYCLES, tolerance) };
    });
  return (t) => parts.reduce((sum, { phases, spectrum }) => sum + phases * spectrum(t), 0);
}
