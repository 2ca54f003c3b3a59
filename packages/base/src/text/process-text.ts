import { InvalidInputError } from '../errors.js';
import { plainText, type ParticleNames } from './particle-names.js';
import { quoted } from './quoted.js';

const longestProcess = 1000;
const example = 'Write a process as in "e- gamma -> e- gamma", with the quotes.';

/** The two sides of a process. */
export interface Sides<Species> {
  incoming: Species[];
  outgoing: Species[];
}

/** The ways to cut a word such as `e+e-` or `e-+gamma` into the fewest names. */
function spellOut<S>(word: string, names: ParticleNames<S>): S[][] {
  // readings[i] holds up to two readings of what follows position i; two make it ambiguous.
  const readings: S[][][] = [];
  readings[word.length] = [[]];
  for (let start = word.length - 1; start >= 0; start--) {
    const joins = word[start] === '+' && start > 0 && start < word.length - 1;
    const found: S[][] = [];
    for (let end = Math.min(word.length, start + names.longest); end > start; end--)
      for (const species of names.meanings(word.slice(start, end)))
        found.push(...readings[end].map((rest) => [species, ...rest]));
    if (joins && found.length === 0 && word[start + 1] !== '+') found.push(...readings[start + 1]);
    const fewest = Math.min(...found.map((reading) => reading.length));
    readings[start] = found.filter((reading) => reading.length === fewest).slice(0, 2);
  }
  return readings[0];
}

function parseWord<S>(word: string, names: ParticleNames<S>): S[] {
  // "tau" lacks a sign; it is not a top quark, a photon and an up quark.
  const lacksSign = names.meanings(word).length === 0 && names.meanings(`${word}-`).length > 0;
  const readings = lacksSign ? [] : spellOut(word, names);
  if (readings.length === 0) throw names.unknown(word);
  if (readings.length === 1) return readings[0];
  const [one, other] = readings.map((reading) => reading.map(names.nameOf).join(' '));
  throw new InvalidInputError(`${quoted(word)} is ambiguous: write "${one}" or "${other}".`);
}

/** A list of particles, separated by spaces, commas, plus signs or nothing. */
export function parseParticles<S>(text: string, names: ParticleNames<S>): S[] {
  if (text.length > longestProcess)
    throw new InvalidInputError(`A list of particles has at most ${longestProcess} characters.`);
  const words: string[] = [];
  for (const word of plainText(text).match(/[^\s,]+/g) ?? []) {
    const last = words.at(-1);
    // A sign that has come loose, as in "e - gamma", belongs to the name before it.
    const completes = word[0] !== '+' || (last !== undefined && !isSpelt(last, names));
    if (last !== undefined && /^[+\-~]/.test(word) && completes) words[words.length - 1] += word;
    else if (last === undefined) words.push(word);
    else if (word !== '+') words.push(word.replace(/^\+/, ''));
  }
  return words.flatMap((word) => parseWord(word, names));
}

function isSpelt<S>(word: string, names: ParticleNames<S>): boolean {
  if (names.meanings(word).length > 0) return true;
  return names.meanings(`${word}+`).length === 0 && spellOut(word, names).length > 0;
}

/** The text of a process, made plain and with `>` in each arrow. */
export function withPlainArrows(text: string): string {
  if (text.length > longestProcess)
    throw new InvalidInputError(`A process has at most ${longestProcess} characters.`);
  return plainText(text).replace(/=+>|[→⟶⇒]/g, ' >');
}

function splitAtArrow(text: string): [before: string, after: string] {
  const parts = withPlainArrows(text).split('>');
  if (parts.length === 1) throw new InvalidInputError(`${quoted(text)} has no arrow. ${example}`);
  if (parts.length > 2)
    throw new InvalidInputError(
      `${quoted(text)} has several arrows; name the final particles only.`,
    );
  if (/[=/$]/.test(parts[1])) {
    throw new InvalidInputError(
      'A process names particles only: restrict its diagrams with --max-order and --exclude.',
    );
  }
  return [parts[0], parts[1]];
}

/** What stands before `>`. A last dash is the arrow's, unless a name needs it, as in `e+e->`. */
function parseIncoming<S>(text: string, names: ParticleNames<S>): S[] {
  try {
    return parseParticles(text.replace(/\s-+$|-$/, ''), names);
  } catch (error) {
    try {
      if (/[^\s-]-$/.test(text)) return parseParticles(text, names);
    } catch {
      // The first reading is the likelier one, so its error stands.
    }
    throw error;
  }
}

/** Reads `e- gamma -> e- gamma`, `e- a > e- a`, `e⁺e⁻→μ⁺μ⁻` and the like. */
export function parseProcess<S>(text: string, names: ParticleNames<S>): Sides<S> {
  const [before, after] = splitAtArrow(text);
  const sides = { incoming: parseIncoming(before, names), outgoing: parseParticles(after, names) };
  if (sides.incoming.length === 0 || sides.outgoing.length === 0)
    throw new InvalidInputError(`${quoted(text)} needs particles on both sides. ${example}`);
  return sides;
}
