import { InvalidInputError } from '@qedjs/base';
import { parseNumber } from '@qedjs/base/internal';
import { GeV } from '@qedjs/core';
import * as t from 'io-ts';
import { fromText } from '../../spec/codecs.js';
import { parseJson } from './json-text.js';

/** A point is refused if its momenta are off shell, or not conserved, by more than this fraction. */
const TOLERANCE = 1e-5;
/** A larger mismatch than this affects the amplitude, and gets a warning. */
const ROUNDING = 1e-8;

/** A particle of the process, for checking its momentum. Its mass is in electron masses. */
export interface ExpectedParticle {
  symbol: string;
  mass: number;
}

const momentum = t.refinement(
  t.array(fromText(parseNumber)),
  (components) => components.length === 4,
);
const point = t.type({ incoming: t.array(t.unknown), outgoing: t.array(t.unknown) });

function momentaOf(input: unknown, sides: ExpectedParticle[][]): number[][] {
  if (!point.is(input))
    throw new InvalidInputError('it needs the lists "incoming" and "outgoing".');
  return (['incoming', 'outgoing'] as const).flatMap((side, s) => {
    if (input[side].length !== sides[s].length)
      throw new InvalidInputError(
        `it has ${input[side].length} ${side} momenta, and the process ${sides[s].length} ${side} particles.`,
      );
    return input[side].map((p, i) => {
      const decoded = momentum.decode(p);
      if (decoded._tag === 'Right') return decoded.right.map((component) => component * GeV);
      throw new InvalidInputError(`${side} momentum ${i + 1} is not four numbers [E, px, py, pz].`);
    });
  });
}

const inGeV = (energy: number): string => `${Number((energy / GeV).toPrecision(7))} GeV`;

/** How far the point is from a physical one, relatively. */
function mismatchOf(momenta: number[][], [incoming, outgoing]: ExpectedParticle[][]): number {
  const offShell = [...incoming, ...outgoing].map(({ symbol, mass }, i) => {
    const [E, ...p] = momenta[i];
    const square = (E - Math.hypot(...p)) * (E + Math.hypot(...p));
    // A decaying particle may have any mass.
    const miss = incoming.length === 1 && i === 0 ? 0 : Math.abs(square - mass * mass) / (E * E);
    if (E > 0 && miss <= TOLERANCE) return miss;
    const found =
      E > 0
        ? `the mass ${inGeV(Math.sign(square) * Math.sqrt(Math.abs(square)))}`
        : 'no positive energy';
    throw new InvalidInputError(
      `particle ${i + 1} has ${found}, but ${symbol} has the mass ${inGeV(mass)}. Momenta are [E, px, py, pz] in GeV, in the order of the process.`,
    );
  });
  const balance = [0, 1, 2, 3].map((mu) =>
    momenta.reduce((sum, p, i) => sum + (i < incoming.length ? p[mu] : -p[mu]), 0),
  );
  const lost = Math.hypot(...balance) / Math.max(...momenta.map(([E]) => E));
  if (lost <= TOLERANCE) return Math.max(lost, ...offShell);
  throw new InvalidInputError(
    `momentum is not conserved: incoming minus outgoing is [${balance.map(inGeV).join(', ')}].`,
  );
}

/**
 * The points of a JSON text as [point][particle][E, px, py, pz] in electron masses, and the largest
 * mismatch among them if it is more than rounding.
 */
export function parsePoints(
  text: string,
  file: string,
  sides: ExpectedParticle[][],
): { momenta: Float64Array; count: number; mismatch?: number } {
  const points = [parseJson(text, file)].flat();
  const size = 4 * sides.flat().length;
  // A point takes more characters than numbers, so a longer list fails before it is needed.
  const momenta = new Float64Array(Math.min(points.length * size, text.length));
  let worst = 0;
  points.forEach((input, i) => {
    try {
      const own = momentaOf(input, sides);
      worst = Math.max(worst, mismatchOf(own, sides));
      momenta.set(own.flat(), i * size);
    } catch (cause) {
      if (!(cause instanceof InvalidInputError)) throw cause;
      throw new InvalidInputError(`${file}, point ${i + 1}: ${cause.message}`, { cause });
    }
  });
  return { momenta, count: points.length, mismatch: worst > ROUNDING ? worst : undefined };
}
