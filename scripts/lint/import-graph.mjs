// The imports between the files of one package, and the cycles among them.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import ts from 'typescript';

/**
 * The relative imports in the text of a file. Paths start at the package's src folder, and `start`
 * is an offset in the text. An import is `loaded` if its target has to run before the file does.
 */
export function importsOf(file, text) {
  const imports = [];
  const add = (specifier, loaded) => {
    if (!specifier || !ts.isStringLiteralLike(specifier) || !specifier.text.startsWith('.')) return;
    const to = posix.join(posix.dirname(file), specifier.text).replace(/\.js$/, '.ts');
    imports.push({ from: file, to, loaded, start: specifier.getStart(source) });
  };
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) {
      add(node.moduleSpecifier, node.importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword);
    } else if (ts.isExportDeclaration(node)) {
      add(node.moduleSpecifier, !node.isTypeOnly);
    } else if (ts.isImportTypeNode(node)) {
      add(node.argument.literal, false);
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      add(node.arguments[0], false);
    }
    ts.forEachChild(node, visit);
  };
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  visit(source);
  return imports;
}

/** The relative imports of every TypeScript file under a folder. */
export function importsUnder(root) {
  return readdirSync(root, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) =>
      importsOf(path.replaceAll(sep, '/'), readFileSync(root + sep + path, 'utf8')),
    );
}

/**
 * An import as seen from the deepest folder that holds both of its files. Each end is then a file of
 * that folder, or a whole subfolder, whose name ends in a slash.
 */
export function betweenSiblings(edge) {
  const [from, to] = [edge.from, edge.to].map((path) => path.split(/(?<=\/)/));
  const depth = from.findIndex((part, i) => part !== to[i]) + 1;
  return { from: from.slice(0, depth).join(''), to: to.slice(0, depth).join(''), origin: edge };
}

/** The shortest chain of edges that leads from the end of `edge` back to its start, if any does. */
export function wayBack(edge, edges) {
  const chains = new Map([[edge.to, []]]);
  for (const [node, chain] of chains) {
    if (node === edge.from) return chain;
    for (const next of edges) {
      if (next.from === node && !chains.has(next.to)) chains.set(next.to, [...chain, next]);
    }
  }
  return undefined;
}
