import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  Helicity,
  incoming,
  isNearlyOnShell,
  mass,
  modelOf,
  modelParameters,
  momenta,
  outgoing,
  type ParticleDirection,
  particles,
  particleSymbol,
  pdgCode,
  processOf,
  spinPols,
} from '@qedjs/base';
import { speciesWithMadeUpCodes } from '@qedjs/base/internal';
import type { IntegrationResult } from '@qedjs/core';
import { nameOf } from '@qedjs/core/internal';
import { AbstractProcessSum, type EventSource, type SourceBeam } from '@qedjs/core/sampling';
import type { RunHeader, RunLeg, RunSubprocess } from '../record/run-header.js';
import type { GeneratorOptions } from './generator-options.js';
import { newSpeciesAmong } from './new-species.js';
import { runCardOf } from './run-card.js';

function legOf(
  species: AbstractParticleType,
  model: AbstractModelDefinition,
  isIncoming: boolean,
): RunLeg {
  const [name, pdgId] = [particleSymbol(species), pdgCode(species)];
  const leg = { name, pdgId, mass: mass(species, model), incoming: isIncoming };
  return speciesWithMadeUpCodes.has(species) ? { ...leg, hasMadeUpId: true } : leg;
}

/** The legs of a subprocess's events and its name, in which a background is one more incoming particle. */
export function describeSubprocess(
  process: AbstractProcessDefinition,
  point: AbstractPhaseSpacePoint,
  { background }: EventSource,
): Pick<RunSubprocess, 'process' | 'legs'> {
  const sideOf = (direction: ParticleDirection): RunLeg[] =>
    particles(process, direction).map((species, i) => {
      const leg = legOf(species, modelOf(point), direction === incoming);
      const spin = spinPols(process, direction)[i];
      return spin instanceof Helicity ? { ...leg, helicity: Math.sign(spin.value) } : leg;
    });
  const [before, after, [p]] = [sideOf(incoming), sideOf(outgoing), momenta(point, incoming)];
  if (before.length === 1 && !isNearlyOnShell(p, before[0].mass))
    before[0] = { ...before[0], mass: Math.sqrt(p.mass2()) };
  const field = background ? [legOf(background.species, modelOf(point), true)] : [];
  return {
    process: nameOf(process).replace(' ->', background ? ` ${background.name} ->` : ' ->'),
    legs: [...before, ...field, ...after],
  };
}

/** What a header says of a run's particles, beams, total and settings. */
export function describeRun(
  point: AbstractPhaseSpacePoint,
  source: EventSource,
  options: GeneratorOptions,
  events: number,
  { value, error, subprocesses: shares }: IntegrationResult,
  resonances: readonly AbstractParticleType[],
): RunHeader {
  const [process, model] = [processOf(point), modelOf(point)];
  const isProbability = source.quantity === 'probability';
  const subprocesses = source.subprocesses.map((one, i) => ({
    id: i + 1,
    ...describeSubprocess(one, point, source),
    ...(shares && { crossSection: { value: shares[i].value, error: shares[i].error } }),
  }));
  const parameters = Object.fromEntries(
    Object.entries(modelParameters(model)).map(([name, { value }]) => [name, value]),
  );
  const remnants = source.beams.flatMap(
    ({ remnant, lossRatioAt }) => (lossRatioAt && remnant) ?? [],
  );
  const extras = [...remnants, ...resonances].map((one) => ({
    name: particleSymbol(one),
    pdgId: pdgCode(one),
  }));
  const alphaQed = parameters.alphaInverse > 0 ? 1 / parameters.alphaInverse : source.alphaQed;
  const species = newSpeciesAmong(
    source.subprocesses
      .flatMap((one) => [...particles(one, incoming), ...particles(one, outgoing)])
      .concat(resonances),
    model,
  );
  return {
    ...(subprocesses.length > 1
      ? { process: nameOf(process), legs: [], subprocesses }
      : {
          process:
            process instanceof AbstractProcessSum ? nameOf(process) : subprocesses[0].process,
          legs: subprocesses[0].legs,
        }),
    beams: [...source.beams, source.background ?? []]
      .flat()
      .map(({ species, energy, pdfId }: SourceBeam) => ({
        pdgId: pdgCode(species),
        energy,
        ...(pdfId !== undefined && { pdfId }),
      })),
    ...(species.length > 0 && { species }),
    ...(extras.length > 0 && { extras }),
    ...(source.weightNames && { weightNames: source.weightNames }),
    ...(alphaQed !== undefined && { alphaQed }),
    ...(parameters.alphaS > 0 && { alphaQcd: parameters.alphaS }),
    events,
    settings: {
      ...runCardOf(point, source, options, events),
      ...(isProbability && { probability: { value, error } }),
    },
    // In the Les Houches accord, strategy 3 stands for events that all have the weight 1.
    ...(isProbability ? { weightStrategy: 3 } : { crossSection: { value, error } }),
  };
}
