import type { ColourRouting, ColourTensor } from '@qedjs/amplitudes';
import { Complex } from '@qedjs/core';
import { choices, unflatten } from '../algebra/combinatorics.js';
import type { NamedTensor } from '../groups/named-tensors.js';
import { type Group, isReal } from '../groups/representation.js';
import { type Colour, componentCounts } from '../theory/colour.js';
import { type Leg, representationOf } from '../theory/field.js';

/** weight × (Tᵃ Tᵇ …)_ij on the legs i, a, b, …, j, where each generator is 1/√2 times two lines. */
const open = (
  legs: readonly number[],
  weight: Complex,
  generators = legs.length - 2,
): ColourRouting => ({
  coefficient: weight.mul(Math.SQRT1_2 ** generators),
  lines: legs.slice(1).map((leg, k) => [leg, legs[k]]),
});

/** weight × Tr(Tᵃ Tᵇ …). */
const trace = (legs: readonly number[], re: number, im = 0): ColourRouting =>
  open([...legs, legs[0]], new Complex(re, im), legs.length);

/** A named tensor as colour lines; ε has none. */
function routingsOf(
  { name, legs: on }: NamedTensor,
  legs: readonly Leg[],
  group: Group,
): ColourRouting[] {
  const [a, b, c, d] = on;
  const first = representationOf(legs[a], group.name);
  switch (name) {
    case 'delta':
      return [
        first && isReal(first) ? trace(on, 2) : open(first?.isBarred ? on : [b, a], Complex.ONE),
      ];
    case 'T':
      return [open([b, a, c], Complex.ONE)];
    case 'TT':
      return [open([c, a, b, d], Complex.ONE)];
    case 'f':
      return [trace(on, 0, -2), trace([c, b, a], 0, 2)];
    case 'd':
      return [trace(on, 2), trace([c, b, a], 2)];
    case 'ff':
      return [
        trace(on, -2),
        trace([b, a, d, c], -2),
        trace([b, a, c, d], 2),
        trace([a, b, d, c], 2),
      ];
    case 'eps':
      return [];
  }
}

/** A colour in numbers, with the lines for event files if the one unbroken SU(N) is SU(3). */
export function numericalColour(
  { components, factors }: Colour,
  legs: readonly Leg[],
  groups: readonly Group[],
): ColourTensor | undefined {
  const counts = componentCounts(legs);
  if (counts.every((count) => count === 1)) return undefined;
  const entries = [...components].map(
    ([position, x]) => [unflatten(position, counts), x.evaluate()] as const,
  );
  const nonAbelian = groups.filter(({ degree }) => degree > 1);
  if (!factors || nonAbelian.length !== 1 || nonAbelian[0].degree !== 3) return { entries };
  const routings = choices(factors.map((factor) => routingsOf(factor, legs, factor.group))).map(
    (each) => ({
      coefficient: each.reduce((product, { coefficient }) => product.mul(coefficient), Complex.ONE),
      lines: each.flatMap(({ lines }) => lines),
    }),
  );
  return routings.length > 0 ? { entries, routings } : { entries };
}
