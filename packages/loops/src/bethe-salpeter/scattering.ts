import { InvalidInputError, Printable } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import type { HadronChannel } from './channel.js';
import { Kernel } from './kernel.js';
import type { DiscretisedModel } from './model.js';
import type { PairHelicities } from './pair.js';
import { checkedEnergy } from './sheets.js';

/** The equation at a real energy W + i0 on the physical sheet, where at least one channel is open. */
export function physicalKernel(model: DiscretisedModel, energy: number): Kernel {
  const { channels } = model.problem;
  const lowest = Math.min(...channels.map(({ threshold }) => threshold));
  if (!(typeof energy === 'number' && energy > lowest))
    throw new InvalidInputError(
      `Scattering needs a real energy above the lowest threshold, ${lowest}, not ${energy}.`,
    );
  const W = checkedEnergy(channels, energy);
  return new Kernel(
    model,
    W,
    channels.map((channel) => channel.onShellMomentum(W)),
  );
}

/** Refuses a channel that has no on-shell states at this energy. */
export function assertOpen(channel: HadronChannel, energy: number): void {
  if (!(energy > channel.threshold))
    throw new InvalidInputError(
      `${channel} is closed at W = ${energy}: its threshold is ${channel.threshold}.`,
    );
}

/** The on-shell solution for one J^P at a real energy. */
export class PartialWaveScattering extends Printable {
  /** The channels above their threshold. */
  readonly openChannels: readonly HadronChannel[];
  private readonly kernel: Kernel;

  /** @internal */
  constructor(
    private readonly model: DiscretisedModel,
    /** The total energy W. */
    readonly energy: number,
  ) {
    super();
    this.kernel = physicalKernel(model, energy);
    this.openChannels = model.problem.channels.filter(({ threshold }) => energy > threshold);
  }

  /** The helicities that label a channel's rows or columns of `T` and `S`: one of each ±(h₁, h₂). */
  helicities(channel: HadronChannel): readonly PairHelicities[] {
    return this.model.bases[this.model.indexOf(channel)].states;
  }

  /** The on-shell T, with a row per final and a column per initial helicity state. */
  T(from: HadronChannel, to: HadronChannel = from): Complex[][] {
    const { blocks, system, V } = this.kernel;
    const [initial, final] = [from, to].map((channel) => {
      const block = blocks[this.model.indexOf(channel)];
      assertOpen(channel, this.energy);
      return block.basis.states.map((_, state) => block.onShellRow + state);
    });
    const columns = initial.map((column) => system.solve(V.column(column)));
    return final.map((row) => columns.map((column) => column[row]));
  }

  /** S = 1 − 2i√ρ′ T √ρ with ρ = Nq/(32π²W), laid out as `T`. Over all open channels it is unitary. */
  S(from: HadronChannel, to: HadronChannel = from): Complex[][] {
    const T = this.T(from, to);
    const factor = new Complex(0, -2 * Math.sqrt(this.density(from) * this.density(to)));
    return T.map((row, i) => row.map((t, j) => t.mul(factor).add(from === to && i === j ? 1 : 0)));
  }

  /** Σ|T|² over the helicity states of both channels. */
  squaredAmplitude(from: HadronChannel, to: HadronChannel = from): number {
    return this.T(from, to)
      .flat()
      .reduce((sum, t) => sum + t.abs2(), 0);
  }

  /**
   * This J^P's share of the unpolarised cross section, which is 0 into a closed channel:
   * σ = (2J + 1) N N′ (q′/q) Σ|T|² / (256π³W² (2s₁ + 1)(2s₂ + 1)).
   */
  crossSection(from: HadronChannel, to: HadronChannel = from): number {
    for (const channel of [from, to]) this.model.indexOf(channel);
    assertOpen(from, this.energy);
    if (!this.openChannels.includes(to)) return 0;
    const spins = (2 * from.light.spin + 1) * (2 * from.heavy.spin + 1);
    const q = from.onShellMomentum(this.energy).re;
    const unit = (4 * Math.PI * (2 * this.model.problem.J + 1)) / (spins * q * q);
    return unit * this.density(from) * this.density(to) * this.squaredAmplitude(from, to);
  }

  /** An estimate of the largest error in an element of S. It solves again with more nodes. */
  discretisationError(): number {
    const finer = new PartialWaveScattering(this.model.finer(), this.energy);
    const elements = (solution: PartialWaveScattering): Complex[] =>
      this.openChannels.flatMap((a) => this.openChannels.flatMap((b) => solution.S(a, b).flat()));
    const better = elements(finer);
    return elements(this).reduce((most, s, n) => Math.max(most, 2 * s.sub(better[n]).abs()), 0);
  }

  /** As in `Scattering at W = 1.6 of K N, π Σ`. */
  override toString(): string {
    return `Scattering at W = ${this.energy} of ${this.openChannels.join(', ')}`;
  }

  private density(channel: HadronChannel): number {
    const q = channel.onShellMomentum(this.energy).re;
    return (channel.normalization * q) / (32 * Math.PI ** 2 * this.energy);
  }
}
