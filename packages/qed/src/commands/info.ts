import { alignColumns } from '@qedjs/base/internal';
import { GeV } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import type { RunHeader } from '@qedjs/events';
import { crossSectionUnit, nameOfPdgId } from '@qedjs/events/internal';
import { openEvents } from '@qedjs/events/node';
import type { Command } from 'commander';
import { type OutputOptions, printResult, warn } from '../cli/output.js';
import { formatEstimate } from '../cli/print-run.js';
import { addExamples } from '../cli/options.js';
import { type EventSummary, summarise } from '../inspect/event-summary.js';

const formatNames = { lhe: 'Les Houches', hepmc: 'HepMC3', csv: 'CSV', parquet: 'Parquet' };
const LISTED_SPECIES = 12;

const rounded = (x: number, digits = 15): number => Number(x.toPrecision(digits));
const shown = (x: number, digits: number): string =>
  Math.abs(x) >= 1e7 ? rounded(x, digits).toExponential() : String(rounded(x, digits));

/** The run's total in the unit of its file. */
function totalOf(header: RunHeader): { value: number; error: number; unit: string } | undefined {
  if (!header.crossSection) return undefined;
  const [unit, size] = crossSectionUnit(header);
  const { value, error } = header.crossSection;
  return { value: rounded(value / size), error: rounded(error / size), unit };
}

function weightsInWords(summary: EventSummary): string | undefined {
  const { events, minWeight, maxWeight, negativeWeights } = summary;
  if (events === 0) return undefined;
  if (minWeight === maxWeight) return `all ${shown(minWeight, 7)}`;
  const effective = summary.sumOfWeights ** 2 / summary.sumOfSquaredWeights;
  const negative = negativeWeights > 0 ? `, ${negativeWeights} negative` : '';
  const range = `${shown(minWeight, 7)} to ${shown(maxWeight, 7)}`;
  return `${range}${negative}; worth ${Math.round(effective)} unweighted events`;
}

async function info(path: string, options: OutputOptions): Promise<void> {
  const file = await openEvents(path);
  const summary = await summarise(file);
  const { header, format } = file;
  const { finalParticles, ...sums } = summary;
  const { process, settings, generator = header.legs.length > 0 ? 'qedjs' : undefined } = header;
  if (header.events !== undefined && header.events !== summary.events)
    warn(`${path} holds ${summary.events} events, but its run generated ${header.events}.`);

  const nameOf = (pdgId: number): string => nameOfPdgId(pdgId, header.legs);
  const perEvent = [...finalParticles]
    .sort((a, b) => b[1] - a[1])
    .map(([pdgId, count]) => [nameOf(pdgId), count / summary.events] as const);
  const listed = perEvent.map(([name, mean]) => `${shown(mean, 3)} ${name}`);
  listed.splice(LISTED_SPECIES, Infinity, ...(listed.length > LISTED_SPECIES ? ['…'] : []));
  const total = totalOf(header);
  const rows = Object.entries({
    Format: formatNames[format],
    Generator: generator,
    Process: process,
    [header.beams.length === 1 ? 'Parent' : 'Beams']: header.beams
      .map(({ pdgId, energy }) => `${nameOf(pdgId)} at ${formatEnergy(energy)}`)
      .join(', '),
    [header.beams.length === 1 ? 'Width' : 'Cross section']:
      total && `${total.error > 0 ? formatEstimate(total) : shown(total.value, 7)} ${total.unit}`,
    Events: String(summary.events),
    'Sum of weights': shown(summary.sumOfWeights, 12),
    Weights: weightsInWords(summary),
    'Final state': listed.length > 0 ? `${listed.join(', ')} per event` : undefined,
    Settings: JSON.stringify(settings),
  }).flatMap(([name, value]) => (value ? [[name, value.replace(/\p{Cc}/gu, ' ')]] : []));

  const beams = header.beams.map(({ pdgId, energy }) => ({ pdgId, energy: rounded(energy / GeV) }));
  const data = { ...sums, format, generator, process, beams, crossSection: total, settings };
  printResult(options, { ...data, finalState: Object.fromEntries(perEvent) }, alignColumns(rows));
}

export function define(command: Command): void {
  command
    .argument('<file>', 'Les Houches or HepMC3 of any generator, or CSV or Parquet of qedjs')
    .action(info);
  addExamples(command, 'qed info events.lhe.gz', 'qed info events.hepmc --json');
}
