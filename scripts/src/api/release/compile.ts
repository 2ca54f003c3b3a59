import path from 'node:path';
import ts from 'typescript';
import type { Build } from '../build.js';
import { lossesBetween } from './losses.js';
import { HELPERS, type Use } from './witness.js';

/** The libraries whose types the reports may name. */
const LIBRARIES = `
import type * as t from 'io-ts';
import type { Either } from 'fp-ts/lib/Either.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import type { Option } from 'fp-ts/lib/Option.js';`;

const CANNOT_FIND_NAME = [2304, 2552];
const MAX_MESSAGE_LINES = 4;

/** The compiler's message without the paths in it. */
const withoutPaths = (message: string): string =>
  message.replace(/import\("[^"]*"(, \{ with: \{[^}]*\} \})?\)\.?/g, '');

/** What the compiler, and the search for lost members, find wrong at each position of a file. */
function faultsIn(
  program: ts.Program,
  file: ts.SourceFile,
  removed: Set<string>,
): [number, string][] {
  const checker = program.getTypeChecker();
  const faults: [number, string][] = [];
  const diagnostics = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  for (const { code, start = 0, length = 0, messageText } of diagnostics) {
    const isKnown =
      CANNOT_FIND_NAME.includes(code) && removed.has(file.text.slice(start, start + length));
    const lines = withoutPaths(ts.flattenDiagnosticMessageText(messageText, '\n')).split('\n');
    if (!isKnown) faults.push([start, lines.slice(0, MAX_MESSAGE_LINES).join('\n  ')]);
  }
  const visit = (node: ts.Node): void => {
    node.forEachChild(visit);
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return;
    const helper = node.expression.text;
    const current =
      (helper === 'supply' && checker.getContextualType(node)) ||
      (helper === 'receive' && checker.getTypeAtLocation(node.arguments[0]));
    if (!current || node.typeArguments === undefined) return;
    const released = checker.getTypeFromTypeNode(node.typeArguments[0]);
    for (const loss of lossesBetween(program, released, current))
      faults.push([node.getStart(), `${loss} is gone.`]);
  };
  visit(file);
  return faults;
}

/** Compiles the uses, as one file for each package, and names the subjects of those that fail. */
export function failures(uses: Map<string, Use[]>, build: Build, removed: Set<string>): string[] {
  const fileOf = (owner: string): string => path.posix.join(build.root, `released-${owner}.ts`);
  const lines = (list: Use[]): string =>
    [LIBRARIES + HELPERS, ...list.map(({ code }) => code)]
      .map((code) => code.replace(/\s*\n\s*/g, ' '))
      .join('\n');
  const program = build.withFiles(
    new Map([...uses].map(([owner, list]) => [fileOf(owner), lines(list)])),
  );
  return [...uses].flatMap(([owner, list]) => {
    const file = program.getSourceFile(fileOf(owner)) as ts.SourceFile;
    const firstFaults = new Map<string, string>();
    for (const [position, fault] of faultsIn(program, file, removed)) {
      const { line } = file.getLineAndCharacterOfPosition(position);
      // A library that is not installed matters only where a released type names it.
      if (line === 0) continue;
      const { subject } = list[line - 1];
      if (!firstFaults.has(subject)) firstFaults.set(subject, `${subject}: ${fault}`);
    }
    return [...firstFaults.values()];
  });
}
