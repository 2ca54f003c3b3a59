import { constant, div, over, times } from '../numbers/arithmetic.js';
import { CAPACITY, machine, type Num, ONE, ZERO } from '../numbers/registers.js';
import { type Face, faces, powerOf, type Powers, unit } from './face.js';

const SLOT_BITS = 16;
const SLOTS = 1 << SLOT_BITS;

/** A hash table of triples: a tag, the powers and the moment. A tag holds its generation. */
const table = new Int32Array(3 * SLOTS);
let generation = 0;
let entries = 0;

/** Forgets all moments. */
export function clearMoments(): void {
  entries = 0;
  if (++generation < 1 << 17) return;
  table.fill(0);
  generation = 1;
}

/** The coefficient of 1/ε^pole in U(level, powers). */
export function moment(face: Face, pole: number, level: number, powers: Powers): Num {
  const nu = face.size - 2 - level;
  if (pole > 0 && !(pole <= 2 && 2 * nu >= face.softness) && (nu > 0 || pole > 1)) return ZERO;
  if (face.softness === 0) return ZERO;
  const key = ((level + 64) << 6) | (pole << 4) | face.mask;
  const tag = (generation << 13) | key;
  let slot = (Math.imul(powers, 0x9e3779b1) + Math.imul(key, 0x85ebca6b)) >>> (32 - SLOT_BITS);
  for (; table[3 * slot] >> 13 === generation; slot = (slot + 1) & (SLOTS - 1))
    if (table[3 * slot] === tag && table[3 * slot + 1] === powers)
      return table[3 * slot + 2] as Num;
  if (++entries > SLOTS / 2 || machine.next > CAPACITY - 2 ** 16) machine.failed = true;
  if (machine.failed) return ONE;
  // The slot is taken first, since the rule asks for other moments.
  table[3 * slot] = tag;
  table[3 * slot + 1] = powers;
  const value =
    pole === 1 && nu === 0 ? volume(face, powers) : face.rule(face, pole, level, powers);
  return (table[3 * slot + 2] = value);
}

/** ∫dx x^α = α!/(|α| + N − 1)!, which is the ultraviolet pole at ν = ε. */
export function volume(face: Face, powers: Powers): Num {
  // The products stay in doubles while those hold them exactly.
  let result = ONE;
  let numerator = 1;
  let denominator = face.size === 4 ? 6 : face.size === 3 ? 2 : 1;
  let count = face.size;
  for (const line of face.lines)
    for (let k = powerOf(powers, line); k > 0; k--) {
      numerator *= k;
      denominator *= count++;
      if (Math.max(numerator, denominator) < 2 ** 45) continue;
      result = over(times(numerator, result), denominator);
      numerator = denominator = 1;
    }
  return div(times(numerator, result), constant(denominator));
}

/** Rᵢ(level, powers) for a line i of the face. */
export function source(face: Face, line: number, pole: number, level: number, powers: Powers): Num {
  const power = powerOf(powers, line);
  if (power === 0) return moment(faces[face.mask ^ (1 << line)], pole, level, powers);
  return times(power, moment(face, pole, level + 1, powers - unit(line)));
}
