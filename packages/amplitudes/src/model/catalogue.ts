import {
  type AbstractParticleType,
  charge,
  colourStates,
  InvalidInputError,
  particleSymbol,
  sameSpecies,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { antiParticle } from '@qedjs/core';
import type { FeynmanRules, ParticleEntry, VertexEntry } from './table.js';

/** A particle or antiparticle of a table. */
export interface Particle {
  readonly id: number;
  readonly species: AbstractParticleType;
  readonly entry: ParticleEntry;
  readonly isAnti: boolean;
  readonly isFermion: boolean;
  readonly colours: number;
  readonly anti: Particle;
}

export function vertexName({ particles }: VertexEntry): string {
  return particles.map((species) => particleSymbol(species)).join(' ');
}

/** The particles of a table, checked and ready to look up. */
export class Catalogue {
  readonly particles: Particle[] = [];
  private readonly bySpecies = new Map<AbstractParticleType, Particle>();

  constructor(readonly rules: FeynmanRules) {
    const keys = [
      'name',
      'interaction',
      'parameters',
      'derived',
      'particles',
      'vertices',
      'photon',
    ];
    refuseUnknownKeys(rules, keys, 'A table of Feynman rules');
    rules.particles.forEach((entry) => this.add(entry));
    rules.vertices.forEach((vertex) => this.checkVertex(vertex));
  }

  find(species: AbstractParticleType): Particle | undefined {
    return (
      this.bySpecies.get(species) ??
      this.particles.find((particle) => sameSpecies(particle.species, species))
    );
  }

  get(species: AbstractParticleType): Particle {
    const particle = this.find(species);
    if (particle) return particle;
    const known = this.particles.map((other) => particleSymbol(other.species)).join(' ');
    throw new InvalidInputError(
      `The model ${this.rules.name} has no particle ${particleSymbol(species)}; it has ${known}.`,
    );
  }

  /** Refuses a vertex whose fermions or colours cannot be followed. */
  checkVertex(vertex: VertexEntry): void {
    const particles = vertex.particles.map((species) => this.get(species));
    const refuse = (fault: string): never => {
      throw new InvalidInputError(`The vertex ${vertexName(vertex)} ${fault}.`);
    };
    if (particles.length < 3) refuse('needs at least three particles');
    const fermions = particles.filter(({ isFermion }) => isFermion);
    if (fermions.length % 2 === 1 || fermions.some(({ isAnti }, i) => isAnti !== (i % 2 === 0)))
      refuse('must list its fermions in pairs, each with the antifermion first, all as incoming');
    if (Math.abs(particles.reduce((sum, { species }) => sum + charge(species), 0)) > 1e-9)
      refuse('does not conserve charge; all of its particles count as incoming');
    refuseUnknownKeys(vertex, ['particles', 'terms', 'orders'], 'A vertex');
    for (const { coupling, lorentz, colour } of vertex.terms) {
      if (typeof coupling !== 'function' || typeof lorentz !== 'function')
        refuse('needs two functions in each term: coupling and lorentz');
      if (!colour && particles.some(({ colours }) => colours > 1))
        refuse('has particles with colour, so each term needs a colour tensor');
      const fits = (index: number, edge: number): boolean =>
        Number.isInteger(index) && index >= 0 && index < particles[edge]?.colours;
      if (colour && !colour.entries.every(([indices]) => indices.every(fits)))
        refuse('has a colour index outside the colours of its particle');
    }
  }

  private add(entry: ParticleEntry): void {
    const keys = ['species', 'antiparticle', 'field', 'mass', 'width', 'goldstoneOf'];
    refuseUnknownKeys(entry, keys, 'A particle');
    const { species, field, antiparticle = antiParticle(species) } = entry;
    const isFermion = !Number.isInteger(field.spin);
    const isOwnAnti = sameSpecies(species, antiparticle);
    if (isFermion && isOwnAnti)
      throw new InvalidInputError(
        `${particleSymbol(species)} is a Majorana fermion, which the engine lacks.`,
      );
    const pair: Particle[] = (isOwnAnti ? [species] : [species, antiparticle]).map((member, i) => ({
      ...{ id: this.particles.length + i, species: member, entry, isAnti: i === 1, isFermion },
      colours: colourStates(member),
      get anti(): Particle {
        return pair[pair.length - 1 - i];
      },
    }));
    for (const particle of pair) {
      if (this.find(particle.species))
        throw new InvalidInputError(
          `The model ${this.rules.name} lists ${particleSymbol(particle.species)} twice.`,
        );
      this.particles.push(particle);
      this.bySpecies.set(particle.species, particle);
    }
  }
}

const catalogues = new WeakMap<FeynmanRules, Catalogue>();

export function catalogueOf(rules: FeynmanRules): Catalogue {
  if (!catalogues.has(rules)) catalogues.set(rules, new Catalogue(rules));
  return catalogues.get(rules) as Catalogue;
}
