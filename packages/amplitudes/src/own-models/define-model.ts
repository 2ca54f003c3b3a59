import {
  type AbstractModelDefinition,
  AbstractParticleType,
  InvalidInputError,
  type ModelParameter,
  type ParameterValues,
  particleSymbol,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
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
  /** Each of `defineParticle`'s brings the parameters `mass.SYMBOL` and `width.SYMBOL`. */
  readonly particles?: readonly (DefinedParticle | ParticleEntry)[];
  /** A description brings its Hermitian conjugate, unless that is described too. */
  readonly vertices: readonly VertexDescription[];
}

function entryOf(particle: DefinedParticle | ParticleEntry): ParticleEntry {
  if (!(particle instanceof AbstractParticleType)) return particle;
  const { field, anti, symbol } = particle;
  if (field)
    return {
      species: particle,
      antiparticle: anti,
      field,
      mass: `mass.${symbol}`,
      width: `width.${symbol}`,
    };
  throw new InvalidInputError(
    `${particleSymbol(particle)} does not come from defineParticle. Extend a model that has it, ` +
      'or list it as { species, field: spinField(spin) }.',
  );
}

function parametersOf(particle: DefinedParticle | ParticleEntry): [string, number][] {
  if (!(particle instanceof AbstractParticleType)) return [];
  const { symbol, mass = 0, width = 0 } = particle;
  return [
    [`mass.${symbol}`, mass],
    [`width.${symbol}`, width],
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
  const { name, particles = [], vertices, derived } = description;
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
      return { ...inherited, ...derivedValues({ name, derived }, { ...inputs, ...inherited }) };
    },
    particles: [...(base?.rules.particles ?? []), ...particles.map(entryOf)],
    vertices: [],
  };
  const bare = new FeynmanModel(withoutVertices, changes);
  const added = vertices.map((one) => new DescribedVertex(one, catalogueOf(withoutVertices)));
  added.forEach((vertex) => vertex.checkLinear(bare));
  const all = [...(base?.rules.vertices ?? []), ...entriesOf(added)];
  return new FeynmanModel({ ...withoutVertices, vertices: all }, changes).restrictedTo(
    base?.restrictions ?? {},
  );
}
