import { type Formula, symbol } from '../algebra/formula.js';
import { addParameters, replaceParameter } from '../theory/declaring.js';
import type { TheoryState } from '../theory/state.js';
import { type ModelContent, positive, type Quantum } from './content.js';

/** The same particles and vertices, with other masses, widths and couplings. */
function revised(
  content: ModelContent,
  state: TheoryState,
  inQuantum: (quantum: Quantum) => Partial<Quantum>,
  inCoupling = (coupling: Formula): Formula => coupling,
): ModelContent {
  const quanta = content.quanta.map((x) => ({ ...x, ...inQuantum(x) }));
  const copyOf = (x: Quantum): Quantum => quanta[content.quanta.indexOf(x)];
  for (const copy of quanta) copy.antiparticle = copyOf(copy.antiparticle);
  const vertices = content.vertices
    .map(({ legs, terms }) => ({
      legs: legs.map(copyOf),
      terms: terms
        .map((x) => ({ ...x, coupling: inCoupling(x.coupling) }))
        .filter(({ coupling }) => !coupling.isZero),
    }))
    .filter(({ terms }) => terms.length > 0);
  return { ...content, state, quanta, vertices };
}

/** The same model with some parameters exactly 0. */
export function withZeros(content: ModelContent, zeros: readonly string[]): ModelContent {
  const state = zeros.reduce((next, name) => replaceParameter(next, name, 0), content.state);
  const atZero = (x: Formula): Formula =>
    x.substitute(Object.fromEntries(zeros.map((name) => [name, 0])));
  const inQuantum = ({ mass, massSquared, width }: Quantum): Partial<Quantum> => ({
    mass: atZero(mass),
    massSquared: atZero(massSquared),
    width: atZero(width),
  });
  return { ...revised(content, state, inQuantum, atZero), zeros };
}

/** The same model with other values, in GeV, of its parameters and free widths. */
export function withValues(
  content: ModelContent,
  values: Readonly<Record<string, number>>,
): ModelContent {
  const state = addParameters(content.state, values);
  return revised(content, state, ({ mass, width, freeWidth }) => ({
    mass: positive(mass, state),
    width: freeWidth !== undefined && Object.hasOwn(values, freeWidth) ? symbol(freeWidth) : width,
  }));
}
