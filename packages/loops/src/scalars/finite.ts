// The finite box ∫d³x/F² in 16 dilogarithms, after Denner, Nierste and Scharf (Nucl. Phys. B367
// (1991) 637), for any complex masses.
//
// Split the lines into two pairs. On the edge of the first pair F has a linear factor a = r x₀ + x₁,
// and on that of the second b = w x₂ + x₃. At a fixed z = a/b, F is linear in each of the other two
// coordinates. Their integrals leave ∫dz/Q(z) Σ ±ln F, over the four edges that join the pairs, with
// a quadratic Q. For complex r and w those edges are different rays in the z plane. If a root of Q
// lies between two of them, Stokes' theorem adds a residue, which is 2πi times a logarithm.
import {
  add,
  alignedWith,
  cancels,
  div,
  im,
  mul,
  neg,
  noise,
  norm,
  re,
  relativeVariance,
  sub,
  subProduct,
  times,
  variance,
  withVariance,
} from '../numbers/arithmetic.js';
import { log, lowerLog, sqrt } from '../numbers/elementary.js';
import { INFINITE, machine, type Num, ONE, ZERO } from '../numbers/registers.js';
import { type Kinematics, UNIT_LINE } from './kinematics.js';
import { Quadratic } from './quadratic.js';

/** The signs of the four edges. Bit 0 of an edge is its end in the first pair, bit 1 in the second. */
const SIGNS = [1, -1, -1, 1];

// For each edge: F on it, the direction aᵢ/bⱼ of its ray, and the logarithm of that.
const edges: Quadratic[] = [];
const rays = [ONE, ONE, ONE, ONE];
const logRays = [ZERO, ZERO, ZERO, ZERO];
// For one root ζ of Q and each edge: u = −ray/ζ, its principal logarithm, and how often u has
// crossed the cut of the logarithm on the way from the last edge.
const slopes = [ZERO, ZERO, ZERO, ZERO];
const logSlopes = [ZERO, ZERO, ZERO, ZERO];
const turns = [0, 0, 0, 0];

/** Whether r, w and ζ are real, so that all imaginary parts are multiples of the i0. */
let allReal = false;
/** Whether rounding has hidden the i0 that decides a multiple of 2πi in a residue. */
let inDoubt = false;
/** The square root of the discriminant of Q, which is the modified Cayley determinant. */
let cayleyRoot = ONE;

/** The bound excludes double roots, whose imaginary part is the square root of the i0 and hides it. */
const isReal = (z: Num): boolean => Math.abs(im(z)) <= 1e-30 * Math.abs(re(z));

/** ∫d²x/F over the triangle of three lines, without soft or collinear poles. */
export function finiteTriangle(k: Kinematics, a: number, b: number, c: number): Num {
  // The edge of the second pair should not be lightlike; it gets the largest invariant.
  const ab = k.magnitude(a, b);
  const ac = k.magnitude(a, c);
  const bc = k.magnitude(b, c);
  if (bc >= ab && bc >= ac) return finiteBox(k, UNIT_LINE, a, b, c);
  return ac >= ab ? finiteBox(k, UNIT_LINE, b, a, c) : finiteBox(k, UNIT_LINE, c, a, b);
}

/** ∫d³x/F² for the pairs of lines (a, b) and (c, d), without soft or collinear poles. */
export function finiteBox(k: Kinematics, a: number, b: number, c: number, d: number): Num {
  // A massless line comes first in its pair.
  if (k.at(b, b) === ZERO && k.at(a, a) !== ZERO) return finiteBox(k, b, a, c, d);
  if (k.at(d, d) === ZERO && k.at(c, c) !== ZERO) return finiteBox(k, a, b, d, c);
  const value = overEdges(k, a, b, c, d);
  if (!inDoubt) return value;
  // The value is right up to a multiple of (2πi)²/√det Y, which a wider i0 shows.
  const { twoPiI } = machine.constants;
  const step = div(mul(twoPiI, twoPiI), cayleyRoot);
  const steps = div(sub(overEdges(k.widened(), a, b, c, d), value), step);
  const whole = Math.round(re(steps));
  if (inDoubt || !(Math.hypot(re(steps) - whole, im(steps)) < 1e-3)) machine.failed = true;
  return add(value, times(whole, step));
}

