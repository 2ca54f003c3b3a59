import { InvalidInputError } from '@qedjs/base';
import { parseInteger } from '@qedjs/base/internal';
import { Histogram, ParticleStatus } from '@qedjs/events';
import { nameOfPdgId } from '@qedjs/events/internal';
import { openEvents } from '@qedjs/events/node';
import { checkWritable, writeWholeFile } from '@qedjs/events/node/internal';
import { type Figure, plotDalitz, plotSpectrum } from '@qedjs/plots';
import { isDensityByDefault, processTitle } from '@qedjs/plots/internal';
import { Plugins } from '@qedjs/run/internal';
import { loader } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { basename } from 'node:path';
import { type OutputOptions, printResult, warn } from '../cli/output.js';
import { addExamples, forceOption, parsedOption, repeatableOption } from '../cli/options.js';
import { readDataPoints } from '../inspect/data-points.js';
import { inDisplayUnits } from '../inspect/display-units.js';
import type { AnyHistogram } from '../inspect/fill-histogram.js';
import { histogramsOfEvents, readHistogram } from '../inspect/histogram-files.js';

interface PlotFlags extends OutputOptions {
  plugin?: string[];
  x?: string;
  y?: string;
  dalitz?: boolean;
  bins?: number;
  xRange?: string;
  yRange?: string;
  log?: boolean;
  logX?: boolean;
  data?: string;
  weight?: string;
  title?: string;
  out?: string;
  force?: boolean;
}

const stem = (path: string): string => basename(path).replace(/\.\w+(\.gz|\.zst)?$/, '');
const isHistogramFile = (path: string): boolean => /\.json(\.gz|\.zst)?$/i.test(path);

/** The process of a file, and what shows it best when the user names no observable. */
async function preview(path: string, flags: PlotFlags): Promise<[string | undefined, string[]]> {
  const file = await openEvents(path);
  const { process, legs } = file.header;
  for await (const { particles } of file) {
    if (flags.x) return [process, flags.y ? [flags.x, flags.y] : [flags.x]];
    const final = particles.flatMap(({ status, pdgId }, i) => {
      if (status !== ParticleStatus.outgoing) return [];
      return [legs.length > 0 ? String(i + 1) : nameOfPdgId(pdgId)];
    });
    const [a, b, c] = final;
    if (final.length === 3 && (flags.dalitz || legs.length > 0))
      return [process, [`mass2(${a},${b})`, `mass2(${b},${c})`]];
    if (!flags.dalitz) return [process, [`${legs.length > 0 && !c ? 'cosTheta' : 'pt'}(${a})`]];
    throw new InvalidInputError(
      `--dalitz needs three final particles, and ${path} has ${final.length}. ` +
        'Name the axes with -x and -y.',
    );
  }
  throw new InvalidInputError(`${path} holds no events.`);
}

async function load(paths: string[], flags: PlotFlags): Promise<[AnyHistogram[], string?]> {
  const { x, y, bins, xRange, yRange, logX, dalitz, weight } = flags;
  if (paths.some(isHistogramFile)) {
    if (!paths.every(isHistogramFile) || (x ?? y ?? bins ?? xRange ?? yRange ?? logX))
      throw new InvalidInputError('A stored histogram has its bins, and is not mixed with events.');
    const stored = await Promise.all(paths.map(readHistogram));
    return [stored.map((one) => (weight === undefined ? one : one.variation(weight)))];
  }
  if (y ? !x : x && dalitz) throw new InvalidInputError('Two axes need both -x and -y.');
  const [process, observables] = await preview(paths[0], flags);
  if (yRange && observables.length === 1) throw new InvalidInputError('--y-range needs -y.');
  const requests = observables.map((observable, i) => {
    return { observable, bins: bins ?? 50, range: [xRange, yRange][i], log: i === 0 && logX };
  });
  const title = paths.length === 1 ? processTitle(process) : undefined;
  return [
    await histogramsOfEvents(paths, requests, weight, !/\.(json|csv)$/i.test(flags.out ?? '')),
    title,
  ];
}

