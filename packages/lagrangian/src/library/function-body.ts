import { WideProgram } from '../algebra/wide-program.js';
import type { PlannedFunction } from './plan.js';
import { type Dialect, Statements } from './statements.js';
import { wideStatements } from './wide-code.js';

/** The statements of a function, and the code of the two parts of its value. */
export function functionBody(
  { terms, abbreviations, cancels }: PlannedFunction,
  dialect: Dialect,
): { lines: readonly string[]; re: string; im: string } {
  if (cancels)
    return { ...wideStatements(new WideProgram(terms, abbreviations), dialect), im: '0.0' };
  const statements = new Statements(dialect, abbreviations);
  return { ...statements.sum(terms), lines: statements.lines };
}
