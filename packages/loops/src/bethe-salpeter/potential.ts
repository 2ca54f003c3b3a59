import { InvalidInputError, Printable } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import type { Complex } from '@qedjs/core';
import { assertChannel, type HadronChannel } from './channel.js';
import { finiteComplex } from './checks.js';
import type { HadronPair } from './pair.js';

/** The channels that a potential connects. */
export interface ChannelTransition {
  /** The initial channel. */
  readonly from: HadronChannel;
  /** The final channel, by default the same. The reverse transition follows by Hermiticity. */
  readonly to?: HadronChannel;
}

/** A term of the plane-wave potential v, which attracts where it is negative. It must conserve parity. */
export abstract class AbstractQuasipotential extends Printable {
  /** The initial channel. */
  readonly from: HadronChannel;
  /** The final channel. */
  readonly to: HadronChannel;

  constructor({ from, to = from }: ChannelTransition) {
    super();
    assertChannel("A potential's `from`", from);
    assertChannel("A potential's `to`", to);
    this.from = from;
    this.to = to;
  }

  /** The mass of the lightest exchange, which says how far v can be continued to imaginary momenta. */
  get inverseRange(): number {
    return Infinity;
  }

  /**
   * v for each final pair (rows) and initial pair (columns), without the channels' off-shell
   * factors. The pairs of one list differ only in their helicities.
   */
  abstract amplitudes(finals: readonly HadronPair[], initials: readonly HadronPair[]): Complex[][];

  /** As in `ContactPotential K N → π Σ`. */
  override toString(): string {
    return `${this.constructor.name} ${this.from} → ${this.to}`;
  }
}

/** The description of a {@link ContactPotential}. */
export interface ContactTerm extends ChannelTransition {
  /** v between two plane waves. */
  readonly amplitude: (final: HadronPair, initial: HadronPair) => Complex | number;
}

/** A potential that is given outright, as a function of the two plane waves. */
export class ContactPotential extends AbstractQuasipotential {
  private readonly amplitude: ContactTerm['amplitude'];

  constructor(term: ContactTerm) {
    super(term);
    refuseUnknownKeys(term, ['from', 'to', 'amplitude'], 'A contact term');
    if (typeof term.amplitude !== 'function')
      throw new InvalidInputError(`${this} needs a function \`amplitude\`.`);
    this.amplitude = term.amplitude;
  }

  /** The term's amplitude for each final and initial pair. */
  amplitudes(finals: readonly HadronPair[], initials: readonly HadronPair[]): Complex[][] {
    const what = (): string => `The amplitude of ${this}`;
    return finals.map((final) =>
      initials.map((initial) => finiteComplex(this.amplitude(final, initial), what)),
    );
  }
}
