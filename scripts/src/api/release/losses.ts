// Assignability overlooks some removals: a type without an optional member, or a function without
// its last parameter, is assignable to the one that had it, and the other way round.
import ts from 'typescript';

const MAX_DEPTH = 5;

const alternativesOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

const isObject = (type: ts.Type): boolean =>
  (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;

const takesAnyNumber = (signature: ts.Signature): boolean =>
  signature.parameters.some(
    ({ valueDeclaration: one }) => one && ts.isParameter(one) && one.dotDotDotToken,
  );

const shortest = (lists: string[][]): string[] =>
  lists.toSorted((a, b) => a.length - b.length)[0] ?? [];

/** The members, parameters and choices that a released type has and today's lacks. */
export function lossesBetween(program: ts.Program, released: ts.Type, current: ts.Type): string[] {
  const checker = program.getTypeChecker();
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);

  /** A parameter may widen from a class or a built-in type to anything that it is assignable to. */
  const isWrittenAsLiteral = ({ symbol }: ts.Type): boolean =>
    !symbol?.declarations?.some(
      (one) => ts.isClassLike(one) || (!ts.isMappedTypeNode(one) && isBuiltIn(one)),
    );
  const isBuiltIn = (node: ts.Node): boolean =>
    program.isSourceFileDefaultLibrary(node.getSourceFile());

  function inSignatures(old: ts.Signature, now: ts.Signature, depth: number): string[] {
    const inParameters = old.parameters.flatMap((parameter, i) => {
      if (takesAnyNumber(now)) return [];
      if (i >= now.parameters.length) return [`the parameter ${parameter.name}`];
      return inTypes(typeOf(parameter), typeOf(now.parameters[i]), depth);
    });
    return [...inParameters, ...inTypes(old.getReturnType(), now.getReturnType(), depth)];
  }

  function inObjects(old: ts.Type, now: ts.Type, depth: number): string[] {
    if (checker.isArrayLikeType(old)) {
      const [oldItem, item] = [old, now].map((type) => type.getNumberIndexType());
      return oldItem && item ? inTypes(oldItem, item, depth) : [];
    }
    if (!isWrittenAsLiteral(old)) return [];
    const inMembers = old.getProperties().flatMap((member) => {
      const kept = now.getProperties().find((one) => one.escapedName === member.escapedName);
      if (kept) return inTypes(typeOf(member), typeOf(kept), depth);
      return now.getStringIndexType() ? [] : [`the member ${member.name}`];
    });
    const inCalls = old
      .getCallSignatures()
      .flatMap((one) =>
        shortest(now.getCallSignatures().map((other) => inSignatures(one, other, depth))),
      );
    return [...inMembers, ...inCalls];
  }

  function inTypes(old: ts.Type, now: ts.Type, depth: number): string[] {
    if (old === now || depth > MAX_DEPTH) return [];
    const kept = alternativesOf(now);
    return alternativesOf(old).flatMap((one) => {
      if (one.isStringLiteral() && !checker.isTypeAssignableTo(one, now))
        return [`the choice '${one.value}'`];
      if (!isObject(one) || kept.includes(one)) return [];
      return shortest(kept.filter(isObject).map((other) => inObjects(one, other, depth + 1)));
    });
  }

  return [...new Set(inTypes(released, current, 0))];
}
