// Decay chains as text: "e+ e- -> t t~, (t -> b W+, W+ -> e+ nu_e), t~ -> b~ W-". Commas also separate
// particles, so a comma starts a decay only if an arrow follows before the next one.
import { InvalidInputError } from '../errors.js';
import { type AbstractParticleType, particleSymbol } from '../particles/particle.js';
import {
  type ChainDescription,
  type Decay,
  type DecayProduct,
  finalParticles,
  isDecay,
} from '../processes/decay-chain.js';
import type { ParticleNames } from './particle-names.js';
import { parseProcess, withPlainArrows } from './process-text.js';
import { quoted } from './quoted.js';

type Names = ParticleNames<AbstractParticleType>;

/** A process as it was written, with or without resonances. */
export interface WrittenChain extends ChainDescription {
  readonly incoming: readonly AbstractParticleType[];
}

/** Whether a process names any resonance. */
export const hasResonances = ({ outgoing, through }: ChainDescription): boolean =>
  through.length > 0 || outgoing.some(isDecay);

/** The parts between the commas that stand outside of brackets, each with its arrow. */
function stagesOf(text: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const character of text) {
    if ((depth += Number(character === '(') - Number(character === ')')) < 0) break;
    if (character === ',' && depth === 0) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  if (depth !== 0) throw new InvalidInputError(`The brackets of ${quoted(text)} do not match.`);
  const stages: string[] = [];
  for (const piece of pieces) {
    if (stages.length === 0 || (piece.includes('>') && stages[0].includes('>'))) stages.push(piece);
    else stages[stages.length - 1] += `,${piece}`;
  }
  return stages.map((stage) => stage.trim());
}

function decayIn(text: string, names: Names): Decay {
  const { incoming, outgoing, through } = chainIn(text.replace(/^\((.*)\)$/s, '$1'), names);
  if (incoming.length === 1 && through.length === 0)
    return { parent: incoming[0], products: outgoing };
  throw new InvalidInputError(
    `A decay has one particle and one arrow, as in "W+ -> e+ nu_e", unlike ${quoted(text)}.`,
  );
}

/**
 * Gives the decays of one species to the products of that species: one decay to all, or one to each.
 * Without such products, those of earlier decays get them.
 */
function withDecays(products: readonly DecayProduct[], decays: readonly Decay[]): DecayProduct[] {
  const [{ parent }] = decays;
  const isDirect = products.includes(parent);
  const undecayed = isDirect ? products : finalParticles(products);
  const { length: count } = undecayed.filter((one) => one === parent);
  const name = particleSymbol(parent);
  if (count === 0) {
    const present = finalParticles(products).map((one) => particleSymbol(one));
    throw new InvalidInputError(`There is no ${name} to decay among ${present.join(' ')}.`);
  }
  if (decays.length > 1 && decays.length !== count)
    throw new InvalidInputError(
      `There are ${decays.length} decays for ${count} ${name}. Give one decay for all, or one for each; ` +
        'to add several modes, use a set such as l+, or separate whole processes by semicolons.',
    );
  let next = 0;
  const replaced = (one: DecayProduct): DecayProduct => {
    if (one === parent) return decays[next++ % decays.length];
    return isDecay(one) && !isDirect ? { ...one, products: one.products.map(replaced) } : one;
  };
  return products.map(replaced);
}

function chainIn(text: string, names: Names): WrittenChain {
  const [first, ...others] = stagesOf(text);
  const parts = first.split('>');
  if (parts.length > 3)
    throw new InvalidInputError(
      `${quoted(first)} has more than two arrows. Write a decay after a comma, as in "e+ e- -> Z H, H -> b b~".`,
    );
  const hasMiddle = parts.length === 3;
  const { incoming, outgoing } = parseProcess(hasMiddle ? `${parts[0]}>${parts[2]}` : first, names);
  const through = hasMiddle ? parseProcess(`${parts[1]}>${parts[2]}`, names).incoming : [];
  const decays = others.map((stage) => decayIn(stage, names));
  const parents = [...new Set(decays.map(({ parent }) => parent))];
  const decayed = parents.reduce<DecayProduct[]>(
    (products, parent) =>
      withDecays(
        products,
        decays.filter((one) => one.parent === parent),
      ),
    outgoing,
  );
  return { incoming, outgoing: decayed, through };
}

/** Reads a process that may have decays after commas, and required s-channel particles between two arrows. */
export function parseChain(text: string, names: Names): WrittenChain {
  const plain = withPlainArrows(text);
  if (plain.indexOf('>') !== plain.lastIndexOf('>')) return chainIn(plain, names);
  return { ...parseProcess(text, names), through: [] };
}