async function draw(all: AnyHistogram[], paths: string[], flags: PlotFlags): Promise<Figure> {
  const { title } = flags;
  const values = { scale: flags.log ? 'log' : 'linear' } as const;
  const [first] = all;
  const spectrum = {
    xUnit: first.x.unit,
    unit: first.unit,
    isDensity: isDensityByDefault(first, first.axes),
  };
  const series = flags.data ? [await readDataPoints(flags.data, spectrum, warn)] : [];
  const histograms = flags.data ? all : inDisplayUnits(all); // Data have the units of the histograms.
  if (histograms.every((one) => one instanceof Histogram)) {
    const legend = histograms.length + series.length > 1;
    const names = new Set(paths.map(stem)).size === paths.length ? paths.map(stem) : paths;
    const named = histograms.map((histogram, i) => ({ histogram, name: legend ? names[i] : '' }));
    return plotSpectrum(named, { title, series, y: values });
  }
  const [map] = histograms;
  if (histograms.length > 1 || map instanceof Histogram)
    throw new InvalidInputError('A plot with two axes shows one file. Name an observable with -x.');
  return plotDalitz(map, { title, z: values, xSeries: series });
}

async function plot(paths: string[], flags: PlotFlags): Promise<void> {
  const { out = `${stem(paths[0])}.svg` } = flags;
  const ending = /\.(svg|png|json|csv)$/.exec(out.toLowerCase())?.[1];
  if (!ending)
    throw new InvalidInputError(`--out ends in .svg, .png, .json or .csv, unlike ${out}.`);
  const isTable = ending === 'json' || ending === 'csv';
  if (isTable && paths.length > 1) throw new InvalidInputError(`${out} holds one histogram only.`);
  if (isTable && flags.data)
    throw new InvalidInputError(`--data is drawn in a picture, and ${out} is none.`);
  await checkWritable(out, flags);
  await Plugins.load(flags.plugin ?? [], loader);
  const [histograms, title] = await load(paths, flags);
  const [first] = histograms;
  if (isTable)
    await writeWholeFile(out, ending === 'csv' ? first.toCSV() : JSON.stringify(first), flags);
  else await (await draw(histograms, paths, { title, ...flags })).save(out, flags);
  const { entries, total, unit } = first;
  const axes = first.axes.map(({ label }) => label);
  printResult(flags, { out, axes, entries, total, unit }, `Wrote ${out}`);
}

export function define(command: Command): void {
  command
    .argument('<files...>', 'event files, or histograms as .json; several are overlaid')
    .option('-x, --x <observable>', 'what to histogram, such as "mass(3,4)" or "pt(mu-)"')
    .option('-y, --y <observable>', 'a second axis: a heat map with both projections')
    .addOption(repeatableOption('--plugin <MODULE>', 'defines your own observables'))
    .option('--dalitz', 'the squared masses of two pairs of three final particles')
    .addOption(parsedOption('--bins <n>', 'bins per axis (default: 50)', (n) => parseInteger(n, 1)))
    .option('--x-range <min:max>', 'such as 0GeV:5GeV or -1:1 (default: all events)')
    .option('--y-range <min:max>', 'the same for -y')
    .option('--log', 'a logarithmic scale for the bin contents')
    .option('--log-x', 'logarithmic bins')
    .option('--weight <name>', 'one of the named weights, in place of the main one')
    .option('--data <file>', 'points to draw over the spectrum: x, y, error, or as the titles say')
    .option('--title <text>', 'the line above the plot (default: the process)')
    .option('--out <file>', 'a picture (.svg, .png) or the bins (.json, .csv) (default: NAME.svg)')
    .addOption(forceOption())
    .action(plot);
  addExamples(
    command,
    'qed plot events.lhe',
    'qed plot events.lhe -x "pt(mu-)" --log --out pt.png',
    'qed plot events.lhe --dalitz --bins 60 --out dalitz.svg',
  );
}
