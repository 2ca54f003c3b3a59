import type { FieldRules } from '@qedjs/amplitudes';
import {
  defineSpecies,
  diracField,
  feynmanGaugeField,
  type FeynmanRules,
  lorentzStructures,
  scalarField,
  vectorField,
  weylField,
} from '@qedjs/amplitudes/rules';
import { type AbstractParticleType, InvalidInputError, type ParameterValues } from '@qedjs/base';
import { speciesWithMadeUpCodes } from '@qedjs/base/internal';
import { type Complex, GeV } from '@qedjs/core';
import { type Formula, I } from '../algebra/formula.js';
import { isFermionField } from '../theory/field.js';
import { parameterValues } from '../theory/state.js';
import { numericalColour } from './colour-lines.js';
import type { ModelContent, Quantum } from './content.js';
import type { LorentzName } from './lorentz.js';
import { couplingDimension, massDimensions } from './mass-dimensions.js';
import { orderIn } from './vertices.js';

const STRUCTURES = {
  '1': 'ffs',
  P_L: 'ffsLeft',
  P_R: 'ffsRight',
  gamma: 'ffv',
  'gamma P_L': 'ffvLeft',
  'gamma P_R': 'ffvRight',
  g12: 'vvs',
  'p2-p3': 'vss',
  yangMills: 'vvv',
  'g12 g34': 'vvvv12',
  'g13 g24': 'vvvv13',
  'g14 g23': 'vvvv14',
} as const satisfies Record<LorentzName, keyof typeof lorentzStructures>;

/** The codes that the Particle Data Group leaves to users start here. */
const FIRST_FREE_PDG_CODE = 9_900_001;

function fieldRulesOf({ field: { kind } }: Quantum, { gauge }: ModelContent): FieldRules {
  if (kind === 'left' || kind === 'right') return weylField(kind);
  if (kind === 'vector') return gauge === 'unitary' ? vectorField : feynmanGaugeField;
  return kind === 'dirac' ? diracField : scalarField;
}

/** Whether the particle's width is a number that may be set, as `width.<field>`. */
const hasFreeWidth = (particle: Quantum): particle is Quantum & { freeWidth: string } =>
  particle.freeWidth !== undefined && !(particle.mass.isZero && particle.width.isZero);

/** Each `mass.<field>` and `width.<field>` that is one of the theory's parameters, with its name. */
export function aliasesOf({ quanta, state }: ModelContent): Map<string, string> {
  const all = quanta.flatMap(({ field, mass, width, freeWidth }) => [
    [`mass.${field.name}`, `${mass}`] as const,
    ...(freeWidth === undefined ? [[`width.${field.name}`, `${width}`] as const] : []),
  ]);
  return new Map(all.filter(([, name]) => state.parameters.has(name)));
}

export const unsetError = (name: string): InvalidInputError =>
  new InvalidInputError(
    `The parameter ${name} has no value. Give it one with addParameters, or with --set.`,
  );

