import {
  AbstractFourMomentum,
  type AbstractLorentzVector,
  getT,
  getX,
  getY,
  getZ,
  InvalidInputError,
  type LorentzVectorLike,
  registerLorentzVectorLike,
} from '@qedjs/base';

function componentsOf(source: LorentzVectorLike): [number, number, number, number] {
  if (!Array.isArray(source) && !(source instanceof Float64Array))
    return [getT(source), getX(source), getY(source), getZ(source)];
  if (source.length === 4) return [source[0], source[1], source[2], source[3]];
  throw new InvalidInputError(
    `A four-momentum is four numbers (E, px, py, pz); got ${source.length}.`,
  );
}

/** An immutable four-momentum (E, px, py, pz). */
export class SFourMomentum extends AbstractFourMomentum {
  /** (0, 0, 0, 0). */
  static readonly ZERO = new SFourMomentum(0, 0, 0, 0);

  /** A copy of a list [E, px, py, pz] or of any registered Lorentz vector. */
  static from(source: readonly number[] | LorentzVectorLike): SFourMomentum {
    return new SFourMomentum(...componentsOf(source));
  }

  /** The momentum of a particle of mass `m` with the given spatial components. */
  static onShell(m: number, px: number, py: number, pz: number): SFourMomentum {
    return new SFourMomentum(Math.sqrt(m * m + (px * px + py * py + pz * pz)), px, py, pz);
  }

  /** The total of a list of momenta. */
  static sum(momenta: Iterable<AbstractLorentzVector<number>>): SFourMomentum {
    let total = SFourMomentum.ZERO;
    for (const p of momenta) total = total.add(p);
    return total;
  }
}

/** A four-momentum that the setters, or assignment to E, px, py or pz, can change. */
export class MFourMomentum extends AbstractFourMomentum {
  /** The energy. */
  declare E: number;
  /** The momentum along x. */
  declare px: number;
  /** The momentum along y. */
  declare py: number;
  /** The momentum along z. */
  declare pz: number;

  /** A copy of a list [E, px, py, pz] or of any registered Lorentz vector. */
  static from(source: readonly number[] | LorentzVectorLike): MFourMomentum {
    return new MFourMomentum(...componentsOf(source));
  }
}

/** A four-momentum as it is, and any other registered vector as an `SFourMomentum`. */
export function asFourMomentum(v: LorentzVectorLike): AbstractFourMomentum {
  return v instanceof AbstractFourMomentum ? v : SFourMomentum.from(v);
}

registerLorentzVectorLike(MFourMomentum, {
  setT: (p, value) => (p.E = value),
  setX: (p, value) => (p.px = value),
  setY: (p, value) => (p.py = value),
  setZ: (p, value) => (p.pz = value),
});
