import { InvalidInputError } from '@qedjs/base';
import { groupBy, range, unflatten } from '../algebra/combinatorics.js';
import { ONE } from '../algebra/formula.js';
import { singletOf } from '../groups/invariants.js';
import {
  type Entries,
  epsilonEntries,
  generatorEntries,
  structureEntries,
} from '../groups/named-tensors.js';
import { type Group, groupText, type Representation } from '../groups/representation.js';
import { legText, representationOf } from './field.js';
import { type Index, indexedGroups, type Product, type TensorFactor } from './field-products.js';
import { violation } from './symmetry.js';

/** One index of one field of a product. */
interface Slot {
  readonly factor: number;
  readonly position: number;
  readonly index: Index;
  readonly group: Group;
  readonly representation: Representation;
}

function slotsOf({ fields }: Product, groups: readonly Group[]): Slot[] {
  return fields.flatMap((leg, factor) =>
    groups.flatMap((group) => {
      const [position, representation] = [
        indexedGroups(leg).indexOf(group.name),
        representationOf(leg, group.name),
      ];
      if (position < 0 || !representation) return [];
      return [{ factor, position, index: leg.indices[position], group, representation }];
    }),
  );
}

function assign(product: Product, slots: readonly Slot[], values: readonly number[]): Product {
  const fields = [...product.fields];
  slots.forEach(({ factor, position }, k) => {
    fields[factor] = {
      ...fields[factor],
      indices: fields[factor].indices.with(position, values[k]),
    };
  });
  return { ...product, fields };
}

const termText = ({ fields }: Product): string => fields.map(legText).join(' ');

/**
 * Contracts the multiplets without indices to their one singlet. If they have none, a whole term
 * is refused, while a part of one is left for a larger product.
 */
export function contractOpen(
  product: Product,
  groups: readonly Group[],
  isWhole: boolean,
): Product[] {
  const open = slotsOf(product, groups).filter(({ index }) => index === undefined);
  const singlets = [...groupBy(open, ({ group }) => group)].map(([group, slots]) => ({
    group,
    slots,
    ...singletOf(slots.map(({ representation }) => representation)),
  }));
  const missing = singlets.find(({ ways }) => ways === 0);
  if (missing && isWhole)
    throw violation(product.fields, missing.group, 'its fields make no singlet');
  if (missing) return [product];
  return singlets.reduce(
    (products, { group, slots, ways, tensor }) => {
      if (ways > 1)
        throw new InvalidInputError(
          `${termText(product)} makes a singlet of ${groupText(group)} in ${ways} ways. ` +
            'Put singlets in brackets, as in (conj(H) H)^2, or write the indices.',
        );
      const dimensions = slots.map(({ representation }) => representation.dimension);
      return products.flatMap((before) =>
        [...tensor].map(([position, value]) => ({
          ...assign(before, slots, unflatten(position, dimensions)),
          coefficient: before.coefficient.mul(value),
        })),
      );
    },
    [product],
  );
}

/** The components of a tensor, whose group and representation are those of its fields. */
function entriesOf(
  { name, indices, isConjugate, value }: TensorFactor,
  slots: readonly Slot[],
  tensors: readonly TensorFactor[],
): Entries {
  if (value !== undefined) return [{ indices: [value], value: ONE }];
  const carriers = indices.map((letter) => slots.find(({ index }) => index === letter));
  const matrixIndex = name === 'T' ? (carriers[2] ?? carriers[1]) : undefined;
  const neighbours = tensors.filter((other) => other.indices.some((x) => indices.includes(x)));
  const anchor =
    matrixIndex ??
    carriers.find((slot) => slot) ??
    slots.find(({ index }) => neighbours.some((other) => other.indices.some((x) => x === index)));
  const written = `${name}(${indices.join(', ')})`;
  if (!anchor || (name === 'T' && !matrixIndex))
    throw new InvalidInputError(`${written} needs a field that carries one of its last indices.`);
  const { group, representation } = anchor;
  const count =
    name === 'eps' ? (carriers.includes(anchor) ? representation.dimension : group.degree) : 3;
  if (indices.length !== count)
    throw new InvalidInputError(`${written} takes ${count} indices here.`);
  if (name === 'eps') return epsilonEntries(count);
  if (name === 'f' || name === 'd') return structureEntries(group.degree, name);
  // In φ*ᵢ Tᵢⱼ φⱼ the column transforms as φ and the row as φ*.
  const acting =
    (anchor === carriers[2]) !== isConjugate ? representation : representation.conjugate;
  return generatorEntries(acting).map((x) => (isConjugate ? { ...x, value: x.value.conj() } : x));
}

/** Sums over the letters that occur twice. With `isWhole`, all must. */
export function sumLetters(
  product: Product,
  groups: readonly Group[],
  isWhole: boolean,
): Product[] {
  const lettered = slotsOf(product, groups).filter(({ index }) => typeof index === 'string');
  const onTensors = product.tensors.flatMap(({ indices }) => indices);
  const uses = groupBy([...lettered.map(({ index }) => index), ...onTensors], (letter) => letter);
  const isPaired = (letter: Index): boolean => uses.get(letter)?.length === 2;
  for (const [letter, { length }] of uses)
    if (length > 2 || (length < 2 && isWhole))
      throw new InvalidInputError(
        `The index ${letter} occurs ${length} time(s) in ${termText(product)}, not twice.`,
      );
  if (![...uses.keys()].some(isPaired)) return [product];

  let settings = [{ values: new Map<Index, number>(), weight: ONE }];
  const restrict = (on: readonly Index[], entries: Entries): void => {
    settings = settings.flatMap(({ values, weight }) =>
      entries
        .filter(({ indices }) =>
          on.every((x, k) => indices[k] === (values.get(x) ?? indices[on.indexOf(x)])),
        )
        .map(({ indices, value }) => ({
          values: new Map([...values, ...on.map((x, k) => [x, indices[k]] as const)]),
          weight: weight.mul(value),
        })),
    );
  };
  for (const tensor of product.tensors)
    restrict(tensor.indices, entriesOf(tensor, lettered, product.tensors));
  const slots = lettered.filter(({ index }) => isPaired(index));
  for (const { index, representation } of slots)
    restrict(
      [index],
      range(representation.dimension).map((k) => ({ indices: [k], value: ONE })),
    );
  return settings.map(({ values, weight }) => ({
    ...assign(
      product,
      slots,
      slots.map(({ index }) => values.get(index) ?? 0),
    ),
    coefficient: product.coefficient.mul(weight),
    // A tensor's unpaired letter stays open, with the value that it has in this summand.
    tensors: onTensors
      .filter((letter) => !isPaired(letter))
      .map((letter) => ({
        name: 'pin',
        indices: [letter],
        isConjugate: false,
        value: values.get(letter),
      })),
  }));
}
