import {
  type AbstractModelDefinition,
  AbstractProcessDefinition,
  charge,
  generic,
  particleSymbol,
} from '@qedjs/base';
import { type Catalogue, catalogueOf, type Particle } from '../model/catalogue.js';
import { defineDefault, feynmanModelOf, forEachModelWithRules } from '../model/feynman-rules.js';
import { liveVertices } from '../model/live-vertices.js';
import type { ParticleEntry, VertexEntry } from '../model/table.js';
import { type Leg, legsOf } from './legs.js';

function isZero(x: number): boolean {
  return Math.abs(x) < 1e-9;
}

function signed(x: number): string {
  const size = Math.abs(x);
  const isThirds = !isZero(size - Math.round(size)) && isZero(3 * size - Math.round(3 * size));
  const text = isThirds ? `${Math.round(3 * size)}/3` : String(Number(size.toFixed(6)));
  return isZero(x) ? '0' : (x > 0 ? '+' : '-') + text;
}

/** The sets of fermions that vertices turn into each other. Each set's number is conserved. */
function families(catalogue: Catalogue, vertices: readonly VertexEntry[]): Set<ParticleEntry>[] {
  const fermions = catalogue.particles.filter(({ isFermion }) => isFermion);
  const familyOf = new Map(fermions.map(({ entry }) => [entry, new Set([entry])]));
  for (const { particles } of vertices) {
    const met = particles.flatMap((species) => [
      ...(familyOf.get(catalogue.get(species).entry) ?? []),
    ]);
    const merged = new Set(met);
    for (const entry of merged) familyOf.set(entry, merged);
  }
  return [...new Set(familyOf.values())];
}

/** The conservation laws of some vertices that a process breaks, in words; nothing if it keeps them. */
export function brokenLaw(
  legs: readonly Leg[],
  catalogue: Catalogue,
  vertices: readonly VertexEntry[],
): string | undefined {
  const change = (name: string, amount: (particle: Particle) => number): string[] => {
    const [before, after] = [true, false].map((side) =>
      legs.reduce((sum, leg) => sum + (leg.incoming === side ? amount(leg.particle) : 0), 0),
    );
    return isZero(before - after)
      ? []
      : [`${name} goes from ${signed(before)} to ${signed(after)}`];
  };
  const [charges] = change('it', ({ species }) => charge(species));
  if (charges) return `does not conserve charge: ${charges}`;
  const flavours = families(catalogue, vertices).flatMap((family) => {
    const names = [...family].map(({ species }) => particleSymbol(species)).join(' and ');
    return change(`the net number of ${names}`, ({ entry, isAnti }) =>
      family.has(entry) ? (isAnti ? -1 : 1) : 0,
    );
  });
  if (flavours.length > 0) return `does not conserve flavour: ${flavours.join(', and ')}`;
  const coloured = legs.filter(({ particle }) => particle.colours > 1);
  if (coloured.length !== 1) return undefined;
  return `does not conserve colour: only ${particleSymbol(coloured[0].particle.species)} has any`;
}

/** Whether a process has at least two particles and keeps the model's conservation laws. Kinematics is ignored. */
export const isPhysical =
  generic<(process: AbstractProcessDefinition, model: AbstractModelDefinition) => boolean>(
    'isPhysical',
  );

function keepsLaws(process: AbstractProcessDefinition, model: AbstractModelDefinition): boolean {
  const engine = feynmanModelOf(model);
  const legs = legsOf(process, engine);
  return (
    legs.length >= 2 &&
    brokenLaw(legs, catalogueOf(engine.rules), liveVertices(engine)) === undefined
  );
}

forEachModelWithRules((type) =>
  defineDefault(isPhysical, [AbstractProcessDefinition, type], keepsLaws),
);
