// Several processes in one run, as in "p p -> t t~; p p -> t t~ j".
import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  particleSymbol,
  processString,
  SpeciesSet,
} from '@qedjs/base';
import { reactionOf } from '@qedjs/core/internal';
import { ProcessSum, subprocesses } from '@qedjs/core/sampling';
import { SettingError } from '../spec/codecs.js';
import type { RunDescription } from '../spec/settings.js';

const MAX_PROCESSES = 100;

/** The texts of the processes that the settings name. */
export function partsOf({ process }: RunDescription): string[] {
  const texts = process.replace(/;\s*$/, '').split(';');
  if (texts.length <= MAX_PROCESSES) return texts.map((text) => text.trim());
  throw new SettingError(['process'], `A run has at most ${MAX_PROCESSES} processes.`);
}

const beamsOf = (process: AbstractProcessDefinition): string =>
  incomingParticles(process)
    .map((one) => particleSymbol(one))
    .join(' ');

/** The one process, or the sum of several. It refuses those that cannot share a run, or that overlap. */
export function joinedProcess(
  parts: readonly AbstractProcessDefinition[],
  model: AbstractModelDefinition,
  { pdf }: RunDescription,
): AbstractProcessDefinition {
  const terms = parts.flatMap((part) => subprocesses(part, model));
  if (parts.length === 1) return parts[0];
  const areNamedPartons =
    pdf !== undefined &&
    !parts.some((part) => incomingParticles(part).some((one) => one instanceof SpeciesSet));
  const stranger = parts.find((part) => beamsOf(part) !== beamsOf(parts[0]));
  if (stranger && !areNamedPartons)
    throw new InvalidInputError(
      `The processes of one run need the same incoming particles, unlike ${beamsOf(parts[0])} and ${beamsOf(stranger)}.`,
    );
  const seen = new Set<string>();
  for (const { process } of terms) {
    if (seen.has(reactionOf(process)))
      throw new InvalidInputError(
        `${processString(process)} belongs to two of the processes, and would be counted twice.`,
      );
    seen.add(reactionOf(process));
  }
  return new ProcessSum(parts);
}
