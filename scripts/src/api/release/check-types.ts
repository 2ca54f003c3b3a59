import ts from 'typescript';
import { type Build, type Entry, originalOf } from '../build.js';
import { isInternal, print, reportsOf } from '../report.js';
import { failures } from './compile.js';
import { rolesIn } from './roles.js';
import { type Export, fullText, has, type Item, readSurface, type Surface } from './surface.js';
import { parentsOf, type Use, usesOf } from './witness.js';

const moduleOf = (file: string): string => JSON.stringify(file.replace(/\.d\.ts$/, '.js'));

/** The abstract members that a released class has, its ancestors' included. */
function abstractMembers(item: Item | undefined, surface: Surface): string[] {
  const node = item?.declarations.find(ts.isClassDeclaration);
  if (item === undefined || node === undefined) return [];
  const parentName = node.heritageClauses?.[0].types[0].expression.getText() ?? '';
  const inherited = abstractMembers(surface.scopes.get(item.owner)?.get(parentName), surface);
  const names = (abstract: boolean): string[] =>
    node.members
      .filter((member) => has(member, ts.ModifierFlags.Abstract) === abstract)
      .map((member) => member.name?.getText() ?? '');
  return [...names(true), ...inherited.filter((name) => !names(false).includes(name))];
}

/** The members that subclasses must write today, and did not have to. */
function newlyAbstract(item: Item, symbol: ts.Symbol, surface: Surface, build: Build): string[] {
  if (!item.declarations.some(ts.isClassDeclaration)) return [];
  const known = abstractMembers(item, surface);
  return build.checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(
      ({ valueDeclaration: one }) => one && has(one, ts.ModifierFlags.Abstract) && !isInternal(one),
    )
    .filter(({ name }) => !known.includes(name))
    .map(({ name }) => `${item.name}.${name}: it is abstract, so subclasses must now have it.`);
}

const isConstructible = (symbol: ts.Symbol, build: Build): boolean =>
  !build.checker
    .getTypeOfSymbol(symbol)
    .getConstructSignatures()
    .some(({ declaration }) => declaration && isInternal(declaration));

/** The built file that exports a type with this very text, although no entry does. */
function fileExporting({ name, declarations: [released] }: Item, build: Build): string | undefined {
  const isSame = (statement: ts.Statement): boolean =>
    ts.isTypeAliasDeclaration(statement) &&
    statement.name.text === name &&
    has(statement, ts.ModifierFlags.Export) &&
    print(statement) === released.getText();
  return build.program.getSourceFiles().find((file) => file.statements.some(isSame))?.fileName;
}

/**
 * Gives each name of a package's report its meaning: today's export, or else its released text. The
 * compiler cannot relate two copies of a generic conditional type, so an unchanged one is imported.
 */
function scopeCode(owner: string, surface: Surface, today: Surface, build: Build): Use[] {
  return [...(surface.scopes.get(owner)?.values() ?? [])].flatMap((item): Use[] => {
    const { name, entry, declarations } = item;
    const from = (file: string): Use[] => [
      { subject: name, code: `import { ${name} } from ${moduleOf(file)};` },
    ];
    if (entry !== undefined) {
      const found = build.entry(entry);
      return found?.exports.has(name) ? from(found.file) : [];
    }
    const now = today.scopes.get(owner)?.get(name);
    const file =
      now && fullText(now, today) === fullText(item, surface) && fileExporting(now, build);
    if (file) return from(file);
    return declarations.map((one) => ({
      subject: name,
      code: `declare ${ts.isVariableDeclaration(one) ? 'const ' : ''}${one.getText()}`,
    }));
  });
}

/** Each thing of a release that today's build has removed or narrowed, in a sentence. */
export function typeBreaks(surface: Surface, build: Build): string[] {
  const today = readSurface(reportsOf(build));
  const rolesOf = rolesIn(surface);
  const breaks: string[] = [];
  const removed = new Set<string>();
  const uses = new Map(
    [...surface.scopes.keys()].map((owner) => [owner, scopeCode(owner, surface, today, build)]),
  );

  // What is exported in many places is tried once.
  const tried = new Map<Item, Set<ts.Symbol>>();
  function tryOut({ item, hasValue }: Export, name: string, entry: Entry, now?: Item): void {
    const symbol = originalOf(entry.exports.get(name) as ts.Symbol, build.checker);
    if (item === undefined || tried.get(item)?.has(symbol)) return;
    tried.set(item, new Set(tried.get(item)).add(symbol));
    if (now && fullText(now, today) === fullText(item, surface)) return;
    const list = uses.get(item.owner) ?? [];
    const module = `entry${list.length}`;
    const target = {
      current: `${module}.${name}`,
      roles: rolesOf(item),
      hasValue,
      isConstructible: isConstructible(symbol, build),
      parents: (now?.declarations ?? []).flatMap(parentsOf).map((one) => one.getText()),
    };
    list.push({ subject: name, code: `import * as ${module} from ${moduleOf(entry.file)};` });
    list.push(...item.declarations.flatMap((one) => usesOf(one, target)));
    breaks.push(...newlyAbstract(item, symbol, surface, build));
  }

  for (const [released, names] of surface.entries) {
    const lacking = new Map<string, string[]>();
    for (const spelling of build.spellingsOf(released)) {
      const entry = build.entry(spelling);
      if (entry === undefined) breaks.push(`${spelling}: it can no longer be imported.`);
      for (const [name, one] of names) {
        const isThere = one.hasValue ? entry?.hasValue(name) : entry?.exports.has(name);
        if (!isThere) removed.add(name);
        if (entry && isThere)
          tryOut(one, name, entry, today.entries.get(spelling)?.get(name)?.item);
        else if (entry) lacking.set(name, [...(lacking.get(name) ?? []), spelling]);
      }
    }
    for (const [name, spellings] of lacking)
      breaks.push(`${name}: it is no longer exported by ${spellings.join(', ')}.`);
  }

  const table = {
    roles: ['received'] as const,
    hasValue: false,
    isConstructible: false,
    parents: [],
  };
  for (const { name, owner, declarations } of surface.augmentations) {
    const rows = declarations.flatMap((one) => usesOf(one, { ...table, current: name }));
    if (!removed.has(name)) uses.get(owner)?.push(...rows);
  }
  return [...new Set([...breaks, ...failures(uses, build, removed)])];
}
