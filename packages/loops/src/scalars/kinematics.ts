// A one-loop integral depends on its arguments only through F = Σ mᵢ²xᵢ² + Σ_{i<j} Yᵢⱼxᵢxⱼ, where the
// xᵢ are the Feynman parameters of the lines and Yᵢⱼ = mᵢ² + mⱼ² − (kᵢ − kⱼ)². The modules beside this
// one integrate it without a numerator, in closed form, at μ = 1.
import {
  add,
  constant,
  im,
  lowered,
  mul,
  norm,
  re,
  sub,
  subProduct,
  times,
  variance,
} from '../numbers/arithmetic.js';
import { log } from '../numbers/elementary.js';
import { machine, type Num, ONE, ZERO } from '../numbers/registers.js';
import { Quadratic } from './quadratic.js';

/** The arguments of an integral, in a unit in which the largest is near 1. */
export interface LoopPoint {
  lines: number;
  /** (kᵢ − kⱼ)² at 4i + j, for i < j. */
  readonly invariants: Float64Array;
  /** The real and imaginary part of each squared mass. */
  readonly masses: Float64Array;
}

/** A further line, massless and with Y = 1 to all others. With it, a triangle is a box. */
export const UNIT_LINE = 4;

const UNKNOWN = -1 as Num;
const at = (i: number, j: number): number => 5 * i + j;
const table = (): Num[] => Array.from({ length: 25 }, () => ZERO);

/** Weights between 1 and 2 without any relation among them. */
const WEIGHTS = Float64Array.from({ length: 25 }, (_, k) => 1 + (Math.sqrt(7 * k * k * k + 2) % 1));

/**
 * The coefficients of F, with their logarithms and the roots on each edge, computed once.
 *
 * The i0 is a number here: each coefficient that is not zero gets a relative imaginary part far
 * below the accuracy of the result. Complex arithmetic then carries its sign through every root.
 */
export class Kinematics {
  /** For each line i, the lines j with Yᵢⱼ = 0 as bits. Its own bit is set if it is massless. */
  readonly zeros = [0, 0, 0, 0];
  private point!: LoopPoint;
  private readonly coefficients = table();
  private readonly exactMasses = [ZERO, ZERO, ZERO, ZERO];
  private readonly shifts = new Float64Array(25);
  private readonly invariants = table();
  private readonly logs = table();
  private readonly edges: (Quadratic | undefined)[] = table().map(() => undefined);
  private wider: Kinematics | undefined;

  constructor() {
    for (let i = 0; i < UNIT_LINE; i++)
      this.coefficients[at(i, UNIT_LINE)] = this.coefficients[at(UNIT_LINE, i)] = ONE;
  }

  /** Takes on the arguments of an integral, with an i0 of the given relative size. */
  load(point: LoopPoint, i0: number): this {
    const { lines, masses, invariants } = point;
    const { shifts, exactMasses } = this;
    this.point = point;
    for (let j = 0; j < lines; j++) {
      const mass = (exactMasses[j] = constant(masses[2 * j], masses[2 * j + 1]));
      this.zeros[j] = 0;
      shifts[at(j, j)] = i0 * WEIGHTS[at(j, j)] * (masses[2 * j] - masses[2 * j + 1]);
      this.store(j, j, mass);
      for (let i = 0; i < j; i++) {
        const other = exactMasses[i];
        const s = constant(invariants[4 * i + j]);
        const y = norm(mass) > norm(other) ? add(sub(mass, s), other) : add(sub(other, s), mass);
        // Between massive lines a zero is an accident, and gets an i0 like any other value.
        const size = Math.abs(re(y)) - im(y) + Math.min(re(mass), re(other));
        shifts[at(i, j)] = i0 * WEIGHTS[at(i, j)] * size;
        this.store(i, j, y);
      }
    }
    return this;
  }

  private store(i: number, j: number, value: Num): void {
    const ij = at(i, j);
    const ji = at(j, i);
    const shift = this.shifts[ij];
    this.coefficients[ij] = this.coefficients[ji] = shift === 0 ? ZERO : lowered(value, shift);
    this.logs[ij] = this.logs[ji] = this.invariants[ij] = UNKNOWN;
    this.edges[ij] = this.edges[ji] = undefined;
    if (shift !== 0) return;
    this.zeros[i] |= 1 << j;
    this.zeros[j] |= 1 << i;
  }

  /** The same arguments with an i0 that rounding cannot hide, and that costs half of the digits. */
  widened(): Kinematics {
    return (this.wider ??= new Kinematics()).load(this.point, 2 ** (-machine.bits / 2));
  }

  /** The coefficient of xᵢxⱼ in F: Yᵢⱼ, or mᵢ² if i = j. */
  at(i: number, j: number): Num {
    return this.coefficients[5 * i + j];
  }

  /** ∂ᵢ∂ⱼF, the modified Cayley matrix. */
  cayley(i: number, j: number): Num {
    return times(i === j ? 2 : 1, this.at(i, j));
  }

  /** The logarithm of `at(i, j)`, or 0 if that vanishes. */
  log(i: number, j: number): Num {
    const known = this.logs[at(i, j)];
    if (known !== UNKNOWN) return known;
    const value = this.at(i, j);
    return (this.logs[at(i, j)] = this.logs[at(j, i)] = value === ZERO ? ZERO : log(value));
  }

  /** |(kᵢ − kⱼ)²| for i < j. */
  magnitude(i: number, j: number): number {
    return Math.abs(this.point.invariants[4 * i + j]);
  }

  /** (kᵢ − kⱼ)² for i ≠ j, with the imaginary part that the i0 of F implies. */
  invariant(i: number, j: number): Num {
    if (i > j) return this.invariant(j, i);
    const { invariants, shifts } = this;
    if (invariants[at(i, j)] === UNKNOWN) {
      const s = constant(this.point.invariants[4 * i + j], shifts[at(i, j)]);
      invariants[at(i, j)] = lowered(lowered(s, shifts[at(i, i)]), shifts[at(j, j)]);
    }
    return invariants[at(i, j)];
  }

  /** F on the edge between two lines, at xᵢ = t and xⱼ = 1. */
  edge(i: number, j: number): Quadratic {
    return (this.edges[at(i, j)] ??= this.factorise(i, j));
  }

  private factorise(i: number, j: number): Quadratic {
    const c0 = this.at(j, j);
    const c1 = this.at(i, j);
    const c2 = this.at(i, i);
    if (c2 === ZERO) return Quadratic.linear(c0, c1, this.log(j, j), this.log(i, j));
    if (c0 === ZERO) return Quadratic.linear(c1, c2, this.log(i, j), this.log(i, i), true);
    const reverse = this.edges[at(j, i)];
    if (reverse !== undefined) return reverse.reversed(this.log(i, i));
    return Quadratic.full(c0, c1, c2, this.log(j, j), this.log(i, i), this.discriminant(i, j));
  }

  /** Källén's function of the invariant and the masses, in the form that cancels less. */
  private discriminant(i: number, j: number): Num {
    const a = this.at(i, i);
    const b = this.at(j, j);
    const y = this.at(i, j);
    const direct = subProduct(mul(y, y), times(4, a), b);
    if (variance(direct) < 100 * machine.rounding * norm(direct)) return direct;
    const s = this.invariant(i, j);
    const gap = sub(a, b);
    const other = subProduct(mul(gap, gap), s, sub(times(2, add(a, b)), s));
    return variance(other) < variance(direct) ? other : direct;
  }
}
