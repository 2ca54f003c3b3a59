import { InvalidInputError, nth } from '../errors.js';
import { refuseUnknownKeys } from '../known-keys.js';
import { AbstractParticleType, particleSymbol } from '../particles/particle.js';
import { isOfKind, standardSet } from '../particles/species-set.js';
import {
  type AbstractProcessDefinition,
  incomingParticles,
  outgoingParticles,
} from '../processes/process.js';
import { processString } from '../processes/sides.js';
import type { ParticleSelector, SetSelector } from './cut.js';

/** One particle of a point: the `rank`-th hardest in pT among some legs, of which there may be one. */
export interface ChosenParticle {
  /** Numbered from 1, incoming first. */
  readonly legs: readonly number[];
  readonly rank: number;
}

/** The legs of a process, as the selectors of a cut see them. */
export class ParticleFinder {
  readonly incoming: number;
  private readonly species: readonly AbstractParticleType[];
  /** The numbers of the outgoing legs. */
  private readonly outgoing: readonly number[];

  constructor(private readonly process: AbstractProcessDefinition) {
    this.incoming = incomingParticles(process).length;
    this.species = [...incomingParticles(process), ...outgoingParticles(process)];
    this.outgoing = this.species.map((_, i) => i + 1).slice(this.incoming);
  }

  /** Every outgoing particle. */
  all(): ChosenParticle[] {
    return this.outgoing.map(fixed);
  }

  /** The particles that a selector stands for; none if the process lacks that kind. */
  find(selector: ParticleSelector): ChosenParticle[] {
    if (typeof selector === 'number')
      return [fixed(nth(this.outgoing, selector, 'outgoing particle'))];
    if (selector instanceof AbstractParticleType) return this.ofKinds({ anyOf: [selector] });
    if (typeof selector === 'string') {
      const [, symbol, rank] = /^(.+)\[(\d+)\]$/.exec(selector) ?? [];
      const plain = this.ofKinds({ anyOf: [selector] });
      return symbol && plain.length === 0
        ? this.ofKinds({ anyOf: [symbol], hardest: +rank })
        : plain;
    }
    if (typeof selector !== 'object' || selector === null)
      throw new InvalidInputError(
        `A cut selects particles by species, symbol or number, not by ${selector}.`,
      );
    refuseUnknownKeys(selector, 'leg' in selector ? ['leg'] : ['anyOf', 'hardest'], 'A selector');
    if (!('leg' in selector)) return this.ofKinds(selector);
    nth(this.species, selector.leg);
    return [fixed(selector.leg)];
  }

  /** A particle in words, such as `gamma` or `gamma[2]`. */
  nameOf({ legs, rank }: ChosenParticle): string {
    const symbols = new Set(legs.map((leg) => particleSymbol(this.species[leg - 1])));
    return [...symbols].join('|') + (legs.length > 1 ? `[${rank}]` : '');
  }

  toString(): string {
    return processString(this.process);
  }

  private ofKinds({ anyOf, hardest }: SetSelector): ChosenParticle[] {
    if (!Array.isArray(anyOf))
      throw new InvalidInputError('anyOf is a list of species or symbols.');
    const isNamed = (species: AbstractParticleType, name: string): boolean => {
      const isOwn = this.species.some((one) => particleSymbol(one) === name);
      const set = isOwn ? undefined : standardSet(name);
      return set ? isOfKind(species, set) : particleSymbol(species) === name;
    };
    const legs = this.outgoing.filter((leg) =>
      anyOf.some((kind) =>
        kind instanceof AbstractParticleType
          ? isOfKind(this.species[leg - 1], kind)
          : isNamed(this.species[leg - 1], kind),
      ),
    );
    if (hardest === undefined) return legs.map(fixed);
    if (!Number.isInteger(hardest) || hardest < 1)
      throw new InvalidInputError(
        `The hardest particle is number 1; there is no number ${hardest}.`,
      );
    return hardest > legs.length ? [] : [{ legs, rank: hardest }];
  }
}

const fixed = (leg: number): ChosenParticle => ({ legs: [leg], rank: 1 });

/** A selector as the user wrote it. */
export function selectorText(selector: ParticleSelector): string {
  if (typeof selector !== 'object' || !('anyOf' in selector)) return String(selector);
  const kinds = selector.anyOf.map((kind) =>
    typeof kind === 'string' ? kind : particleSymbol(kind),
  );
  return kinds.join('|') + (selector.hardest === undefined ? '' : `[${selector.hardest}]`);
}

/** Equal for two choices of the same particle. */
export const keyOf = ({ legs, rank }: ChosenParticle): string =>
  legs.length === 1 ? String(legs[0]).padStart(3) : `${legs}[${rank}]`;