/** The box as the difference of the shares of the two roots of Q = q₂z² + q₁z + q₀. */
function overEdges(k: Kinematics, a: number, b: number, c: number, d: number): Num {
  const first = k.at(a, a) === ZERO ? undefined : k.edge(b, a);
  const second = k.at(c, c) === ZERO ? undefined : k.edge(d, c);
  const r = first?.root1 ?? ZERO;
  const w = second?.root1 ?? ZERO;
  // The edges of a massless line collapse to points, whose limit lies on the rays of its partner.
  rays[2] = first === undefined ? ONE : r;
  rays[1] = second === undefined ? ONE : div(ONE, w);
  rays[0] = mul(rays[2], rays[1]);
  logRays[2] = first?.logRoot1 ?? ZERO;
  logRays[1] = neg(second?.logRoot1 ?? ZERO);
  logRays[0] = add(logRays[2], logRays[1]);
  edges[3] = k.edge(b, d);
  edges[2] = first === undefined ? collapsed(k, a, d, b, true) : k.edge(a, d);
  edges[1] = second === undefined ? collapsed(k, c, b, d, false) : k.edge(b, c);
  if (first !== undefined) edges[0] = second ? k.edge(a, c) : collapsed(k, c, a, d, false);
  else if (second !== undefined) edges[0] = collapsed(k, a, c, b, true);
  else edges[0] = Quadratic.linear(ZERO, k.at(a, c), ZERO, k.log(a, c));

  // The other factor of F on each edge is ā = ā₀x₀ + m₁²x₁, and likewise b̄.
  const aBar = first === undefined ? k.at(a, b) : mul(first.c2, first.root2);
  const bBar = second === undefined ? k.at(c, d) : mul(second.c2, second.root2);
  const gaps = mul(first ? first.gap : neg(aBar), second ? second.gap : neg(bBar));
  const q1 = sub(subProduct(mul(k.at(a, c), k.at(b, d)), k.at(a, d), k.at(b, c)), gaps);
  const q2 = coupling(k, a, b, c, d, k.at(b, b), aBar, ONE, w);
  const q0 = coupling(k, a, b, c, d, ONE, r, k.at(d, d), bBar);
  cayleyRoot = alignedWith(q1, sqrt(subProduct(mul(q1, q1), times(4, q2), q0)));
  const half = times(0.5, add(q1, cayleyRoot));
  allReal = isReal(r) && isReal(w) && isReal(half);
  inDoubt = false;
  const small = norm(q0) === 0 ? atLimit(INFINITE, q0, half) : atRoot(div(half, q0));
  const large = norm(q2) === 0 ? atLimit(ZERO, q2, half) : atRoot(div(q2, half));
  return div(sub(small, large), cayleyRoot);
}

const UNIT_EDGE = Quadratic.linear(ONE, ONE, ZERO, ZERO, true);

/** The limit of F on the edge from a massless line to another; `raised` if it is in the first pair. */
function collapsed(k: Kinematics, line: number, other: number, partner: number, raised: boolean) {
  if (line === UNIT_LINE && raised) return UNIT_EDGE;
  const lower = raised ? other : partner;
  const upper = raised ? partner : other;
  return Quadratic.linear(
    k.at(line, lower),
    k.at(line, upper),
    k.log(line, lower),
    k.log(line, upper),
    raised,
  );
}

/** Σ vᵢYᵢⱼwⱼ for v = (v₀, −v₁) on (a, b) and w = (w₀, −w₁) on (c, d). Mere rounding becomes 0 ± error. */
// prettier-ignore
function coupling(
  k: Kinematics, a: number, b: number, c: number, d: number, v0: Num, v1: Num, w0: Num, w1: Num,
): Num {
  const left = mul(w0, subProduct(mul(v0, k.at(a, c)), v1, k.at(b, c)));
  const sum = subProduct(left, w1, subProduct(mul(v0, k.at(a, d)), v1, k.at(b, d)));
  if (norm(sum) > 1e4 * variance(sum)) return sum;
  const terms =
    norm(w0) * (norm(v0) * norm(k.at(a, c)) + norm(v1) * norm(k.at(b, c))) +
    norm(w1) * (norm(v0) * norm(k.at(a, d)) + norm(v1) * norm(k.at(b, d)));
  return cancels(sum, terms) ? withVariance(ZERO, variance(sum) + norm(sum)) : sum;
}

