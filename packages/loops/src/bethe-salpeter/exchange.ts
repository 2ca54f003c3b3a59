import { AbstractParticleType, InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { Complex, SLorentzVector } from '@qedjs/core';
import { assertPositive, finiteComplex } from './checks.js';
import { type ExchangeFormFactor, formFactorOf } from './form-factors.js';
import { type Hadron, massAndSpin } from './hadron.js';
import type { HadronLeg } from './leg.js';
import type { HadronPair } from './pair.js';
import { AbstractQuasipotential, type ChannelTransition } from './potential.js';

/**
 * A vertex Γ: its Feynman rule, with the factor i, between the wave functions of the two legs. The
 * meson's momentum Q leaves the initial light hadron and enters the initial heavy one. Γ is a
 * number for a meson of spin 0 and a Lorentz vector for one of spin 1.
 */
export type ExchangeVertex = (
  outgoing: HadronLeg,
  incoming: HadronLeg,
  Q: SLorentzVector<Complex>,
) => Complex | number | SLorentzVector<Complex> | SLorentzVector<number>;

/** The description of an {@link ExchangePotential}. */
export interface MesonExchange extends ChannelTransition {
  /** The exchanged particle, of spin 0 or 1. A {@link Hadron} or a species will do. */
  readonly meson: { readonly mass: number; readonly spin: number } | AbstractParticleType;
  /** Γ₁, on the initial light hadron. */
  readonly lightVertex: ExchangeVertex;
  /** Γ₂, on the initial heavy hadron. */
  readonly heavyVertex: ExchangeVertex;
  /** Whether the light hadron turns into the final heavy one and vice versa. By default not. */
  readonly crossed?: boolean;
  /** The flavour factor; by default 1. */
  readonly flavour?: number;
  /** The Λ of the form factor. */
  readonly cutoff: number;
  /** The shape of the form factor; by default `'gaussian'`. */
  readonly formFactor?: ExchangeFormFactor;
}

/** A vertex as the numerator needs it: Γ·Q/m and Γ for spin 1, and just Γ for spin 0. */
interface VertexValue {
  readonly scalar: Complex;
  readonly vector?: SLorentzVector<Complex>;
}

/**
 * One-meson exchange: flavour × F(Q²)/(Q² − m²), times −Γ₁Γ₂ for spin 0 or Γ₁·Γ₂ − (Γ₁·Q)(Γ₂·Q)/m²
 * for spin 1. Q² is replaced by −|Q²|, which keeps the meson off its shell.
 */
export class ExchangePotential extends AbstractQuasipotential {
  private readonly exchange: MesonExchange & { readonly meson: Pick<Hadron, 'mass' | 'spin'> };
  private readonly formFactor: (Q2: Complex) => Complex;

  constructor(exchange: MesonExchange) {
    super(exchange);
    refuseUnknownKeys(
      exchange,
      [
        'from',
        'to',
        'meson',
        'lightVertex',
        'heavyVertex',
        'crossed',
        'flavour',
        'cutoff',
        'formFactor',
      ],
      'An exchange',
    );
    const { meson: given, cutoff, formFactor = 'gaussian', flavour = 1 } = exchange;
    const meson = given instanceof AbstractParticleType ? massAndSpin(given) : given;
    assertPositive(`The mass of the meson of ${this}`, meson?.mass);
    if (meson.spin !== 0 && meson.spin !== 1)
      throw new InvalidInputError(`The meson of ${this} must have spin 0 or 1, not ${meson.spin}.`);
    for (const vertex of ['lightVertex', 'heavyVertex'] as const)
      if (typeof exchange[vertex] !== 'function')
        throw new InvalidInputError(`${this} needs a function \`${vertex}\`.`);
    finiteComplex(flavour, () => `The flavour factor of ${this}`);
    this.exchange = { ...exchange, meson };
    this.formFactor = formFactorOf(formFactor, meson.mass, cutoff);
  }

  /** The meson's mass. */
  override get inverseRange(): number {
    return this.exchange.meson.mass;
  }

  /** The exchange for each final and initial pair. Each vertex is evaluated once per pair of legs. */
  amplitudes(finals: readonly HadronPair[], initials: readonly HadronPair[]): Complex[][] {
    const { meson, crossed, flavour = 1 } = this.exchange;
    const [first, second] = crossed ? (['heavy', 'light'] as const) : (['light', 'heavy'] as const);
    const Q = difference(finals[0][second].momentum, initials[0].heavy.momentum);
    const square = product(Q, Q);
    // This is −|Q²| where Q² is real, and analytic around it.
    const Q2 = square.re > 0 ? square.neg() : square;
    const propagator = this.formFactor(Q2)
      .mul(flavour)
      .div(Q2.sub(meson.mass ** 2));
    if (propagator.re === 0 && propagator.im === 0)
      return finals.map(() => initials.map(() => Complex.ZERO));
    const gamma1 = this.remembered('lightVertex', Q);
    const gamma2 = this.remembered('heavyVertex', Q);
    return finals.map((final) =>
      initials.map((initial) => {
        const a = gamma1(final[first], initial.light);
        const b = gamma2(final[second], initial.heavy);
        const transverse = a.vector && b.vector ? product(a.vector, b.vector) : Complex.ZERO;
        return transverse.sub(a.scalar.mul(b.scalar)).mul(propagator);
      }),
    );
  }

  private remembered(
    name: 'lightVertex' | 'heavyVertex',
    Q: SLorentzVector<Complex>,
  ): (outgoing: HadronLeg, incoming: HadronLeg) => VertexValue {
    const known: VertexValue[] = [];
    const index = ({ hadron, helicity }: HadronLeg): number => (hadron.spin + helicity) | 0;
    return (outgoing, incoming) =>
      (known[4 * index(outgoing) + index(incoming)] ??= this.checked(
        name,
        this.exchange[name](outgoing, incoming, Q),
        Q,
      ));
  }

  private checked(name: string, value: unknown, Q: SLorentzVector<Complex>): VertexValue {
    const { mass, spin } = this.exchange.meson;
    if (spin === 0) return { scalar: finiteComplex(value, () => `The ${name} of ${this}`) };
    if (!(value instanceof SLorentzVector))
      throw new InvalidInputError(
        `The ${name} of ${this} must be a Lorentz vector, as the meson has spin 1, not ${value}.`,
      );
    const what = (): string => `Each component of the ${name} of ${this}`;
    const vector = value.map((component) => finiteComplex(component, what));
    return { scalar: product(vector, Q).div(mass), vector };
  }
}

// The innermost loop of the solver knows its components to be complex, and so skips dispatch.
type Vector = SLorentzVector<Complex>;

const product = (a: Vector, b: Vector): Complex =>
  a.t.mul(b.t).sub(a.x.mul(b.x)).sub(a.y.mul(b.y)).sub(a.z.mul(b.z));

const difference = (a: Vector, b: Vector): Vector =>
  new SLorentzVector(a.t.sub(b.t), a.x.sub(b.x), a.y.sub(b.y), a.z.sub(b.z));
