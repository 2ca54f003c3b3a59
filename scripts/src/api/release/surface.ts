// The release guard. A release is kept as its API reports and its `--help` pages. From the reports
// the guard writes a program that uses every declaration as a user would (witness.ts), and the
// compiler checks that program against today's build (check-types.ts). This file reads the reports.
import ts from 'typescript';

/** A top-level declaration of a report. */
export type Declaration =
  | ts.FunctionDeclaration
  | ts.VariableDeclaration
  | ts.ClassDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration;

/** A name with all its declarations: overloads, or a value and a type. */
export interface Item {
  readonly name: string;
  readonly declarations: Declaration[];
  /** The package in whose report it stands. */
  readonly owner: string;
  /** The entry that declares it, if it is exported. */
  readonly entry?: string;
}

/** A name that an entry exports. */
export interface Export {
  /** Its declarations, unless they are a library's. */
  readonly item?: Item;
  /** Whether it can be used at run time, and not as a type alone. */
  readonly hasValue: boolean;
}

/** The public surface of a release. */
export interface Surface {
  /** For each entry, such as `@qedjs/base/testing`, what it exports under which name. */
  readonly entries: ReadonlyMap<string, ReadonlyMap<string, Export>>;
  /** The rows and overloads that packages add to each other's interfaces. */
  readonly augmentations: readonly Item[];
  /** The names that the declarations of each package can refer to. */
  readonly scopes: ReadonlyMap<string, ReadonlyMap<string, Item>>;
}

const parse = (text: string): readonly ts.Statement[] =>
  ts.createSourceFile('report.d.ts', text, ts.ScriptTarget.Latest, true).statements;

function itemsOf(statements: readonly ts.Statement[], owner: string, entry?: string): Item[] {
  const declarations = statements.flatMap((statement): readonly Declaration[] => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    if (ts.isExportDeclaration(statement) || ts.isModuleDeclaration(statement)) return [];
    return [statement as Declaration];
  });
  const items = new Map<string, Item>();
  for (const declaration of declarations) {
    const name = declaration.name?.getText() ?? '';
    if (!items.has(name)) items.set(name, { name, declarations: [], owner, entry });
    items.get(name)?.declarations.push(declaration);
  }
  return [...items.values()];
}

/** The `[exported, declared]` names of the lines `export { declared as exported }`, or `export type`. */
const reExportsOf = (statements: readonly ts.Statement[], asTypes: boolean): [string, string][] =>
  statements
    .filter(ts.isExportDeclaration)
    .filter(({ isTypeOnly }) => isTypeOnly === asTypes)
    .flatMap(({ exportClause }) => [...(exportClause as ts.NamedExports).elements])
    .map(({ name, propertyName }) => [name.text, (propertyName ?? name).text]);

/**
 * Reads the reports of a release, given by package. A declaration among the `amendments` takes the
 * place of the released one of its name, or supplies a name that the reports use without declaring.
 */
export function readSurface(reports: Readonly<Record<string, string>>, amendments = ''): Surface {
  const corrections = parse(amendments);
  const amended = itemsOf(corrections, '');
  const amend = (item: Item): Item => ({
    ...item,
    declarations: (amended.find(({ name }) => name === item.name) ?? item).declarations,
  });
  const sections = Object.entries(reports).flatMap(([owner, report]) =>
    report
      .split(/^\/\/ /m)
      .slice(1)
      .map((section) => {
        const title = section.split(/\r?\n/, 1)[0];
        const statements = parse(section.slice(title.length));
        const entry = title.includes(' ') ? undefined : title;
        return { owner, entry, statements, items: itemsOf(statements, owner, entry).map(amend) };
      }),
  );

  const all = sections.flatMap(({ items }) => items);
  const scopeOf = (owner: string): Map<string, Item> => {
    const rank = (item: Item): number => (item.owner === owner ? 2 : 0) + (item.entry ? 1 : 0);
    const visible = all.filter((item) => rank(item) > 0).toSorted((a, b) => rank(a) - rank(b));
    return new Map([...amended, ...visible].map((item) => [item.name, item]));
  };
  const scopes = new Map(Object.keys(reports).map((owner) => [owner, scopeOf(owner)]));

  const entries = new Map<string, Map<string, Export>>();
  for (const { owner, entry, statements, items } of sections) {
    if (entry === undefined) continue;
    const names = new Map<string, Item | undefined>(items.map((item) => [item.name, item]));
    for (const [exported, declared] of reExportsOf(statements, false))
      names.set(exported, scopes.get(owner)?.get(declared));
    const types = new Map(reExportsOf([...statements, ...corrections], true));
    const exportOf = (name: string, item?: Item): Export => ({
      item,
      hasValue: !types.has(name) && !!item?.declarations.some(isValue),
    });
    entries.set(entry, new Map([...names].map(([name, item]) => [name, exportOf(name, item)])));
  }

  const augmentations = sections.flatMap(({ owner, statements }) =>
    statements
      .filter(ts.isModuleDeclaration)
      .flatMap(({ body }) => itemsOf((body as ts.ModuleBlock).statements, owner)),
  );
  return { entries, augmentations, scopes };
}

/** Whether a declaration or a member has a modifier, such as `abstract`. */
export const has = (node: ts.Declaration, flag: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node) & flag) !== 0;

/** Whether a declaration exists at run time. */
export const isValue = (declaration: Declaration): boolean =>
  !ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration);

/** The text of an item, followed by that of the unexported names that it reaches. */
export function fullText(item: Item, surface: Surface): string {
  const textOf = ({ declarations }: Item): string => declarations.map((d) => d.getText()).join(' ');
  const reached = new Set([item]);
  for (const one of reached) {
    for (const [word] of textOf(one).matchAll(/\w+/g)) {
      const next = surface.scopes.get(item.owner)?.get(word);
      if (next && next.entry === undefined) reached.add(next);
    }
  }
  return [...reached].map(textOf).join(' ').replace(/\s+/g, ' ');
}
