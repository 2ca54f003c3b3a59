import { alignColumns } from '@qedjs/base/internal';
import { GeV } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import { type RunHeader, subprocessesOf } from '@qedjs/events';
import { crossSectionUnit, nameOfPdgId, normalise, type WeightTally } from '@qedjs/events/internal';
import { openEvents } from '@qedjs/events/node';
import type { Command } from 'commander';
import { addExamples } from '../cli/options.js';
import { type OutputOptions, printResult, warn } from '../cli/output.js';
import { formatEstimate } from '../cli/print-run.js';
import { summarise } from '../inspect/event-summary.js';

/** The most items of a list that the text shows. `--json` has them all. */
const LISTED = 12;

const rounded = (x: number, digits = 15): number => Number(x.toPrecision(digits));
const shown = (x: number, digits: number): string =>
  Math.abs(x) >= 1e7 ? rounded(x, digits).toExponential() : String(rounded(x, digits));
const listOf = (items: readonly string[]): string =>
  [...items.slice(0, LISTED), ...(items.length > LISTED ? ['…'] : [])].join(', ');

/** A cross section or a width in the unit of the run's file. */
function inFileUnit(
  header: RunHeader,
  total: RunHeader['crossSection'],
): { value: number; error: number; unit: string } | undefined {
  const [unit, size] = crossSectionUnit(header);
  return total && { value: rounded(total.value / size), error: rounded(total.error / size), unit };
}

function weightsInWords(tally: WeightTally): string | undefined {
  const { events, minWeight, maxWeight, negativeWeights, all } = tally;
  if (events === 0) return undefined;
  if (minWeight === maxWeight) return `all ${shown(minWeight, 7)}`;
  const effective = all.sum ** 2 / all.sumOfSquares || 0;
  const negative = negativeWeights > 0 ? `, ${negativeWeights} negative` : '';
  const range = `${shown(minWeight, 7)} to ${shown(maxWeight, 7)}`;
  return `${range}${negative}; worth ${Math.round(effective)} unweighted events`;
}

async function info(path: string, options: OutputOptions): Promise<void> {
  const file = await openEvents(path, { onWarning: warn });
  const { weights, finalParticles } = await summarise(file);
  const { header, format } = file;
  const { events, minWeight, maxWeight, negativeWeights, all } = weights;
  const table = subprocessesOf(header);
  const legs = table.flatMap((subprocess) => subprocess.legs);
  const {
    process,
    settings,
    weightNames,
    generator = legs.length > 0 ? 'qedjs' : undefined,
  } = header;
  if (header.events !== undefined && header.events !== events)
    warn(`${path} holds ${events} events, but its run generated ${header.events}.`);

  const nameOf = (pdgId: number): string => nameOfPdgId(pdgId, legs);
  const perEvent = [...finalParticles]
    .sort((a, b) => b[1] - a[1])
    .map(([pdgId, count]) => [nameOf(pdgId), count / events] as const);
  const found = normalise(header, weights, (message) => warn(`${path}: ${message}`));
  const total = inFileUnit(header, found?.crossSection ?? header.crossSection);
  const stated = new Map(table.map((subprocess) => [subprocess.id, subprocess]));
  const subprocesses = [...weights.subprocesses]
    .sort((a, b) => b[1].groups - a[1].groups)
    .map(([id, { groups }]) => {
      const crossSection = inFileUnit(header, stated.get(id)?.crossSection);
      return { id, process: stated.get(id)?.process, events: groups, crossSection };
    });

  const rows = Object.entries({
    Format: file.formatName,
    Generator: generator,
    Process: process,
    [header.beams.length === 1 ? 'Parent' : 'Beams']: header.beams
      .map(({ pdgId, energy }) => `${nameOf(pdgId)} at ${formatEnergy(energy)}`)
      .join(', '),
    [header.beams.length === 1 ? 'Width' : 'Cross section']:
      total && `${total.error > 0 ? formatEstimate(total) : shown(total.value, 7)} ${total.unit}`,
    Events: all.groups < events ? `${events} in ${all.groups} groups` : String(events),
    Subprocesses:
      subprocesses.length > 1 &&
      listOf(subprocesses.map((one) => `${one.events} of ${one.process ?? `number ${one.id}`}`)),
    'Sum of weights': shown(all.sum, 12),
    Weights: weightsInWords(weights),
    'Named weights': listOf(weightNames ?? []),
    'Final state':
      perEvent.length > 0 &&
      `${listOf(perEvent.map(([name, mean]) => `${shown(mean, 3)} ${name}`))} per event`,
    Settings: JSON.stringify(settings),
  }).flatMap(([name, value]) => (value ? [[name, value.replace(/\p{Cc}/gu, ' ')]] : []));

  const data = {
    ...{ events, groups: all.groups, sumOfWeights: all.sum, sumOfSquaredWeights: all.sumOfSquares },
    ...{ minWeight, maxWeight, negativeWeights, weightNames, format, generator, process },
    beams: header.beams.map((beam) => ({ ...beam, energy: rounded(beam.energy / GeV) })),
    ...{ crossSection: total, subprocesses, settings, finalState: Object.fromEntries(perEvent) },
  };
  printResult(options, data, alignColumns(rows));
}

export function define(command: Command): void {
  command
    .argument(
      '<file>',
      'Les Houches, HepMC2 or HepMC3 of any generator, or a table in CSV or Parquet',
    )
    .action(info);
  addExamples(command, 'qed info events.lhe.gz', 'qed info events.hepmc --json');
}
