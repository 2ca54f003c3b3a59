import { incomingParticles, InvalidInputError, isFermion } from '@qedjs/base';
import { MonochromaticWave } from '@qedjs/fields';
import {
  harmonicRates,
  harmonicSpectrum,
  type LaserProcess,
  type LaserSpectrum,
  laserSpectrum,
  type PlaneWaveQED,
} from '@qedjs/processes';
import { plotCurves } from './curves.js';
import type { Figure } from './figure.js';
import { type PlotOptions, chosen } from './plot-options.js';

/** What {@link plotLaserSpectrum} takes. */
export interface LaserPlotOptions extends PlotOptions {
  /** How many of the first open harmonics of a monochromatic wave to draw as well; 0 by default. */
  readonly harmonics?: number;
}

/** A spectrum, and then some of its harmonics, at the same fractions. */
export interface SpectrumTable {
  readonly fractions: number[];
  readonly columns: { name: string; values: number[] }[];
}

const POINTS = 300;
/** A spectrum is shown down to this share of its peak. */
const DEPTH = 1e-4;
export const MAX_HARMONICS = 100;

/** The first `count` open harmonics, or fewer if the rest is negligible. */
export function firstHarmonics(
  process: LaserProcess,
  model: PlaneWaveQED,
  eta: number,
  count: number,
): { n: number; rate: number }[] {
  if (!(Number.isInteger(count) && count >= 0 && count <= MAX_HARMONICS))
    throw new InvalidInputError(`From 0 to ${MAX_HARMONICS} harmonics are shown, not ${count}.`);
  const found = [];
  if (count > 0)
    for (const harmonic of harmonicRates(process, model, eta))
      if (found.push(harmonic) === count) break;
  return found;
}

/** The fraction beyond which a spectrum has died away, searched from the odds s/(1 − s) given. */
function endOf(spectrum: LaserSpectrum, odds: (step: number) => number): number {
  let peak = 0;
  for (let step = 0; odds(step) < 100; step++) {
    const s = odds(step) / (1 + odds(step));
    const value = spectrum(s);
    peak = Math.max(peak, value);
    if (value <= DEPTH * peak) return s;
  }
  return 1;
}

/** The spectrum at the middles of even steps, over the fractions where it lives. */
export function tabulateSpectrum(
  process: LaserProcess,
  model: PlaneWaveQED,
  eta: number,
  { harmonics = 0, x }: LaserPlotOptions,
): SpectrumTable {
  const spectrum = laserSpectrum(process, model, eta);
  const isEmission = isFermion(incomingParticles(process)[0]);
  const end = endOf(spectrum, (step) =>
    isEmission ? (eta * 1.3 ** step) / (10 + 10 * model.a0 ** 2) : Math.exp(1.3 ** step / 1000),
  );
  const [from, to] = [x?.min ?? (isEmission ? 0 : 1 - end), x?.max ?? end];
  const fractions = Array.from(
    { length: POINTS },
    (_, i) => from + ((to - from) * (i + 0.5)) / POINTS,
  );
  const parts = firstHarmonics(process, model, eta, harmonics).map(({ n }) => ({
    name: `n = ${n}`,
    values: fractions.map(harmonicSpectrum(process, model, eta, n)),
  }));
  return { fractions, columns: [{ name: 'total', values: fractions.map(spectrum) }, ...parts] };
}

/** Draws dP/ds of a process in a laser, on a logarithmic scale by default. */
export function plotLaserSpectrum(
  process: LaserProcess,
  model: PlaneWaveQED,
  eta: number,
  options: LaserPlotOptions = {},
): Figure {
  const { fractions, columns } = tabulateSpectrum(process, model, eta, options);
  const peak = Math.max(...columns[0].values);
  if (peak === 0)
    throw new InvalidInputError(`The spectrum of ${process} is 0, so there is nothing to draw.`);
  const isEmission = isFermion(incomingParticles(process)[0]);
  const label = model.field instanceof MonochromaticWave ? 'dP/ds per radian' : 'dP/ds';
  const isLinear = options.y?.scale === 'linear';
  const [a0, shownEta] = [model.a0, eta].map((value) => Number(value.toPrecision(4)));
  const series = columns.map(({ name, values }) => ({
    name: columns.length > 1 ? name : undefined,
    x: fractions,
    y: values,
  }));
  return plotCurves(series, {
    title: `${isEmission ? 'e⁻ → e⁻γ' : 'γ → e⁻e⁺'}, ${model.field}, ${model.polarization}, a₀ = ${a0}, η = ${shownEta}`,
    ...options,
    x: chosen(
      { label: `light-front fraction s of the ${isEmission ? 'photon' : 'electron'}` },
      options.x,
    ),
    y: chosen({ label, scale: 'log', min: isLinear ? 0 : DEPTH * peak }, options.y),
  });
}
