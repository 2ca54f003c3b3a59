import { type AbstractParticleType, InvalidInputError } from '@qedjs/base';
import { checkResult, expecting, refuseUnknownKeys } from '@qedjs/base/internal';
import { Complex, Scalar, type ScalarLike, type Wave } from '@qedjs/core';
import {
  combination,
  type ExternalLine,
  type FieldRules,
  type InternalLine,
  isBarred,
  spinField,
  type StateBasis,
} from '@qedjs/core/internal';
import { defineSpecies, type SpeciesDescription } from '../model/define-species.js';

/** What `defineParticle` needs to know. The rules that it leaves out are those of `spinField`. */
export interface ParticleDescription<Data = unknown> extends SpeciesDescription {
  /** Its width on the pole, in electron masses. */
  readonly width?: number;
  /** Γ(p²), for p² > 0. It is given the line with the width on the pole. */
  readonly runningWidth?: (line: InternalLine) => ScalarLike;
  /**
   * `regular` multiplies the projector of the standard propagator by (p²/m²)^⌊j⌋. That changes nothing
   * on shell, and removes its pole at p² = 0, which a t or u channel may reach.
   */
  readonly projector?: 'plain' | 'regular';
  /** Its wave functions, one per state; `line.incoming` tells which are wanted. */
  states?(line: ExternalLine, basis: StateBasis): Wave[];
  /**
   * Its propagator without the factor i, applied to a current; `line.width` is the running one.
   * A fermion's is given columns ψ only, with the momentum along the arrow.
   */
  propagator?(current: Wave, line: InternalLine): Wave;
  /** Its intrinsic parity, for your rules and for Bethe–Salpeter channels. */
  readonly parity?: 1 | -1;
  /** I and I₃, for your rules to read. */
  readonly isospin?: readonly [total: number, third: number];
  /** Anything else that your rules read. */
  readonly data?: Data;
}

/** A species that knows its description and its rules. */
export type DefinedParticle<Data = unknown> = AbstractParticleType &
  ParticleDescription<Data> & {
    /** Its antiparticle, which may be itself. */
    readonly anti: AbstractParticleType;
    /** Its wave functions and propagator. */
    readonly field: FieldRules;
  };

const KEYS = [
  ...['symbol', 'antiSymbol', 'name', 'antiName', 'spin', 'charge', 'mass', 'colours'],
  ...['spinStates', 'pdgCode', 'width', 'runningWidth', 'projector', 'states', 'propagator'],
  ...['parity', 'isospin', 'data'],
];

/** ψ̄G from the rule for Gψ: its components are ψ̄G applied to each unit column. */
function onRow(
  propagator: FieldRules['propagator'],
  row: Wave,
  column: Wave,
  line: InternalLine,
): Wave {
  const along = { ...line, momentum: line.momentum.neg() };
  const sign = (i: number): number => row.metric?.(i) ?? 1;
  const components = row.components.map((_, j, all) => {
    const unit = column.withComponents(all.map((_, i) => Scalar.from(i === j ? sign(j) : 0)));
    return Scalar.sum(propagator(unit, along).components.map((z, i) => z.mul(all[i]).mul(sign(i))));
  });
  return row.withComponents(components);
}

function regularized(field: FieldRules): FieldRules {
  const propagator: FieldRules['propagator'] = (current, line) => {
    let factor = Scalar.ONE;
    if (!line.mass.isZero)
      for (let n = 1; n <= field.spin; n++)
        factor = factor.mul(line.virtuality.div(line.mass.mul(line.mass)));
    return combination([[factor, field.propagator(current, line)]]);
  };
  return { ...field, propagator, hasPoleAtZero: false };
}

/** `pi-` for `pi+`. An antifermion keeps the default, since Σ⁻ is not the antiparticle of Σ⁺. */
function oppositeSymbol({ symbol, spin, charge }: ParticleDescription): string | undefined {
  const [, stem, signs] = /^(.*[^+-])(\++|-+)$/.exec(symbol) ?? [];
  if (!signs || !charge || !Number.isInteger(spin)) return undefined;
  return stem + (signs[0] === '+' ? '-' : '+').repeat(signs.length);
}

const aWaveList = expecting('a list of waves', Array.isArray);
const aScalar = expecting(
  'a Scalar or a number',
  (x: unknown) => typeof x === 'number' || x instanceof Scalar || x instanceof Complex,
);

function fieldOf(description: ParticleDescription): FieldRules {
  const { symbol, spin, states, propagator, runningWidth, projector = 'plain' } = description;
  if (projector !== 'plain' && projector !== 'regular')
    throw new InvalidInputError(
      `The projector of ${symbol} is 'plain' or 'regular', not '${projector}'.`,
    );
  const standard = projector === 'regular' ? regularized(spinField(spin)) : spinField(spin);
  const checked = (wave: Wave, like: Wave, rule: string): Wave => {
    if (wave?.components?.length === like.components.length && isBarred(wave) === isBarred(like))
      return wave;
    const kind = (isBarred(like) ? 'barred ' : '') + like.constructor.name.replace('Barred', '');
    throw new InvalidInputError(
      `Here the ${rule} of ${symbol} must give a ${kind} of spin ${spin}.`,
    );
  };
  return {
    ...standard,
    states(line, basis) {
      if (!states) return standard.states(line, basis);
      const like = standard.blank(line.incoming === line.antiparticle);
      return checkResult(aWaveList, states(line, basis), `states of ${symbol}`).map((wave) =>
        checked(wave, like, 'states'),
      );
    },
    propagator(current, onPole) {
      // A complex mass holds the width already.
      const line =
        runningWidth && onPole.mass.im === 0
          ? {
              ...onPole,
              width: Scalar.from(
                checkResult(aScalar, runningWidth(onPole), `runningWidth of ${symbol}`),
              ),
            }
          : onPole;
      if (!propagator) return standard.propagator(current, line);
      const own: typeof propagator = (psi, at) => checked(propagator(psi, at), psi, 'propagator');
      return isBarred(current)
        ? onRow(own, current, standard.blank(false), line)
        : own(current, line);
    },
  };
}

/** A new particle of any spin, for `defineModel`. */
export function defineParticle<Data = unknown>(
  description: ParticleDescription<Data>,
): DefinedParticle<Data> {
  const { symbol, mass = 0, width = 0, runningWidth } = description;
  refuseUnknownKeys(description, KEYS, `The particle "${symbol}"`);
  const [species, anti] = defineSpecies({
    antiSymbol: oppositeSymbol(description),
    ...description,
  });
  if (!(Number.isFinite(width) && width >= 0)) {
    throw new InvalidInputError(
      `The width of ${symbol} must be a number of at least 0; a function belongs under runningWidth.`,
    );
  }
  if (runningWidth && width === 0) {
    throw new InvalidInputError(
      `${symbol} has a running width, so give its width on the pole too: integration needs it.`,
    );
  }
  if (width > 0 && mass === 0) throw new InvalidInputError(`${symbol} has a width, but no mass.`);
  return Object.assign(species, description, { anti, field: fieldOf(description) });
}
