import type { GraphLine } from '@qedjs/amplitudes';
import type { Quantum } from './content.js';

const SPINS = { scalar: 0, left: 1 / 2, right: 1 / 2, dirac: 1 / 2, vector: 1 };

/** The line along which a particle goes from one node of a drawing to another. */
export function graphLine(
  { name, field, isConjugate }: Quantum,
  from: string,
  to: string,
): GraphLine {
  const line = {
    from,
    to,
    label: name,
    spin: SPINS[field.kind],
    coloured: field.parts[0].length > 1,
  };
  if (!field.isComplex || field.kind === 'vector') return line;
  return { ...line, arrow: isConjugate ? 'backward' : 'forward' };
}
