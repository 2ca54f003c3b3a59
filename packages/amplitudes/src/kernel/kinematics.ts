import { type Constant, type Machine, real, type Real, type Rule } from '@qedjs/compiler/internal';
import { memoized } from '@qedjs/core/internal';
import { membersOf } from '../currents/current.js';
import type { Leg } from '../currents/legs.js';

// Denominators come from the separations w = 2(p₁·p₂ − m₁m₂) ≥ 0 of pairs of external particles:
//   (Σ ±pᵢ)² = (Σ ±mᵢ)² + Σ_{i<j} ±± wᵢⱼ.
// Unlike q² − m², this keeps its digits however soft, collinear or energetic the particles are.

const { add, sub, mul, div, neg } = real;

/**
 * E, and the unit vector n = (p⃗, m)/E of four Euclidean dimensions. Near the z axis nz is kept as
 * ±1 and a remainder, since 1 − |nz| is far below the rounding error of 1 for a fast particle.
 */
const unitVector: Rule = {
  run: ([[energy, px, py, pz], [mass]]) => {
    const scale = div(1, energy);
    const [nz, ...others] = [pz, px, py, mass].map((x) => mul(x, scale));
    const offAxis = real.sumOfSquares(others);
    const isNear = sub(0.25, offAxis);
    const pole = real.select(nz, 1, -1);
    const remainder = real.select(isNear, neg(div(offAxis, add(pole, nz))), 0);
    return [energy, real.select(isNear, pole, nz), remainder, ...others];
  },
};

/** w = E₁E₂ |n₁ − n₂|². */
const separation: Rule = {
  run: ([[e1, ...n1], [e2, ...n2]]) => {
    const [z, remainder, ...others] = n1.map((x, i) => sub(x, n2[i]));
    return [mul(mul(e1, e2), real.sumOfSquares([add(z, remainder), ...others]))];
  },
};

/** √p² for a parent that is off its shell by more than rounding errors, and otherwise its mass. */
const parentMass: Rule = {
  run: ([[energy, ...spatial], [mass]]) => {
    const virtuality = sub(mul(energy, energy), real.sumOfSquares(spatial));
    const offShell = sub(virtuality, mul(mass, mass));
    const excess = sub(
      real.select(offShell, offShell, neg(offShell)),
      mul(1e-14, mul(energy, energy)),
    );
    return [mass === 0 ? 0 : real.select(excess, real.sqrt(virtuality), mass)];
  },
};

/** The sum of its inputs, with a sign for each. */
const signedSum = memoized((signs: string): Rule => {
  const signed = (x: Real, i: number): Real => (signs[i] === '+' ? x : neg(x));
  return {
    run: (inputs) => inputs[0].map((_, k) => real.sum(inputs.map((v, i) => signed(v[k], i)))),
  };
});

// A line is described by [q⁰, q¹, q², q³, q·q, q·q − m², m, Γ].
// With a complex mass, the imaginary parts of q·q − m² and of m follow.
const externalLine: Rule = { run: ([p, [mass]]) => [...p, mul(mass, mass), 0, mass, 0] };
const internalLine: Rule = {
  run: ([q, [w], [base, baseOffShell, ...pole]]) => [
    ...q,
    add(base, w),
    add(baseOffShell, w),
    ...pole,
  ],
};
const reversed: Rule = { run: ([line]) => line.map((x, i) => (i < 4 ? neg(x) : x)) };

function isDecay(legs: readonly Leg[]): boolean {
  return legs[0].incoming && !legs[1].incoming;
}

/** Of the two sides of a line, the legs of that whose invariant mass cancels least. */
export function sideOf(subset: number, legs: readonly Leg[]): number[] {
  const sides = [subset, 2 ** legs.length - 1 - subset].map(membersOf);
  const cost = (side: number[]): number => {
    const entering = side.filter((leg) => legs[leg].incoming).length;
    if (isDecay(legs)) return entering;
    return side.length + (entering > 0 && entering < side.length ? legs.length * entering : 0);
  };
  return cost(sides[0]) <= cost(sides[1]) ? sides[0] : sides[1];
}

/** The momenta and invariants of the lines at one point. */
export class Kinematics<V> {
  private readonly separations = new Map<number, V>();
  private readonly masses: V[];
  private readonly units: V[];

  constructor(
    private readonly machine: Machine<V>,
    private readonly legs: readonly Leg[],
    masses: readonly Constant[],
  ) {
    this.masses = masses.map((mass) => machine.constant(mass));
    if (isDecay(legs))
      this.masses[0] = machine.apply(parentMass, [this.momentum(0), this.masses[0]]);
    this.units = this.masses.map((mass, leg) =>
      machine.apply(unitVector, [this.momentum(leg), mass]),
    );
  }

  /** An external particle, with its physical momentum. */
  physical(leg: number): V {
    return this.machine.apply(externalLine, [this.momentum(leg), this.masses[leg]]);
  }

  /** An external particle, with the momentum that it brings into the diagram. */
  external(leg: number): V {
    return this.legs[leg].incoming ? this.physical(leg) : this.reversed(this.physical(leg));
  }

  /** An internal line, with the momentum that flows away from the legs of `subset`. */
  internal(subset: number, constant: Constant): V {
    const { machine, legs } = this;
    const side = sideOf(subset, legs);
    const isBehind = ((subset >> side[0]) & 1) === 1;
    const pairs = side.flatMap((i) => side.filter((j) => j > i).map((j) => [i, j]));
    const sum = (plus: boolean[], terms: V[]): V =>
      machine.apply(signedSum(plus.map((isPlus) => (isPlus ? '+' : '-')).join('')), terms);
    const momentum = sum(
      side.map((leg) => legs[leg].incoming === isBehind),
      side.map((leg) => this.momentum(leg)),
    );
    const invariant = sum(
      pairs.map(([i, j]) => legs[i].incoming === legs[j].incoming),
      pairs.map(([i, j]) => this.separation(i, j)),
    );
    return machine.apply(internalLine, [momentum, invariant, machine.constant(constant)]);
  }

  /** The same line, seen from its other end. */
  reversed(line: V): V {
    return this.machine.apply(reversed, [line]);
  }

  private momentum(leg: number): V {
    return this.machine.input(4 * leg, 4);
  }

  private separation(i: number, j: number): V {
    const pair = (1 << i) | (1 << j);
    if (!this.separations.has(pair))
      this.separations.set(pair, this.machine.apply(separation, [this.units[i], this.units[j]]));
    return this.separations.get(pair) as V;
  }
}
