import { InvalidInputError } from '@qedjs/base';
import { parseNumber } from '@qedjs/base/internal';
import { parseAngle, parseEnergy } from '@qedjs/core/internal';

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (value >= least && value <= most) return value;
    const range = most === Infinity ? `at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidInputError(`The value must be ${range}, not ${value}.`);
  };
}

/** The quantities that can be cut on: the name in the library, the value's symbol and parser. */
const quantities = {
  energy: ['energy', 'E', parseEnergy, 'energy (CM)'],
  pt: ['pt', 'E', parseEnergy, 'transverse momentum'],
  eta: ['eta', 'X', parseNumber, 'pseudorapidity'],
  'abs-eta': ['absEta', 'X', between(0, Infinity), '|pseudorapidity|'],
  theta: ['theta', 'ANGLE', parseAngle, 'angle to the first beam, as in 10deg (CM)'],
  'cos-theta': ['cosTheta', 'C', between(-1, 1), 'cos θ (CM)'],
  'abs-cos-theta': ['absCosTheta', 'C', between(0, 1), '|cos θ| (CM)'],
  'opening-angle': ['openingAngle', 'ANGLE', parseAngle, 'angle within a pair (CM)'],
  'delta-r': ['deltaR', 'X', between(0, Infinity), 'ΔR of a pair'],
  mass: ['mass', 'E', parseEnergy, 'invariant mass of a pair'],
} as const;

/** One cut flag, or key of a card's `[cuts]`. */
export interface CutSetting {
  key: string;
  bound: 'min' | 'max';
  on: (typeof quantities)[keyof typeof quantities][0];
  symbol: string;
  parse: (text: string) => number;
  help: string;
  /** Whether it holds in the centre-of-momentum frame, unless the run asks for the laboratory. */
  centreOfMomentum: boolean;
  /** The particles that it acts on, if its name says so. */
  particles?: string;
}

const general = Object.entries(quantities).flatMap(([name, [on, symbol, parse, what]]) =>
  (['min', 'max'] as const).map((bound) => ({
    key: `${bound}-${name}`,
    bound,
    on,
    symbol,
    parse,
    help: `${bound === 'min' ? 'minimum' : 'maximum'} ${what}`,
    centreOfMomentum: what.endsWith('(CM)'),
  })),
);

/** Every cut that a flag or a card can name. */
export const cutSettings: CutSetting[] = [
  {
    ...general[0],
    key: 'min-photon-energy',
    help: 'minimum energy of a photon (CM)',
    particles: 'gamma',
  },
  ...general,
];

/** Reads `10GeV`, or `e-,e+: 10GeV` for some particles only. */
export function parseCut(cut: CutSetting, text: string): { particles?: string; value: number } {
  const colon = text.lastIndexOf(':');
  const value = cut.parse(text.slice(colon + 1));
  if (colon < 0) return { particles: cut.particles, value };
  if (cut.particles) throw new InvalidInputError(`${cut.key} takes a value only.`);
  return { particles: text.slice(0, colon), value };
}
