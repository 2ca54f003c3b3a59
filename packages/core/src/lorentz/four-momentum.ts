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
import { formula, real, RecordedList, type Values, valuesOf } from '@qedjs/compiler/internal';
import {
  isReal,
  isRecorded,
  readFieldsFromList,
  realOf,
  realValues,
} from '../numerics/stand-ins.js';

function componentsOf(source: LorentzVectorLike): [number, number, number, number] {
  if (!Array.isArray(source) && !(source instanceof Float64Array))
    return [getT(source), getX(source), getY(source), getZ(source)];
  if (source.length === 4) return [source[0], source[1], source[2], source[3]];
  throw new InvalidInputError(
    `A four-momentum is four numbers (E, px, py, pz); got ${source.length}.`,
  );
}

type Vector = AbstractLorentzVector<number>;

export const momentumFormulas = {
  add: formula([4, 4], (p, q) => p.map((x, i) => real.add(x, q[i]))),
  sub: formula([4, 4], (p, q) => p.map((x, i) => real.sub(x, q[i]))),
  mul: formula([4, 1], (p, [factor]) => p.map((x) => real.mul(factor, x))),
  div: formula([4, 1], (p, [divisor]) => p.map((x) => real.div(x, divisor))),
  dot: formula([4, 4], (p, q) => {
    const [time, ...space] = p.map((x, i) => real.mul(x, q[i]));
    return [real.sub(time, real.sum(space))];
  }),
};

/** The list of a real vector that is being recorded as a whole. */
export const listOf = (v: unknown): RecordedList | undefined =>
  (v as Partial<RecordedMomentum> | undefined)?.recorded;

/** Whether a real vector has a component that is being recorded. */
export function isRecordedVector(v: AbstractLorentzVector): boolean {
  if (v?.constructor === SFourMomentum) return false;
  if (listOf(v) !== undefined) return true;
  return isRecorded(v?.t) || isRecorded(v?.x) || isRecorded(v?.y) || isRecorded(v?.z);
}

/** The components of a real vector. */
export function vectorValues(v: Vector): Values {
  const list = listOf(v);
  if (list) return list;
  const { t, x, y, z } = v;
  const isPlain =
    typeof t === 'number' &&
    typeof x === 'number' &&
    typeof y === 'number' &&
    typeof z === 'number';
  return isPlain ? [t, x, y, z] : valuesOf([t, x, y, z]);
}

/** The inverse of `vectorValues`. */
export function momentumOf(values: Values): SFourMomentum {
  if (values instanceof RecordedList) return new RecordedMomentum(values);
  return new SFourMomentum(values[0], values[1], values[2], values[3]);
}

function standIn(...components: number[]): SFourMomentum {
  if (components.every(isReal)) return momentumOf(valuesOf(components));
  // This throws the error of every four-momentum.
  return new MFourMomentum(...(components as [number, number, number, number]));
}

/** An immutable four-momentum (E, px, py, pz). */
export class SFourMomentum extends AbstractFourMomentum {
  constructor(E: number, px: number, py: number, pz: number) {
    if (
      typeof E === 'object' ||
      typeof px === 'object' ||
      typeof py === 'object' ||
      typeof pz === 'object'
    )
      return standIn(E, px, py, pz);
    super(E, px, py, pz);
  }

  /** (0, 0, 0, 0). */
  static readonly ZERO = new SFourMomentum(0, 0, 0, 0);

  /** A copy of a list [E, px, py, pz] or of any registered Lorentz vector. */
  static from(source: readonly number[] | LorentzVectorLike): SFourMomentum {
    return new SFourMomentum(...componentsOf(source));
  }

  /** The momentum of a particle of mass `m` with the given spatial components. */
  static onShell(m: number, px: number, py: number, pz: number): SFourMomentum {
    if (isRecorded(m) || isRecorded(px) || isRecorded(py) || isRecorded(pz))
      return new SFourMomentum(real.sqrt(real.sumOfSquares([px, py, pz, m])) as number, px, py, pz);
    return new SFourMomentum(Math.sqrt(m * m + (px * px + py * py + pz * pz)), px, py, pz);
  }

  /** The total of a list of momenta. */
  static sum(momenta: Iterable<AbstractLorentzVector<number>>): SFourMomentum {
    let total = SFourMomentum.ZERO;
    for (const p of momenta) total = total.add(p);
    return total;
  }

  /** The sum. */
  override add(q: AbstractLorentzVector<number>): this {
    if (!listOf(this) && !isRecordedVector(q)) return super.add(q);
    return momentumOf(momentumFormulas.add(vectorValues(this), vectorValues(q))) as this;
  }

  /** The difference. */
  override sub(q: AbstractLorentzVector<number>): this {
    if (!listOf(this) && !isRecordedVector(q)) return super.sub(q);
    return momentumOf(momentumFormulas.sub(vectorValues(this), vectorValues(q))) as this;
  }

  /** A multiple. */
  override mul(factor: number): this {
    if (!listOf(this) && !isRecorded(factor)) return super.mul(factor);
    return momentumOf(momentumFormulas.mul(vectorValues(this), realValues(factor))) as this;
  }

  /** The quotient by a number. */
  override div(divisor: number): this {
    if (!listOf(this) && !isRecorded(divisor)) return super.div(divisor);
    return momentumOf(momentumFormulas.div(vectorValues(this), realValues(divisor))) as this;
  }

  /** The Minkowski product with a real vector; `minkowskiDot` takes any. */
  override dot(q: AbstractLorentzVector<number>): number {
    if (!listOf(this) && !isRecordedVector(q)) return super.dot(q);
    return realOf(momentumFormulas.dot(vectorValues(this), vectorValues(q)));
  }
}

/** A momentum that is being recorded. */
export class RecordedMomentum extends SFourMomentum {
  constructor(readonly recorded: RecordedList) {
    super(0, 0, 0, 0);
  }

  override with(E: number, px: number, py: number, pz: number): this {
    return new SFourMomentum(E, px, py, pz) as this;
  }

  override neg(): this {
    return this.mul(-1);
  }
}

readFieldsFromList(RecordedMomentum, ['E', 'px', 'py', 'pz']);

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
