import ts from 'typescript';
import { has, isValue, type Item, type Surface } from './surface.js';

/**
 * A type that users supply may get wider, but may gain no required member. A type that they
 * receive may gain members, but may not get wider. A type may have both roles.
 */
export type Role = 'supplied' | 'received';

const opposite = (role: Role): Role => (role === 'supplied' ? 'received' : 'supplied');

/** The `hooks` of an interface's `HookTypes` are what users hand to `implement`. */
const isHookTable = (node: ts.Node): boolean =>
  ts.isPropertySignature(node) && node.name.getText() === 'hooks';

const isWrittenByUsers = (node: ts.Node): boolean =>
  ts.isClassElement(node) &&
  (has(node, ts.ModifierFlags.Abstract) ||
    (ts.isPropertyDeclaration(node) && !has(node, ts.ModifierFlags.Readonly)));

/** Options and lists of alternatives may grow, even where an object hands them back. */
const isOpenEnded = ({ name, declarations: [first] }: Item): boolean =>
  name.endsWith('Options') || (ts.isTypeAliasDeclaration(first) && ts.isUnionTypeNode(first.type));

/** Finds the roles of each named type by following it from the functions, constants and classes. */
export function rolesIn(surface: Surface): (item: Item) => readonly Role[] {
  const found = new Map<Item, Set<Role>>();

  function mark(item: Item | undefined, role: Role): void {
    if (item === undefined || found.get(item)?.has(role)) return;
    found.set(item, new Set(found.get(item)).add(role));
    const additions = surface.augmentations.filter(({ name }) => name === item.name);
    for (const { declarations, owner } of [item, ...additions])
      for (const one of declarations) visit(one, isValue(one) ? 'received' : role, owner);
  }

  function visit(node: ts.Node, role: Role, owner: string): void {
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
      mark(surface.scopes.get(owner)?.get(name.getText()), role);
    }
    const turns = ts.isParameter(node) || ts.isTypeParameterDeclaration(node) || isHookTable(node);
    node.forEachChild((child) => {
      visit(child, turns ? opposite(role) : role, owner);
      if (isWrittenByUsers(node)) visit(child, opposite(role), owner);
    });
  }

  for (const names of surface.entries.values())
    for (const { item } of names.values())
      if (item?.declarations.some(isValue)) mark(item, 'received');

  return (item) => {
    const roles = found.get(item) ?? new Set<Role>(['supplied', 'received']);
    return roles.has('supplied') && isOpenEnded(item) ? ['supplied'] : [...roles];
  };
}
