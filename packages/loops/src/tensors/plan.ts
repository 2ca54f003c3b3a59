// Each face gets the method that suits its arguments. A poor choice costs time but no accuracy,
// since it shows in the estimated error of the result.
import { norm, re, variance } from '../numbers/arithmetic.js';
import { machine, type Num, ZERO } from '../numbers/registers.js';
import { bubble } from './bubble.js';
import { type Face, faces, kinematics, type Powers } from './face.js';
import { findCentre, findFlatDirection, sizeOfF } from './geometry.js';
import { monomial, onlyTerm } from './monomial.js';
import { alongFlatDirection, demand, fromHigherDimension, passarinoVeltman } from './reduction.js';
import { clearMoments } from './table.js';

/** Pairs of doubles can afford to lose this factor, and are then quicker than an expansion. */
const AFFORDABLE_LOSS = 1e17;

/** The largest parameter of each expansion, and its highest order. */
const FLAT = { parameter: 2e-3, order: 6 };
const GRAM = { parameter: 0.05, order: 14 };

/**
 * How to choose. With `'closed form'`, a scalar triangle or box is evaluated without a look at its
 * determinants. `'reduce'` expands only where reduction is hopeless, and `'expand'` wherever it can.
 */
export type Strategy = 'closed form' | 'reduce' | 'expand';

let affordableLoss = AFFORDABLE_LOSS;

/** The highest order that any face needs. All go that far, since they feed each other. */
let commonOrder = 0;

/** Prepares the faces of an integral whose kinematics are loaded, and returns the whole simplex. */
export function plan(lines: number, rank: number, lowestLevel: number, strategy: Strategy): Face {
  demand.lines = lines;
  demand.rank = rank;
  demand.lowestLevel = lowestLevel;
  commonOrder = 0;
  affordableLoss = strategy === 'expand' ? 0 : AFFORDABLE_LOSS;
  clearMoments();
  const whole = faces[(1 << lines) - 1];
  if (strategy === 'closed form') {
    reset(whole);
    whole.rule = passarinoVeltman;
    if (whole.softness >= 2 * (lines - 2)) return whole;
  }
  for (let mask = whole.mask; mask > 0; mask--) chooseRule(faces[mask]);
  for (let mask = whole.mask; mask > 0 && commonOrder > 0; mask--)
    if (faces[mask].order !== Infinity) faces[mask].order = commonOrder;
  return whole;
}

function reset(face: Face): void {
  face.scalar = face.logMoments = face.weights = undefined;
  face.order = Infinity;
  face.softness = softnessOf(face);
}

/**
 * Near a set of lines on which F vanishes, F is of order λ² if the other parameters are of order λ²,
 * or of order λ for lines whose Y to the whole set vanishes. This is the lowest power of λ in that volume.
 */
function softnessOf({ mask, size, lines }: Face): number {
  let massless = 0;
  for (let i = 0; i < size; i++) massless |= kinematics.zeros[lines[i]] & (1 << lines[i]);
  let lowest = Infinity;
  for (let set = massless; set > 0; set = (set - 1) & massless) {
    let common = mask;
    for (const line of faces[set].lines) common &= kinematics.zeros[line];
    if ((common & set) === set)
      lowest = Math.min(lowest, 2 * size - faces[set].size - faces[common].size);
  }
  return lowest;
}

function chooseRule(face: Face): void {
  reset(face);
  if (face.size === 1) {
    face.rule = TADPOLES[face.lines[0]];
    return;
  }
  const term = face.softness === Infinity ? undefined : onlyTerm(face);
  if (term !== undefined) face.rule = monomial(...term);
  else if (face.size === 2) face.rule = firstBubble;
  else if (face.softness > 0) face.rule = reductionFor(face, demand.rank + 2);
}

const TADPOLES = [0, 1, 2, 3].map((line) => monomial(line, line));

/** Bubbles seldom occur at negative levels, so their method for those is chosen on first use. */
function firstBubble(face: Face, pole: number, level: number, powers: Powers): Num {
  if (level >= 0) return bubble(face, pole, level, powers);
  const below = reductionFor(face, 0);
  if (face.order !== Infinity) face.order = commonOrder;
  face.rule = (...moment) => (moment[2] >= 0 ? bubble : below)(...moment);
  return below(face, pole, level, powers);
}

/** The method for a face whose Passarino–Veltman reduction would take this many steps. */
function reductionFor(face: Face, steps: number): Face['rule'] {
  // With this many zeros in Y, det G vanishes too, and F is constant in some direction.
  if (face.softness <= face.size - 2) {
    findFlatDirection(face);
    return alongFlatDirection;
  }
  findCentre(face);
  // Big integers need no expansion: the finite i0 keeps both determinants away from zero.
  if (machine.rounding === 0) return passarinoVeltman;
  const f = sizeOfF(face);
  if (steps > 0 && lossPerStep(face, f) ** steps < affordableLoss) return passarinoVeltman;
  const change = findFlatDirection(face);
  if (change < FLAT.parameter && !mayHideThreshold(face)) {
    if (change > 0) expandTo(face, change, FLAT.order);
    return alongFlatDirection;
  }
  const ratio = 2 * f * Math.sqrt((norm(face.gram) + variance(face.gram)) / norm(face.cayley));
  if (!(steps > 0 && ratio < GRAM.parameter)) return passarinoVeltman;
  expandTo(face, ratio, GRAM.order);
  return fromHigherDimension;
}

/**
 * Whether the flat direction may lead from the massless lines to a threshold, as it does for a soft
 * photon between two particles at rest. Its singularity would be lost, as a scaleless integral.
 */
function mayHideThreshold({ lines, direction, softness }: Face): boolean {
  if (softness === Infinity) return false;
  const hasBothSigns = (values: Num[]): boolean =>
    values.some((z) => re(z) > 0) && values.some((z) => re(z) < 0);
  const massive = lines.map((line, i) =>
    kinematics.at(line, line) === ZERO ? ZERO : direction[i],
  );
  const coefficients = lines.flatMap((i) => lines.map((j) => kinematics.at(i, j)));
  return hasBothSigns(coefficients) && !hasBothSigns(massive);
}

/** The factor by which one step of the reduction magnifies errors, given the size f of F. */
function lossPerStep({ size, centre, inverseGram, extremum }: Face, f: number): number {
  let square = Math.sqrt(norm(extremum)) / f;
  for (let i = 1; i < size; i++)
    square = Math.max(square, norm(centre[i]), f * Math.sqrt(norm(inverseGram[5 * i])));
  return Math.sqrt(square);
}

function expandTo(face: Face, parameter: number, highest: number): void {
  const needed = Math.ceil(Math.log(256 * machine.rounding) / (2 * Math.log(parameter)));
  face.order = Math.max(1, Math.min(highest, needed));
  commonOrder = Math.max(commonOrder, face.order);
}
