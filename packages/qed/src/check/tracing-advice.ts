// Tells why a hand-written amplitude runs on numbers: the line, and the calls that would compile.
import type { TracingReport } from '@qedjs/core';
import { whereThrown } from '@qedjs/run/internal';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** What JavaScript cannot do with a traced number, and what the library has in its place. */
const REPLACEMENTS: readonly [pattern: RegExp, advice: string][] = [
  [/[^*]\*[^*]/, 'mul(a, b) for a * b'],
  [/\//, 'div(a, b) for a / b'],
  [/\+/, 'add(a, b) for a + b'],
  [/-\s*[\w(]/, 'sub(a, b) for a - b'],
  [/\*\*|Math\.pow/, 'mul(a, a) or mapReal(a, (x) => x ** n) for a power'],
  [/Math\.sqrt/, 'realSqrt(a) for Math.sqrt(a)'],
  [/\s[<>]=?\s|Math\.(max|min)/, 'ifPositive(sub(a, b), x, y) for a > b ? x : y'],
  [/Math\.(hypot|atan2)/, 'new Complex(x, y).abs() and .arg() for Math.hypot and Math.atan2'],
];

const ONE_ARGUMENT = /Math\.(?!sqrt|pow|max|min|hypot|atan2)[a-z]\w*/g;

/** The text of the line that a frame of a stack names, without its comment. */
function lineAt(frame: string): string {
  const [, file, line] = /^\s*at (?:[^(]*\()?(.*):(\d+):\d+\)?$/.exec(frame) ?? [];
  try {
    const text = readFileSync(file.startsWith('file:') ? fileURLToPath(file) : file, 'utf8');
    const code = text.split('\n')[Number(line) - 1];
    return code.replace(/\/\/.*|\/\*.*?\*\//g, '').trim();
  } catch {
    return '';
  }
}

function adviceFor(code: string): string {
  const calls = [
    ...REPLACEMENTS.filter(([pattern]) => pattern.test(code)).map(([, advice]) => advice),
    ...[...new Set(code.match(ONE_ARGUMENT))].map((f) => `mapReal(a, ${f}) for ${f}(a)`),
  ];
  if (calls.length > 0) return `To keep it compiled, write ${calls.join('; ')}.`;
  return 'To keep it compiled, use add, sub, mul, div, realSqrt, mapReal and ifPositive on whatever depends on the momenta.';
}

/** Where a trace ended and what to write instead, in indented lines; none if it did not end in an error. */
export function tracingAdvice({ cause }: TracingReport): string[] {
  if (cause === undefined) return [];
  const frame = whereThrown(cause).trim();
  const code = lineAt(frame);
  const lines = [frame, code.length > 200 ? '' : code, adviceFor(code)];
  return lines.filter((line) => line !== '').map((line) => `  ${line}`);
}
