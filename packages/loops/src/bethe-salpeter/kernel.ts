import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { ComplexMatrix, LuDecomposition } from '@qedjs/core/internal';
import type { HadronChannel } from './channel.js';
import type { DiscretisedModel } from './model.js';
import { type ChannelStates, projectPotentials } from './partial-wave.js';
import { type MomentumNode, momentumNodes } from './propagator.js';

/** One channel's rows of the matrices: its states at the first node, then at the second, and so on. */
export interface ChannelBlock extends ChannelStates {
  readonly nodes: readonly MomentumNode[];
  readonly firstRow: number;
  /** The first row of the last node, which is on shell if the channel is open. */
  readonly onShellRow: number;
}

/** The discretised equation T = V + VGT at one energy, on one sheet. */
export class Kernel {
  readonly blocks: ChannelBlock[] = [];
  /** The node of each row. */
  readonly rows: MomentumNode[] = [];
  readonly V: ComplexMatrix;
  /** 1 − VG. */
  readonly system: LuDecomposition;

  /** The sign of each on-shell momentum selects the sheet. */
  constructor(
    readonly model: DiscretisedModel,
    readonly W: Complex,
    onShellMomenta: readonly Complex[],
  ) {
    model.bases.forEach((basis, n) => {
      const q = onShellMomenta[n];
      const subtract = this.feelsPole(basis.channel, q);
      const nodes = momentumNodes(basis.channel, W, q, model.radial, subtract);
      const firstRow = this.rows.length;
      this.rows.push(...nodes.flatMap((node) => basis.states.map(() => node)));
      const onShellRow = this.rows.length - basis.states.length;
      this.blocks.push({ basis, nodes, momenta: nodes.map(({ k }) => k), firstRow, onShellRow });
    });
    const size = this.rows.length;
    this.V = new ComplexMatrix(size, size);
    for (const to of this.blocks) for (const from of this.blocks) this.addPotentials(to, from);
    this.assertUsable();
    this.system = new LuDecomposition(
      ComplexMatrix.tabulate(size, size, (i, j) =>
        this.V.get(i, j)
          .mul(this.rows[j].G)
          .neg()
          .add(i === j ? 1 : 0),
      ),
    );
  }

  /**
   * Whether the pole of G needs a node. On the physical sheet of a closed channel it does so only
   * just below threshold, where the other nodes cannot resolve it and V is still regular at q.
   */
  private feelsPole(channel: HadronChannel, q: Complex): boolean {
    if (this.W.re >= channel.threshold || q.im < 0) return true;
    const masses = this.model.problem.potentials
      .filter(({ from, to }) => from === channel || to === channel)
      .map(({ inverseRange }) => inverseRange);
    return q.im < Math.min(channel.momentumScale / 2, channel.light.mass, ...masses) / 4;
  }

  private addPotentials(to: ChannelBlock, from: ChannelBlock): void {
    const { W, model } = this;
    const potentials = model.problem.potentials.filter(
      (v) => v.to === to.basis.channel && v.from === from.basis.channel,
    );
    if (potentials.length * to.basis.states.length * from.basis.states.length === 0) return;
    const forward = projectPotentials(potentials, W, to, from, model.angles);
    this.place(to, from, forward.rows, forward.columns, (i, j) => forward.get(i, j));
    if (to === from) return;
    // Hermiticity, continued: the reverse of V(k′, k; W) is V(k′*, k*; W*)*.
    const isReal = W.im === 0 && [...to.momenta, ...from.momenta].every((k) => k.im === 0);
    const mirror = isReal
      ? forward
      : projectPotentials(potentials, W.conj(), conjugate(to), conjugate(from), model.angles);
    this.place(from, to, mirror.columns, mirror.rows, (i, j) => mirror.get(j, i).conj());
  }

  private place(
    to: ChannelBlock,
    from: ChannelBlock,
    height: number,
    width: number,
    entry: (i: number, j: number) => Complex,
  ): void {
    for (let i = 0; i < height; i++)
      for (let j = 0; j < width; j++) {
        const [row, column] = [to.firstRow + i, from.firstRow + j];
        const damping = this.rows[row].damping.mul(this.rows[column].damping);
        this.V.set(row, column, entry(i, j).mul(damping));
      }
  }

  private assertUsable(): void {
    if (!this.V.re.every(Number.isFinite) || !this.V.im.every(Number.isFinite))
      throw new InvalidInputError(`The potential is not finite at W = ${this.W}.`);
    // The weights shrink towards p = ∞, so in a convergent integral the last term is the smaller.
    const last = this.model.radial.nodes.length - 1;
    for (const { basis, firstRow } of this.blocks) {
      if (basis.channel.cutoff !== undefined) continue;
      const term = (node: number): number =>
        basis.states.reduce((sum, _, state) => {
          const row = firstRow + node * basis.states.length + state;
          return sum + this.V.get(row, row).mul(this.rows[row].G).abs();
        }, 0);
      if (term(last) > term(last - 1))
        throw new InvalidInputError(
          `The momentum integral of ${basis.channel} diverges, as its potential does not fall off. Give the channel a cutoff.`,
        );
    }
  }
}

const conjugate = ({ basis, momenta }: ChannelStates): ChannelStates => ({
  basis,
  momenta: momenta.map((k) => k.conj()),
});
