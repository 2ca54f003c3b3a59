import path from 'node:path';
import ts from 'typescript';
import { type Build, originalOf, publicEntries } from './build.js';

/** Whether a member is tagged as no part of the public surface. */
export const isInternal = (node: ts.Node): boolean =>
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

/** A declaration as a report shows it. */
export function print(declaration: ts.Node): string {
  const members: ts.Node[] = [];
  declaration.forEachChild((child) => void members.push(child));
  const text = members
    .filter(isInternal)
    .reduce((rest, member) => rest.replace(member.getFullText(), ''), declaration.getText())
    .replace(/^ *\/\*\*[^]*?\*\/\s*?\n/gm, '');
  return (ts.isVariableDeclaration(declaration) ? `const ${text};` : text)
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["'][^"']+["']\)\./g, '')
    .replace(/^ +(private (?!constructor)|#private).*\n/gm, '')
    .replace(/([(,]) *\n +(?=(\.\.\.)?\w+\??:)/g, (_, mark: string) => (mark === '(' ? '(' : ', '));
}

function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => (isInternal(child) ? undefined : walk(child, visit)));
}

function isTopLevel(declaration: ts.Declaration): boolean {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent === declaration.getSourceFile();
}

export interface Report {
  /** Every declaration that users can reach, sorted and without comments. */
  readonly text: string;
  /** Those of them that contain `any`. */
  readonly untyped: readonly string[];
}

/** The report of one package. With those of its siblings, it declares every name that it uses. */
export function reportOf(build: Build, folder: string): Report {
  const { program, checker } = build;
  const target = (symbol: ts.Symbol): ts.Symbol => originalOf(symbol, checker);
  const isIn = (node: ts.Node, one: string): boolean =>
    path.resolve(node.getSourceFile().fileName).startsWith(path.join(one, 'dist'));
  const isOwn = (node: ts.Node): boolean => isIn(node, folder);
  const declarationsIn = (symbol: ts.Symbol, folders: readonly string[]): ts.Declaration[] =>
    (symbol.declarations ?? []).filter(
      (declaration) => folders.some((one) => isIn(declaration, one)) && isTopLevel(declaration),
    );
  const exportsOf = (entry: string): ts.Symbol[] => {
    const found = build.entry(entry);
    if (found === undefined) throw new Error(`${entry} has no built declarations.`);
    return [...found.exports.values()].toSorted((a, b) => (a.name < b.name ? -1 : 1));
  };
  const reached = new Set<ts.Symbol>();
  const untyped: string[] = [];
  const show = (declaration: ts.Node): string => {
    const renamed = new Map<string, string>();
    const namespaces = new Set<string>();
    walk(declaration, (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) untyped.push(print(declaration).split('\n')[0]);
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (!symbol) return;
      const original = target(symbol);
      reached.add(original);
      if (
        original.declarations?.some(
          (one) => ts.isSourceFile(one) && build.folders.some((other) => isIn(one, other)),
        ) &&
        ts.isQualifiedName(node.parent)
      )
        namespaces.add(`${symbol.name}.`);
      else if (declarationsIn(original, build.folders).length > 0)
        renamed.set(symbol.name, original.name);
      if (ts.isTypeQueryNode(node.parent) && original.flags & ts.SymbolFlags.ValueModule) {
        const names = checker.getExportsOfModule(original).map(({ name }) => `'${name}'`);
        hidden.push(`const ${symbol.name}: Record<${names.sort().join(' | ')}, unknown>;`);
      }
    });
    return print(declaration)
      .replace(/\w+\./g, (prefix) => (namespaces.has(prefix) ? '' : prefix))
      .replace(/\w+/g, (word) => renamed.get(word) ?? word);
  };

  const hidden: string[] = [];
  const sections = publicEntries(folder).map((entry): [string, string[]] => {
    const lines = exportsOf(entry).flatMap((symbol) => {
      const original = target(symbol);
      const declarations = declarationsIn(original, [folder]);
      if (original.name === symbol.name && declarations.length > 0) return declarations.map(show);
      reached.add(original);
      const renaming = original.name === symbol.name ? '' : `${original.name} as `;
      return [`export { ${renaming}${symbol.name} };`];
    });
    const withoutValue = exportsOf(entry)
      .filter((symbol) => target(symbol).flags & ts.SymbolFlags.Value)
      .filter(({ name }) => !build.entry(entry)?.hasValue(name));
    return [entry, [...lines, ...withoutValue.map(({ name }) => `export type { ${name} };`)]];
  });
  const augmentations = program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) =>
      file.statements.filter((s) => ts.isModuleDeclaration(s) && ts.isStringLiteral(s.name)),
    );
  sections.push(['Added to other packages', augmentations.map(show).sort()]);
  const declared = new Set(
    build.folders.flatMap((one) =>
      publicEntries(one)
        .flatMap(exportsOf)
        .filter((symbol) => target(symbol).name === symbol.name)
        .flatMap((symbol) => declarationsIn(target(symbol), [one])),
    ),
  );
  // The set grows while it is walked, until nothing new is reached.
  for (const symbol of reached) {
    const declarations = declarationsIn(symbol, build.folders);
    if (!declarations.some((one) => declared.has(one))) hidden.push(...declarations.map(show));
  }
  sections.push(['Part of these types, but not exported', [...new Set(hidden)].sort()]);

  const filled = sections.filter(([, lines]) => lines.length > 0);
  return {
    text: filled.map(([title, lines]) => `// ${title}\n\n${lines.join('\n')}\n`).join('\n'),
    untyped,
  };
}

/** The texts of all reports, by package. */
export const reportsOf = (build: Build): Record<string, string> =>
  Object.fromEntries(build.folders.map((one) => [path.basename(one), reportOf(build, one).text]));
