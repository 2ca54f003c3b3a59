import { InvalidInputError } from '@qedjs/base';
import type { Estimate } from '@qedjs/core';
import { SingleParticleDistribution } from '@qedjs/events';
import { writeEvents } from '@qedjs/events/node';
import { checkWritable, formatOfPath, writeWholeFile } from '@qedjs/events/node/internal';
import { AbstractPulsedPlaneWaveField, pulseLength } from '@qedjs/fields';
import { plotLaserSpectrum } from '@qedjs/plots';
import { firstHarmonics, tabulateSpectrum } from '@qedjs/plots/internal';
import {
  type LaserProcess,
  laserProbability,
  PlaneWaveQED,
  ExactMethodError,
} from '@qedjs/processes';
import { resolve } from 'node:path';
import { warn } from '../cli/output.js';
import type { Collision } from './collision.js';
import { LaserEventGenerator } from './laser-event-generator.js';

/** The flags of `qed rate` that say what to compute. */
export interface RateFlags {
  method?: string;
  precision?: number;
  harmonics?: number;
  spectrum?: string;
  events?: number;
  out?: string;
  seed?: number;
  force?: boolean;
}

/** What `qed rate --json` prints. */
export interface Rate extends Estimate {
  unit: 'per radian' | 'per particle';
  method?: string;
  a0: number;
  eta: number;
  chi: number;
  pulseLength?: number;
  harmonics?: { n: number; rate: number }[];
  events?: number;
  files: string[];
}

/** Enough to find the largest weights, where the probability comes from quadrature. */
const SURVEY_PRECISION = 0.02;

/** Refuses, before any work, what cannot be computed or written. */
export async function checkRequest({ beam }: Collision, flags: RateFlags): Promise<void> {
  const { spectrum, out } = flags;
  if (beam instanceof SingleParticleDistribution && (spectrum ?? flags.harmonics))
    throw new InvalidInputError(
      '--spectrum and --harmonics need a beam of one energy. For a distribution, write events ' +
        'with --out, and draw them with qed plot.',
    );
  if (flags.events !== undefined && !out)
    throw new InvalidInputError('--events needs a file: give --out.');
  if (out && !beam)
    throw new InvalidInputError('Events have momenta, so --out needs --beam and --wavelength.');
  if (spectrum !== undefined && !/\.(svg|png|csv)$/i.test(spectrum))
    throw new InvalidInputError(`--spectrum ends in .svg, .png or .csv, unlike ${spectrum}.`);
  if (out && spectrum && resolve(out) === resolve(spectrum))
    throw new InvalidInputError('--out and --spectrum need two files.');
  if (out) formatOfPath(out);
  for (const path of [spectrum, out]) if (path) await checkWritable(path, flags);
}

async function spectrumFile(
  process: LaserProcess,
  { model, eta }: Collision,
  { spectrum = '', harmonics }: RateFlags,
): Promise<string | Uint8Array> {
  if (!/csv$/i.test(spectrum)) {
    const figure = plotLaserSpectrum(process, model, eta, { harmonics });
    return /svg$/i.test(spectrum) ? figure.svg : figure.png();
  }
  const { fractions, columns } = tabulateSpectrum(process, model, eta, { harmonics });
  const rows = fractions.map((s, i) => [s, ...columns.map(({ values }) => values[i])]);
  return [['s', ...columns.map(({ name }) => name)], ...rows].map((row) => `${row}\n`).join('');
}

/** All that the flags ask for, by the model's method. */
async function compute(
  process: LaserProcess,
  collision: Collision,
  flags: RateFlags,
): Promise<Rate> {
  const { model, eta, beam } = collision;
  const { spectrum, out, seed, precision, events = 10_000 } = flags;
  const isAveraged = beam instanceof SingleParticleDistribution;
  const generator =
    beam && (out || isAveraged)
      ? new LaserEventGenerator(process, model, beam, {
          seed,
          precision: isAveraged ? precision : SURVEY_PRECISION,
        })
      : undefined;
  const integrated = (): Estimate => {
    const value = laserProbability(process, model, eta);
    return { value, error: value * model.tolerance };
  };
  const { value, error } = generator && isAveraged ? generator.total : integrated();
  const harmonics = flags.harmonics
    ? firstHarmonics(process, model, eta, flags.harmonics)
    : undefined;
  if (spectrum)
    await writeWholeFile(spectrum, await spectrumFile(process, collision, flags), flags);
  if (generator && out) {
    const { header, chunks } = generator.generate(events);
    await writeEvents(out, header, chunks, flags);
  }
  const { field, a0, method } = model;
  return {
    value,
    error,
    ...(field instanceof AbstractPulsedPlaneWaveField
      ? { unit: 'per particle', method, pulseLength: pulseLength(field) }
      : { unit: 'per radian' }),
    a0,
    eta,
    chi: a0 * eta,
    harmonics,
    events: out ? events : undefined,
    files: [spectrum, out].filter((path) => path !== undefined),
  };
}

/** Unless a method is named, a pulse that is beyond the exact one is approximated, with a warning. */
export async function rateOf(
  process: LaserProcess,
  collision: Collision,
  flags: RateFlags,
): Promise<Rate> {
  try {
    return await compute(process, collision, flags);
  } catch (error) {
    if (!(error instanceof ExactMethodError) || flags.method) throw error;
    warn(`${error.reason} This is the locally monochromatic approximation instead.`);
    const model = new PlaneWaveQED(collision.model.field, { ...collision.model, method: 'lma' });
    return compute(process, { ...collision, model }, flags);
  }
}
