import {
  type AbstractFourMomentum,
  allPols,
  getRho,
  InvalidInputError,
  isNearlyOnShell,
} from '@qedjs/base';
import { SFourMomentum, type SLorentzVector } from '@qedjs/core';
import { polarizationVector, referenceMomentum } from '@qedjs/fields';
import type { PlaneWaveQED } from './model.js';
import { type LaserProcess, NonlinearCompton } from './processes.js';

/** Where the products of a splitting go: the light-front fraction s and the transverse momentum r. */
export type Recoil = readonly [s: number, rx: number, ry: number];

/** The components of a momentum that a plane wave conserves: E − p∥, and p⊥ along ε_X and ε_Y. */
type Conserved = readonly [minus: number, x: number, y: number];

/** The kinematics of a process in the light-front coordinates of a model's wave. */
export class LightFront {
  readonly k: AbstractFourMomentum;
  readonly #axes: readonly SLorentzVector<number>[];
  readonly #isEmission: boolean;

  constructor(process: LaserProcess, model: PlaneWaveQED) {
    const k = (this.k = referenceMomentum(model.field));
    if (!(k.E > 0 && isNearlyOnShell(k, 0)))
      throw new InvalidInputError(`The wave vector of a laser must be light-like, unlike ${k}.`);
    this.#axes = polarizationVector(allPols, k);
    this.#isEmission = process instanceof NonlinearCompton;
  }

  /** The mass of the incoming particle. */
  get mass(): number {
    return this.#isEmission ? 1 : 0;
  }

  #conserved(p: AbstractFourMomentum, m: number): Conserved {
    const { k } = this;
    const [x, y] = this.#axes.map((axis) => -p.dot(axis));
    const along = (p.px * k.px + p.py * k.py + p.pz * k.pz) / getRho(k);
    return [along > 0 ? (m * m + x * x + y * y) / (p.E + along) : p.E - along, x, y];
  }

  #onShell([minus, x, y]: Conserved, m: number): SFourMomentum {
    const plus = (m * m + x * x + y * y) / minus;
    const { px, py, pz } = SFourMomentum.from(this.k)
      .mul((plus - minus) / (2 * getRho(this.k)))
      .add(this.#axes[0].mul(x))
      .add(this.#axes[1].mul(y));
    return new SFourMomentum((plus + minus) / 2, px, py, pz);
  }

  /** η = k·p/m² of the incoming particle. */
  eta(p: AbstractFourMomentum): number {
    return this.k.E * this.#conserved(p, this.mass)[0];
  }

  /** The outgoing momenta after the pulse: k′⊥ = s(p⊥ + r) for a photon, p⊥ = sk′⊥ − r for a pair. */
  products(p: AbstractFourMomentum, [s, rx, ry]: Recoil): [SFourMomentum, SFourMomentum] {
    const [minus, x, y] = this.#conserved(p, this.mass);
    const kick = this.#isEmission ? s : -1;
    const taken: Conserved = [s * minus, s * x + kick * rx, s * y + kick * ry];
    const rest = this.#onShell([(1 - s) * minus, x - taken[1], y - taken[2]], 1);
    return this.#isEmission ? [rest, this.#onShell(taken, 0)] : [this.#onShell(taken, 1), rest];
  }

  /** The inverse of `products`. */
  recoil(p: AbstractFourMomentum, products: readonly AbstractFourMomentum[]): Recoil {
    const [minus, x, y] = this.#conserved(p, this.mass);
    const taken = this.#conserved(products[this.#isEmission ? 1 : 0], 1 - this.mass);
    const s = taken[0] / minus;
    const kick = this.#isEmission ? s : -1;
    return [s, (taken[1] - s * x) / kick, (taken[2] - s * y) / kick];
  }
}
