import { classOf } from './classes.js';
import { AmbiguityError, MethodError } from './errors.js';
import type { Method } from './method.js';
import { Rest, takes, typeAt } from './signature.js';
import { ranksAtLeast } from './subtyping.js';
import {
  type DispatchType,
  matches,
  meaningOf,
  Parametric,
  type Subject,
  Union,
} from './type-patterns.js';

const SHOWN_CANDIDATES = 5;

const alternatives = (type: DispatchType): readonly DispatchType[] =>
  type instanceof Union ? type.members.flatMap(alternatives) : [meaningOf(type)];

/** `base`, with those parameters of the argument that `types` look at, each described by `describe`. */
function withParameters(
  base: DispatchType,
  types: readonly DispatchType[],
  arg: Subject,
  describe: (types: DispatchType[], parameter: Subject) => DispatchType,
): DispatchType {
  const parameters = types
    .flatMap(alternatives)
    .flatMap((type) =>
      type instanceof Parametric && matches(type.base, arg) ? type.parameters : [],
    );
  const described = [...new Set(parameters.map(([read]) => read))].map((read) => {
    const wanted = parameters.filter(([other]) => other === read).map(([, type]) => type);
    return [read, describe(wanted, arg.parameter(read))] as const;
  });
  return described.length > 0 ? new Parametric(base, described) : base;
}

function typeOfArgument(types: readonly DispatchType[], arg: Subject): DispatchType {
  return withParameters(classOf(arg.value), types, arg, typeOfArgument);
}

/** A type that the argument has and that ranks at least as high as each of `types`. */
function meet(types: readonly DispatchType[], arg: Subject): DispatchType {
  const matched = types.flatMap(alternatives).filter((type) => matches(type, arg));
  const highest = (among: readonly DispatchType[]): DispatchType | undefined =>
    among.find((type) => among.every((other) => ranksAtLeast(type, other)));
  const bases = matched.map((type) => (type instanceof Parametric ? type.base : type));
  return highest(types) ?? withParameters(highest(bases) ?? classOf(arg.value), matched, arg, meet);
}

function typesAt(methods: readonly Method[], i: number): DispatchType[] {
  return methods
    .filter(({ signature }) => i < signature.length || signature.at(-1) instanceof Rest)
    .map(({ signature }) => typeAt(signature, i));
}

/** 1 for a match; a parametric type gets part of that for each part of it that matches. */
function closeness(type: DispatchType, arg: Subject): number {
  if (matches(type, arg)) return 1;
  if (!(type instanceof Parametric) || !matches(type.base, arg)) return 0;
  const met = type.parameters.filter(([read, wanted]) => matches(wanted, arg.parameter(read)));
  return (1 + met.length) / (1 + type.parameters.length);
}

export function noMatch(name: string, methods: readonly Method[], args: readonly Subject[]): Error {
  const score = (method: Method): number =>
    args.reduce(
      (sum, arg, i) => sum + Math.max(0, ...typesAt([method], i).map((t) => closeness(t, arg))),
      takes(method.signature, args.length) ? 0.5 : 0,
    );
  const closest = methods.toSorted((a, b) => score(b) - score(a)).slice(0, SHOWN_CANDIDATES);
  const types = args.map((arg, i) => typeOfArgument(typesAt(methods, i), arg));
  return new MethodError(name, types, closest);
}

export function ambiguity(name: string, tied: readonly Method[], args: readonly Subject[]): Error {
  const types = args.map((arg, i) => typeOfArgument(typesAt(tied, i), arg));
  const settling = args.map((arg, i) => meet(typesAt(tied, i), arg));
  return new AmbiguityError(name, types, tied, settling);
}
