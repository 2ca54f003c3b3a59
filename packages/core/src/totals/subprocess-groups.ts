import {
  type AbstractFourMomentum,
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  incoming,
  incomingParticles,
  InvalidInputError,
  mass,
  modelOf,
  momenta,
  outgoingParticles,
  phaseSpaceLayout,
  processOf,
} from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { InPhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { beamMapsFor } from '../sampling/beams/beam-maps.js';
import type { BeamMap } from '../sampling/beams/beam.js';
import { CollidingBeams } from '../sampling/beams/colliding-beams.js';
import { CutFilter } from '../sampling/cut-filter.js';
import type { SamplingOptions } from '../sampling/event-source.js';
import { MAX_BODIES } from '../sampling/final-state.js';
import type { Subprocess } from '../sampling/process-sum.js';
import { collisionOf, Reaction } from '../sampling/reaction.js';
import type { Variation } from '../sampling/scale.js';
import { ScaleSetting } from './scale-setting.js';

/** A subprocess, ready to be integrated. */
export interface Member {
  /** Its place in the whole sum, from 0. */
  readonly index: number;
  /** Its process and model, at nominal incoming momenta. */
  readonly point: AbstractPhaseSpacePoint;
  /** The same for the process that is computed in its place. */
  readonly twin: AbstractPhaseSpacePoint;
  readonly reaction: Reaction;
}

/** A variation, with the maps and the α_s that it takes. */
export interface GroupVariation extends Variation {
  readonly maps: readonly (BeamMap | undefined)[];
  readonly setting: ScaleSetting;
}

/** Subprocesses with the same masses and the same cuts. They are summed at each point of one phase space. */
export interface Group {
  readonly members: readonly Member[];
  readonly cuts: CutFilter;
  /** Absent if the incoming momenta are fixed. */
  readonly beams?: CollidingBeams;
  readonly setting: ScaleSetting;
  readonly variations: readonly GroupVariation[];
}

/** The terms of a sum, by their indices, in lists of equal masses and equal cuts. */
function partition(
  point: AbstractPhaseSpacePoint,
  processes: readonly AbstractProcessDefinition[],
  { cuts = [] }: SamplingOptions,
): number[][] {
  if (processes.length === 1) return [[0]];
  const observables: unknown[] = [];
  const lists = new Map<string, number[]>();
  processes.forEach((process, index) => {
    const [before, after] = [incomingParticles(process), outgoingParticles(process)].map((side) =>
      side.map((species) => mass(species, modelOf(point))),
    );
    const subject = { process, incoming: before, outgoing: after };
    const applied = new CutFilter(cuts, subject, processes).applied.map((cut) => {
      if (!observables.includes(cut.observable)) observables.push(cut.observable);
      return { ...cut, observable: observables.indexOf(cut.observable) };
    });
    const key = JSON.stringify([before, after, applied]);
    lists.set(key, [...(lists.get(key) ?? []), index]);
  });
  return [...lists.values()];
}

/** A beam's nominal momentum on the mass shell of its parton. The beam overwrites it at every point. */
const onShellLike = (p: AbstractFourMomentum, m: number): AbstractFourMomentum =>
  m === 0 && p.px === 0 && p.py === 0 && p.pz === 0
    ? new SFourMomentum(p.E, 0, 0, p.E)
    : SFourMomentum.onShell(m, p.px, p.py, p.pz);

/** The groups of a point's subprocesses. With `drawing`, distributions are not adapted. */
export function groupsOf(
  point: AbstractPhaseSpacePoint,
  terms: readonly Subprocess[],
  options: SamplingOptions,
  drawing: boolean,
): Group[] {
  const [model, layout] = [modelOf(point), phaseSpaceLayout(point)];
  const all = terms.map(({ process }) => process);
  collisionOf([processOf(point), model, momenta(point, incoming)]); // Refuses a point that is off shell.
  return partition(point, all, options).map((indices) => {
    const processes = indices.map((index) => all[index]);
    const maps = beamMapsFor(point, options.incoming, processes, drawing);
    const varies = maps.some(Boolean);
    const masses = incomingParticles(processes[0]).map((species) => mass(species, model));
    const nominal = momenta(point, incoming).map((p, side) =>
      maps[side] ? onShellLike(p, masses[side]) : p,
    );
    const collision = collisionOf([processes[0], model, nominal]);
    const pointFor = (process: AbstractProcessDefinition): AbstractPhaseSpacePoint =>
      process === processOf(point) ? point : new InPhaseSpacePoint(process, model, layout, nominal);
    const members = indices.map((index): Member => {
      const { process, twin = process } = terms[index];
      return {
        index,
        point: pointFor(process),
        twin: pointFor(twin),
        reaction: new Reaction([process, model, nominal], collision, varies && masses.length === 2),
      };
    });
    const [{ reaction }] = members;
    if (reaction.outgoing.length > MAX_BODIES)
      throw new InvalidInputError(
        `At most ${MAX_BODIES} outgoing particles are integrated over, not ${reaction.outgoing.length}.`,
      );
    const setting = new ScaleSetting(options, maps, model);
    const variations = (options.variations ?? []).map((variation): GroupVariation => {
      if (!variation.incoming) return { ...variation, maps, setting };
      const own = beamMapsFor(point, variation.incoming, processes);
      if (own.some((map, side) => map?.dimension !== maps[side]?.dimension))
        throw new InvalidInputError(
          `The beams of the variation ${variation.name} have other coordinates than the run's.`,
        );
      return { ...variation, maps: own, setting: new ScaleSetting(options, own, model) };
    });
    return {
      members,
      setting,
      variations,
      cuts: new CutFilter(options.cuts ?? [], reaction, all.length > 1 ? all : []),
      beams: varies ? new CollidingBeams(maps, collision) : undefined,
    };
  });
}
