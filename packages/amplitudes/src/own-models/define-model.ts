import {
  type AbstractModelDefinition,
  AbstractParticleType,
  InvalidInputError,
  mass,
  type ModelParameter,
  type ParameterValues,
  particleSymbol,
  spin,
  width,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { spinField } from '@qedjs/core/internal';
import { catalogueOf } from '../model/catalogue.js';
import { FeynmanModel } from '../model/feynman-model.js';
import { feynmanModelOf } from '../model/feynman-rules.js';
import type { FeynmanRules, ParticleEntry, VertexEntry } from '../model/table.js';
import type { DefinedParticle } from './define-particle.js';
import { DescribedVertex, type VertexDescription, vertexKey } from './vertex-description.js';
import { derivedValues } from '../model/parameters.js';

/** What `defineModel` needs to know. */
export interface ModelDescription {
  /** How the model prints. */
  readonly name: string;
  /** What users may set, with the defaults in electron masses. A bare number has no unit. */
  readonly parameters?: Readonly<Record<string, number | ModelParameter>>;
  /** Further values that follow from those. It may throw `InvalidInputError` to refuse them. */
  readonly derived?: (parameters: ParameterValues) => ParameterValues;
  /** A model to add to, such as `qed` or any other with `feynmanRules`. */
  readonly extends?: AbstractModelDefinition;
  /** Each species, from `defineParticle` or not, brings the parameters `mass.SYMBOL` and `width.SYMBOL`. */
  readonly particles?: readonly (DefinedParticle | AbstractParticleType | ParticleEntry)[];
  /** A description brings its Hermitian conjugate, unless that is described too. */
  readonly vertices: readonly VertexDescription[];
}

/** A species brings parameters for its mass and width, and has the standard rules unless it has its own. */
function entryOf(particle: AbstractParticleType | ParticleEntry): ParticleEntry {
  if (!(particle instanceof AbstractParticleType)) return particle;
  const { field = spinField(spin(particle)) } = particle as Partial<DefinedParticle>;
  const symbol = particleSymbol(particle);
  return { species: particle, field, mass: `mass.${symbol}`, width: `width.${symbol}` };
}

function parametersOf(particle: AbstractParticleType | ParticleEntry): [string, number][] {
  if (!(particle instanceof AbstractParticleType)) return [];
  const symbol = particleSymbol(particle);
  return [
    [`mass.${symbol}`, mass(particle)],
    [`width.${symbol}`, width(particle)],
  ];
}

function entriesOf(all: readonly DescribedVertex[]): VertexEntry[] {
  const given = all.map(({ particles }) => vertexKey(particles));
  return all.flatMap((one) => {
    const hasConjugate = given.includes(vertexKey(one.particles.map(({ anti }) => anti)));
    return hasConjugate ? [one.entry(false)] : [one.entry(false), one.entry(true)];
  });
}

/** A model from particles and from vertices that are functions of their edges. */
export function defineModel(description: ModelDescription): FeynmanModel {
  const { name, particles = [], vertices } = description;
  const keys = ['name', 'extends', 'parameters', 'derived', 'particles', 'vertices'];
  refuseUnknownKeys(description, keys, 'A model');
  if (typeof name !== 'string' || !Array.isArray(vertices))
    throw new InvalidInputError('A model needs a name and a list of vertices.');
  const base = description.extends && feynmanModelOf(description.extends);
  const own = { ...Object.fromEntries(particles.flatMap(parametersOf)), ...description.parameters };
  // What was changed in the base stays a change, so that a width that no longer fits is still noticed.
  const changes = Object.fromEntries(
    Object.entries(base?.changes ?? {}).filter(([key]) => !Object.hasOwn(own, key)),
  );
  const withoutVertices: FeynmanRules = {
    name,
    parameters: { ...base?.rules.parameters, ...own },
    derived: (inputs) => {
      const inherited = base?.rules.derived?.(inputs);
      return { ...inherited, ...derivedValues(description, { ...inputs, ...inherited }) };
    },
    particles: [...(base?.rules.particles ?? []), ...particles.map(entryOf)],
    vertices: [],
  };
  const bare = new FeynmanModel(withoutVertices, changes);
  const added = vertices.map((one) => new DescribedVertex(one, catalogueOf(withoutVertices)));
  added.forEach((vertex) => vertex.checkLinear(bare));
  const all = [...(base?.rules.vertices ?? []), ...entriesOf(added)];
  return new FeynmanModel({ ...withoutVertices, vertices: all }, changes)
    .restrictedTo(base?.restrictions ?? {})
    .withWidthScheme(base?.widthScheme ?? 'fixed');
}