/** A model as the table of the amplitude engine, which works in electron masses. */
export function engineTable(content: ModelContent): FeynmanRules {
  const { quanta, vertices, state } = content;
  const defaults = parameterValues(state);
  const particles = quanta.filter(({ isConjugate }) => !isConjugate);

  // The engine's parameters, each with the symbol that it sets.
  const widths = particles.filter(hasFreeWidth).map(({ field: { name }, freeWidth }) => ({
    name: `width.${name}`,
    symbol: freeWidth,
    dimension: 1,
  }));
  const inputs = [...massDimensions(content)]
    .filter(([name]) => !widths.some(({ symbol }) => symbol === name))
    .map(([name, dimension]) => ({ name, symbol: name, dimension }))
    .concat(widths);
  const aliases = [...aliasesOf(content)].flatMap(([name, symbol]) =>
    inputs.filter((x) => x.name === symbol && x.dimension === 1).map((x) => ({ ...x, name })),
  );
  const inGeV = (values: ParameterValues): ParameterValues =>
    Object.fromEntries(inputs.map((x) => [x.symbol, values[x.name] / GeV ** x.dimension]));
  const unsetIn = ({ symbols }: Formula, values: ParameterValues): string | undefined =>
    symbols.find((name) => Number.isNaN(values[name]));

  function coupling(formula: Formula, dimension: number, values: ParameterValues): Complex {
    const unset = unsetIn(formula, values);
    if (unset) throw unsetError(unset);
    const value = formula.evaluate(values);
    if (Number.isFinite(value.abs())) return value.mul(GeV ** dimension);
    throw new InvalidInputError(`The coupling ${formula} is not finite for these parameters.`);
  }

  function derivedOf(particle: Quantum, values: ParameterValues): [string, number][] {
    const { field, mass, massSquared, width } = particle;
    const value = isFermionField(field)
      ? mass.evaluate(values).re
      : Math.sqrt(massSquared.evaluate(values).re);
    if (!Number.isFinite(value) && !unsetIn(mass, values))
      throw new InvalidInputError(
        `The mass of ${particle.name}, ${mass}, is no real number for these parameters.`,
      );
    const own: [string, number] = [`mass.${field.name}`, value * GeV];
    return hasFreeWidth(particle)
      ? [own]
      : [own, [`width.${field.name}`, width.evaluate(values).re * GeV]];
  }

  const species = new Map<Quantum, AbstractParticleType>();
  const entries = particles.map((particle, k) => {
    const { field, name, antiparticle, charge, pdgCode = FIRST_FREE_PDG_CODE + k } = particle;
    const rules = fieldRulesOf(particle, content);
    const [own, anti] = defineSpecies({
      symbol: name,
      antiSymbol: antiparticle.name,
      spin: rules.spin,
      charge,
      pdgCode,
      mass: Math.sqrt(particle.massSquared.evaluate(defaults).re) * GeV || 0,
      colours: field.parts[0].length,
      spinStates: field.kind === 'left' || field.kind === 'right' ? 1 : undefined,
    });
    if (particle.pdgCode === undefined) speciesWithMadeUpCodes.add(own).add(anti);
    species.set(particle, own).set(antiparticle, anti);
    return {
      species: own,
      antiparticle: anti,
      field: rules,
      mass: `mass.${field.name}`,
      width: `width.${field.name}`,
    };
  });

  return {
    name: content.name,
    parameters: Object.fromEntries(
      [...inputs, ...aliases].map(({ name, symbol, dimension }) => [
        name,
        { value: (defaults[symbol] ?? 0) * GeV ** dimension, massDimension: dimension },
      ]),
    ),
    derived: (values) => Object.fromEntries(particles.flatMap((x) => derivedOf(x, inGeV(values)))),
    particles: entries.map((entry, k) => {
      const name = state.goldstones?.get(particles[k].field.name);
      const vector = particles.find(({ field }) => field.name === name);
      return vector ? { ...entry, goldstoneOf: species.get(vector) } : entry;
    }),
    vertices: vertices.map(({ legs, terms }) => ({
      orders: Object.fromEntries(
        inputs
          .filter(({ dimension }) => dimension === 0)
          .map(({ name }) => [name, orderIn({ legs, terms }, name)] as const)
          .filter(([, order]) => order > 0),
      ),
      particles: legs.flatMap((leg) => species.get(leg) ?? []),
      terms: terms.map(({ coupling: withI, colour, lorentz }) => {
        const [formula, dimension] = [withI.div(I), couplingDimension(legs, lorentz)];
        return {
          coupling: (values: ParameterValues) => coupling(formula, dimension, inGeV(values)),
          lorentz: lorentzStructures[legs[0].field.kind === 'scalar' ? 'sss' : STRUCTURES[lorentz]],
          colour: numericalColour(colour, legs, state.groups),
        };
      }),
    })),
  };
}
