import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const isInternal = (node: ts.Node): boolean =>
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

function print(declaration: ts.Node): string {
  const members: ts.Node[] = [];
  declaration.forEachChild((child) => void members.push(child));
  const text = members
    .filter(isInternal)
    .reduce((rest, member) => rest.replace(member.getFullText(), ''), declaration.getText())
    .replace(/^ *\/\*\*[^]*?\*\/\s*?\n/gm, '');
  return (ts.isVariableDeclaration(declaration) ? `const ${text};` : text)
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("[^"]+"\)\./g, '')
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

/** The built declaration files of a package's public entry points, by import path. */
export function entryPoints(folder: string): Map<string, string> {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries<string>(manifest.exports).filter(
    ([name, file]) => file.endsWith('.js') && !name.endsWith('/internal'),
  );
  return new Map(
    entries.map(([name, file]) => [
      path.posix.join(manifest.name, name),
      path.join(folder, file.replace(/js$/, 'd.ts')),
    ]),
  );
}

export interface Surface {
  /** Every declaration that users can reach, sorted and without comments. */
  readonly text: string;
  /** Those of them that contain `any`. */
  readonly untyped: readonly string[];
}

export function surfaceOf(program: ts.Program, folder: string): Surface {
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOwn = (node: ts.Node): boolean =>
    path.resolve(node.getSourceFile().fileName).startsWith(path.join(folder, 'dist'));
  const ownDeclarations = (symbol: ts.Symbol): ts.Declaration[] =>
    (symbol.declarations ?? []).filter(
      (declaration) => isOwn(declaration) && isTopLevel(declaration),
    );
  const reached = new Set<ts.Symbol>();
  const untyped: string[] = [];
  const show = (declaration: ts.Node): string => {
    walk(declaration, (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) untyped.push(print(declaration).split('\n')[0]);
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol && ownDeclarations(target(symbol)).length > 0) reached.add(target(symbol));
    });
    return print(declaration);
  };

  const exported = new Set<ts.Symbol>();
  const sections = [...entryPoints(folder)].map(([entry, file]): [string, string[]] => {
    const module = checker.getSymbolAtLocation(
      program.getSourceFile(file) as ts.SourceFile,
    ) as ts.Symbol;
    const symbols = checker
      .getExportsOfModule(module)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const lines = symbols.flatMap((symbol) => {
      const original = target(symbol);
      const declarations = ownDeclarations(original);
      if (original.name !== symbol.name) return [`export { ${original.name} as ${symbol.name} };`];
      exported.add(original);
      return declarations.length > 0 ? declarations.map(show) : [`export { ${symbol.name} };`];
    });
    return [entry, lines];
  });
  const augmentations = program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) =>
      file.statements.filter((s) => ts.isModuleDeclaration(s) && ts.isStringLiteral(s.name)),
    );
  sections.push(['Added to other packages', augmentations.map(show).sort()]);
  const hidden: string[] = [];
  // The set grows while it is walked, until nothing new is reached.
  for (const symbol of reached)
    if (!exported.has(symbol)) hidden.push(...ownDeclarations(symbol).map(show));
  sections.push(['Part of these types, but not exported', hidden.sort()]);

  const filled = sections.filter(([, lines]) => lines.length > 0);
  return {
    text: filled.map(([title, lines]) => `// ${title}\n\n${lines.join('\n')}\n`).join('\n'),
    untyped,
  };
}
