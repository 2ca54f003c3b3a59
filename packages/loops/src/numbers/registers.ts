// The formulas for one-loop integrals are written once, on complex numbers that carry an estimate of
// their own rounding error. They run on doubles first, and again on a wider format if that estimate
// is too large. A number is the index of a register, so that arithmetic allocates nothing; all
// registers are free again when the next evaluation begins.

/** A complex number with its error: the offset of its register. */
export type Num = number & { readonly brand: unique symbol };

/** The size of `registers`. */
export const CAPACITY = 2 ** 20;

/** Four doubles per number: real part, imaginary part, variance and squared modulus. */
export const registers = new Float64Array(CAPACITY);

/** A zero that is known to be exact. Arithmetic passes it on, so `z === ZERO` finds it. */
export const ZERO = 0 as Num;
export const ONE = 4 as Num;
/** The quotient of a number and `ZERO`. It only marks a limit, and takes part in no arithmetic. */
export const INFINITE = 8 as Num;
/** Two registers for intermediate results in a wide format. */
export const SCRATCH = 12;
export const FIRST_FREE = 20;

registers.set([1, 0, 0, 1, NaN, NaN, NaN, NaN], ONE);

/**
 * A format with more digits than a double. Each method writes its result to `z` in the format's own
 * storage, and the nearest doubles to the register.
 */
export interface WideFormat {
  set(z: number, re: number, im: number): void;
  setFraction(z: number, numerator: bigint, denominator: bigint): void;
  add(z: number, a: number, b: number, sign: 1 | -1): void;
  mul(z: number, a: number, b: number): void;
  div(z: number, a: number, b: number): void;
}

/** Constants at the working precision. */
export interface Constants {
  readonly twoPiI: Num;
  /** π²/6. */
  readonly zeta2: Num;
  /** The coefficients of the series of the dilogarithm. Doubles do without. */
  readonly dilogarithm: readonly Num[];
  /** 1/n! from n = 1. Doubles do without. */
  readonly exponential: readonly Num[];
}

/** The state of the present evaluation. */
export const machine = {
  /** The first free register. */
  next: FIRST_FREE,
  /** The working precision. */
  bits: 53,
  /** The relative variance that one operation adds, or 0 if errors are not followed. */
  rounding: 2 ** -106,
  wide: undefined as WideFormat | undefined,
  constants: { twoPiI: ZERO, zeta2: ZERO, dilogarithm: [], exponential: [] } as Constants,
  /** Set when a formula cannot go on at this precision, which voids the evaluation. */
  failed: false,
};

/** Writes the nearest doubles of a wide number to its register. */
export function approximate(z: number, re: number, im: number): void {
  registers[z] = re;
  registers[z + 1] = im;
  registers[z + 3] = re * re + im * im;
}