/** The share of a root of Q at 0 or ∞, where the coefficient q vanishes within its error. */
function atLimit(slope: Num, q: Num, half: Num): Num {
  let sum = ZERO;
  let moved = ZERO;
  let reach = 0;
  for (let e = 0; e < 4; e++) {
    const edge = edges[e];
    sum = add(sum, times(SIGNS[e], edge.logIntegral(slope, logRays[e])));
    moved = add(moved, times(SIGNS[e], edge.logIntegral(slope, add(logRays[e], ONE))));
    for (const root of [edge.root1, edge.root2])
      if (root !== ZERO) reach += (norm(root) * norm(rays[e])) ** (slope === ZERO ? 1 : -1);
  }
  // The infinite logarithm must drop out. On a Landau singularity it keeps a factor 2πi.
  if (norm(sub(moved, sum)) > 1) machine.failed = true;
  // The dilogarithms differ from their limits by x ln x, with |ln x| < 40 for doubles.
  return withVariance(sum, variance(sum) + (1600 * reach * variance(q)) / norm(half));
}

/** The share of the root ζ = −1/slope of Q. */
function atRoot(slope: Num): Num {
  const logSlope = log(slope);
  let sum = ZERO;
  let crossed = 0;
  for (let e = 0; e < 4; e++) {
    const u = (slopes[e] = mul(slope, rays[e]));
    const continued = add(logSlope, logRays[e]);
    const side = im(u) > 0 ? 0.25 : -0.25;
    const n = (turns[e] = Math.round(im(continued) / (2 * Math.PI) - side) | 0);
    logSlopes[e] = n === 0 ? continued : sub(continued, times(n, machine.constants.twoPiI));
    if (n !== 0) crossed |= 1 << e;
    const term = edges[e].logIntegral(u, logSlopes[e]);
    sum = SIGNS[e] > 0 ? add(sum, term) : sub(sum, term);
  }
  return crossed === 0 ? sum : add(sum, mul(machine.constants.twoPiI, residue(crossed)));
}

/**
 * Σ sign × turns × ln F at the root, over the edges in `crossed`. Since Σ sign × ln F = 0, the other
 * edges serve as well, with the opposite turns.
 */
function residue(crossed: number): Num {
  const n = Math.sign(turns[0] + turns[1] + turns[2]);
  if (crossed === 0b0111) return corner(3, -n);
  if (crossed === 0b0011 || crossed === 0b0101) {
    // F may vanish on one pair of edges, as it does beside a lightlike leg.
    const other = crossed === 0b0011 ? 1 : 2;
    const near = relativeVariance(atPole(0)) <= relativeVariance(atPole(3));
    return times(n, near ? logRatio(0, other) : neg(logRatio(3, 3 - other)));
  }
  if ((crossed & (crossed - 1)) !== 0) machine.failed = true;
  return corner(31 - Math.clz32(crossed), n);
}

/** F/t on an edge, at the root. */
const atPole = (e: number): Num => edges[e].atZeroOf(slopes[e]);

/** The ratio of F/t on two neighbouring edges, whose phase is below π in size. */
function neighbourRatio(a: Num, b: Num): Num {
  const ratio = div(a, b);
  if (!allReal && re(ratio) < 0 && im(ratio) ** 2 < noise(ratio)) inDoubt = true;
  return ratio;
}

/** The difference of ln F on two neighbouring edges with the same turns. */
function logRatio(e: number, f: number): Num {
  return sub(log(neighbourRatio(atPole(e), atPole(f))), sub(logSlopes[e], logSlopes[f]));
}

/**
 * sign × n × ln F on the one edge that is n turns from the others. Between it and its neighbour lies
 * a real point, where F is a positive combination of their values of F/t and has Im F < 0.
 */
function corner(e: number, n: number): Num {
  const own = atPole(e);
  const neighbour = atPole(e ^ 1);
  const ratio = neighbourRatio(neighbour, own);
  const isBelow = im(own) <= 0 || (!(allReal && re(ratio) < 0) && im(own) ** 2 < noise(own));
  const logarithm = isBelow ? lowerLog(own) : sub(lowerLog(neighbour), log(ratio));
  const logU = add(logSlopes[e], times(n / 2, machine.constants.twoPiI));
  return times(SIGNS[e] * n, sub(logarithm, logU));
}
