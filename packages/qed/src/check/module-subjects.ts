import {
  AbstractModelDefinition,
  AbstractParticleType,
  AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  CrossSectionInterface,
  type DispatchType,
  type InterfaceEntry,
  interfaces,
  isSubtype,
  sameSpecies,
  satisfies,
} from '@qedjs/base';
import {
  Plugins,
  instanceOf,
  isA,
  isCheckable,
  isCheckableClass,
  ownModelOf,
  partsOf,
} from '@qedjs/run/internal';
import { loader } from '@qedjs/run/node/internal';
import * as library from '../index.js';

/** What there is to check in users' modules. */
export interface ModuleSubjects {
  /** The values that the modules brought. */
  readonly own: ReadonlySet<object>;
  /** The lists to check together. */
  readonly groups: readonly (readonly object[])[];
  /** The types of which there is no instance. */
  readonly unchecked: readonly DispatchType[];
}

interface Implementation {
  readonly entry: InterfaceEntry;
  readonly types: readonly DispatchType[];
}

const builtInModels = [library.qed, library.sm];

const allImplementations = (): Implementation[] =>
  interfaces().flatMap((entry) => entry.implementations.map((types) => ({ entry, types })));

/** The types that need a value. An optional one that is left at its root stands for any. */
const namedTypes = ({ entry, types }: Implementation): DispatchType[] =>
  types.filter((type, i) => i < (entry.minimumTypes ?? 1) || type !== entry.roots[i]);

/** A process may make its species anew at each call. */
const isSame = (a: object, b: object): boolean =>
  a === b ||
  (a instanceof AbstractParticleType && b instanceof AbstractParticleType && sameSpecies(a, b));

/** The exported values, one instance of each type that has none, and all that these name. */
function gather(
  exported: readonly unknown[],
  types: readonly DispatchType[],
): Omit<ModuleSubjects, 'groups'> {
  const builtIn = new Set<unknown>(Object.values(library));
  const own = new Set<object>();
  const add = (value: object): void => {
    if (builtIn.has(value) || [...own].some((known) => isSame(known, value))) return;
    own.add(value);
    partsOf(value).forEach(add);
  };
  exported.filter(isCheckable).forEach(add);
  const hasValue = (type: DispatchType): boolean =>
    [...own, ...builtInModels].some((value) => isA(value, type));
  // A parent may be abstract, so its subclasses stand for it.
  const isLeaf = (type: DispatchType): boolean =>
    !types.some((other) => other !== type && isSubtype(other, type));
  const leaves = types.filter(isLeaf);
  for (const type of leaves) {
    const instance = hasValue(type) ? undefined : instanceOf(type);
    if (instance) add(instance);
  }
  return { own, unchecked: leaves.filter((type) => !hasValue(type)) };
}

/** Every way to pick a value of each type. */
function combinations(types: readonly DispatchType[], own: readonly object[]): object[][] {
  return types.reduce<object[][]>(
    (lists, type) => {
      const values = own.filter((value) => isA(value, type));
      const choice =
        values.length > 0 ? values : builtInModels.filter((m) => isA(m, type)).slice(0, 1);
      return lists.flatMap((list) => choice.map((value) => [...list, value]));
    },
    [[]],
  );
}

/** The model in which a process has amplitudes or, if there is none, in which it lacks them. */
function modelFor(process: AbstractProcessDefinition, own: readonly object[]): object {
  const brought = ownModelOf(process);
  if (brought) return brought;
  const models = [
    ...own.filter((value) => value instanceof AbstractModelDefinition),
    ...builtInModels,
  ];
  const fitting = models.filter((model) =>
    satisfies(CrossSectionInterface, [process.constructor, model.constructor]),
  );
  const hasSpecies = (model: object): boolean =>
    partsOf(process).every((species) => partsOf(model).includes(species));
  return fitting.find(hasSpecies) ?? fitting[0] ?? models[0];
}

function groupsOf(own: readonly object[], implementations: readonly Implementation[]): object[][] {
  // A point says at which momenta, and in which layout, its process is to be checked.
  const points = own.filter((value) => value instanceof AbstractPhaseSpacePoint);
  const covered = points.map((point) => [point, ...partsOf(point)]);
  const joint = implementations
    .map(namedTypes)
    .filter((types) => types.length > 1)
    .flatMap((types) => combinations(types, own))
    .filter((group) => !covered.some((parts) => group.every((value) => parts.includes(value))));
  const grouped = new Set([...covered, ...joint].flat());
  const alone = own
    .filter((value) => !grouped.has(value))
    .map((value) =>
      value instanceof AbstractProcessDefinition ? [value, modelFor(value, own)] : [value],
    );
  return [...alone, ...joint, ...points.map((point) => [point])].sort(
    (a, b) => a.length - b.length,
  );
}

/** Runs the modules, and finds what they export and what they implement. */
export async function moduleSubjects(modules: readonly string[]): Promise<ModuleSubjects> {
  const earlier = new Set(allImplementations().map(({ types }) => types));
  const exported = [...(await Plugins.load(modules, loader)).exports.values()];
  const implementations = allImplementations().filter(({ types }) => !earlier.has(types));
  const builtIn = new Set<unknown>(Object.values(library));
  const classes = exported.filter(isCheckableClass).filter((type) => !builtIn.has(type));
  const types = new Set([...classes, ...implementations.flatMap(namedTypes)]);
  const values = exported.flatMap((value) => (Array.isArray(value) ? value : [value]));
  const { own, unchecked } = gather(values, [...types]);
  return { own, unchecked, groups: groupsOf([...own], implementations) };
}
