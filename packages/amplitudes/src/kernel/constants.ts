import { type AbstractParticleType, charge, InvalidInputError, particleSymbol } from '@qedjs/base';
import type { Constant } from '@qedjs/compiler/internal';
import { Complex } from '@qedjs/core';
import { peakScaling, realFields, resolvedWidth } from '@qedjs/core/internal';
import type { ColourSquare } from '../colour/colour-sum.js';
import { complexMass, type RuleValues, ruleValuesOf } from '../model/complex-masses.js';
import { type SChannel, sChannelOf } from '../currents/s-channel.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import type { ParticleEntry } from '../model/table.js';
import { realStructures } from '../vertices/lorentz-structures.js';
import { sideOf } from './kinematics.js';
import { type Component, fermionSign, type Line, type Recursion, type Term } from './recursion.js';

/** weight × |Σ ratio × amplitude|², on the components as the kernel computes them. */
export interface WeightedSquare {
  readonly amplitudes: readonly Component[];
  /** The ratio of each amplitude, as re and im. */
  readonly ratios: Constant;
  readonly weight: Constant;
}

/** A departure from the rules of a model, to measure how much a result depends on it. */
export interface Variation {
  /** The factors by which the widths of some particles are multiplied. */
  readonly widthFactors?: ReadonlyMap<ParticleEntry, number>;
  /** A massless vector whose forward lines take Coulomb gauge, even where that changes the result; or none. */
  readonly coulombGauge?: AbstractParticleType | false;
  /** Lines whose propagators get a factor each. These are inputs of the kernel, after the momenta. */
  readonly weightedLines?: readonly SChannel[];
}

const ROUNDING = 2e-14;

function snap(ratio: Complex): number[] {
  return [ratio.re, ratio.im].map((x) => {
    if (Math.abs(x) <= ROUNDING * ratio.abs()) return 0;
    return Math.abs(Math.abs(x) - 1) <= ROUNDING ? Math.sign(x) : x;
  });
}

/**
 * The numbers that a model's parameters give a recursion. Each component is computed without the
 * couplings of its first term, so that most other terms have the factor ±1, which costs nothing.
 */
export class Constants {
  readonly all: Constant[] = [];
  /** Whether nothing complex enters: no γ₅, no width, and no phase between terms. */
  isReal = true;
  readonly parameters: Constant;
  readonly masses: readonly Constant[];
  /** For an internal line: (Σ ±mᵢ)², that less its own m², its mass and its width, and any imaginary parts. */
  readonly lines = new Map<Line, Constant>();
  /** The photon lines that take Coulomb gauge. */
  readonly coulombLines: ReadonlySet<Line>;
  /** The `peakScaling` of each line in the narrow-width limit. */
  readonly widenedPeaks = new Map<Line, Constant>();
  /** For each weighted line, the position of its factor among the inputs. */
  readonly factorInputs = new Map<Line, number>();
  /** The factor of each term, relative to that of its component. */
  readonly ratios = new Map<Term, Constant>();
  /** What is left out of each component. */
  private readonly factors = new Map<Component, Complex>();
  private readonly model: FeynmanModel;
  private readonly values: RuleValues;

  constructor(
    private readonly recursion: Recursion,
    model: FeynmanModel,
    private readonly variation: Variation = {},
  ) {
    this.model = variation.widthFactors ? model.withScaledWidths(variation.widthFactors) : model;
    this.values = ruleValuesOf(this.model);
    this.parameters = this.add(this.values.parameters);
    this.masses = recursion.legs.map(({ particle }) => this.add([model.massOf(particle.species)]));
    for (const component of recursion.components) {
      this.addLine(component);
      this.factors.set(component, component.terms.length > 0 ? this.weigh(component) : Complex.ONE);
    }
    const photon = variation.coulombGauge ?? (this.obeysWardIdentity() && model.rules.photon);
    this.coulombLines = new Set(photon ? this.forwardPhotons(photon) : []);
  }

  /** All that the compiled code depends on. */
  get pattern(): string {
    const builtIn = this.all.map(({ values, fixed }) => values.map((x, i) => (fixed[i] ? x : '')));
    const coulomb = [...this.coulombLines].map(({ legs }) => legs);
    const widened = [...this.widenedPeaks.values()].map(({ index }) => index);
    const weighted = this.variation.weightedLines?.map((one) => [one.particle.id, one.products]);
    return JSON.stringify([builtIn, this.isReal, coulomb, weighted, widened]);
  }

  /** The factor that turns a closing component into its amplitude M. */
  amplitudeFactor(component: Component): Constant {
    const { legs, root } = this.recursion;
    const sets = [component.line.legs, 1 << root];
    const sign = fermionSign(legs[root].crossed.isAnti ? sets.reverse() : sets, legs);
    const { re, im } = this.factorOf(component).mul(sign);
    return this.add([re, im]);
  }

  /** A square of the colour sum, with the factors of its components put back. */
  square({ weight, terms }: ColourSquare): WeightedSquare {
    const amplitudes = terms.map(([index]) => this.recursion.closing[index]);
    const { leading, ratios } = this.normalize(
      terms.map(([, z], i) => z.mul(this.factorOf(amplitudes[i]))),
    );
    return {
      amplitudes,
      ratios: this.add(ratios.flat(), [0, 1, -1]),
      weight: this.add([weight * leading.abs2()]),
    };
  }

  private factorOf(component: Component): Complex {
    return this.factors.get(component) as Complex;
  }

  private add(values: number[], builtIn = [0]): Constant {
    const constant = {
      index: this.all.length,
      values,
      fixed: values.map((x) => builtIn.includes(x)),
    };
    this.all.push(constant);
    return constant;
  }

  private normalize(weights: readonly Complex[]): { leading: Complex; ratios: number[][] } {
    const leading = weights.find((z) => z.re !== 0 || z.im !== 0);
    const ratios = weights.map((z) => (leading ? snap(z.div(leading)) : [0, 0]));
    this.isReal &&= ratios.every(([, im]) => im === 0);
    return { leading: leading ?? Complex.ZERO, ratios };
  }

  private weigh(component: Component): Complex {
    const weights = component.terms.map(({ product, factors }) => {
      this.isReal &&= realStructures.has(product.lorentz);
      let weight = Complex.ZERO;
      for (const [factor, coupling] of factors)
        weight = weight.add(factor.mul(this.values.coupling(coupling)));
      if (!Number.isFinite(weight.abs2())) {
        const symbol = particleSymbol(component.line.particle.species);
        throw new InvalidInputError(
          `A coupling of ${symbol} in ${this.model} is not a finite number.`,
        );
      }
      for (const edge of product.edges) {
        // The i of an internal line and that of the vertex before it make −1.
        if (edge) weight = weight.mul(this.factorOf(edge)).mul(edge.terms.length > 0 ? -1 : 1);
      }
      return weight;
    });
    const { leading, ratios } = this.normalize(weights);
    component.terms.forEach((term, i) => this.ratios.set(term, this.add(ratios[i], [0, 1, -1])));
    return leading;
  }

  /** The fixed width of a charged line breaks it. */
  private obeysWardIdentity(): boolean {
    const breaks = ([{ particle }, { values }]: [Line, Constant]): boolean =>
      values[3] !== 0 && charge(particle.species) !== 0;
    return this.recursion.isWholeSum && ![...this.lines].some(breaks);
  }

  /** The spacelike photons that come straight from a beam, in a process with more to cancel than 2 → 2. */
  private forwardPhotons(photon: AbstractParticleType): Line[] {
    const { length } = this.recursion.legs;
    return [...this.lines.keys()].filter(
      (line) =>
        line.particle.species === photon &&
        length > 4 &&
        [2, length - 2].includes(line.members.length) &&
        this.isSpacelike(line),
    );
  }

  /** Whether q² ≤ 0 everywhere: each end joins one beam to particles that are at least as heavy. */
  private isSpacelike(line: Line): boolean {
    const { legs } = this.recursion;
    return [1, 0].every((bit) => {
      const side = [...legs.keys()].filter((leg) => ((line.legs >> leg) & 1) === bit);
      const [beams, products] = [true, false].map((incoming) =>
        side
          .filter((leg) => legs[leg].incoming === incoming)
          .map((leg) => this.masses[leg].values[0]),
      );
      return beams.length === 1 && beams[0] <= products.reduce((a, b) => a + b, 0);
    });
  }

  private addLine({ line }: Component): void {
    const { legs } = this.recursion;
    const { species, entry } = line.particle;
    const mass = this.model.massOf(species);
    const isInternal = line.members.length > 1 && line.members.length < legs.length - 1;
    const isBuiltIn = realFields.has(entry.field);
    const isFixed = this.model.widthScheme === 'fixed';
    // The built-in propagators have a fixed width on timelike lines alone.
    const hasWidth = isInternal && !(isFixed && isBuiltIn && this.isSpacelike(line));
    const trueWidth = hasWidth ? this.model.widthOf(species) : 0;
    const width = line.isRequired ? resolvedWidth(mass, trueWidth) : trueWidth;
    if (Number.isNaN(mass + width))
      throw new InvalidInputError(
        `The mass or width of ${particleSymbol(species)} in ${this.model} has no value.`,
      );
    this.isReal &&= isBuiltIn && width === 0;
    if (!isInternal || this.lines.has(line)) return;
    if (width > trueWidth) this.widenedPeaks.set(line, this.add(peakScaling(mass, trueWidth)));
    const made = sChannelOf(line.particle, line.legs, legs);
    const place = (this.variation.weightedLines ?? []).findIndex(
      ({ particle, products }) => particle === made?.particle && products === made.products,
    );
    if (place >= 0) this.factorInputs.set(line, 4 * legs.length + place);
    // Equal masses cancel before they are added, so that a pole at 0 is exactly there.
    const counts = new Map<number, number>();
    for (const leg of sideOf(line.legs, legs)) {
      const [m] = this.masses[leg].values;
      counts.set(m, (counts.get(m) ?? 0) + (legs[leg].incoming ? 1 : -1));
    }
    const total = [...counts].reduce((sum, [m, count]) => sum + m * count, 0);
    const { re, im } = complexMass(mass, width);
    const pole = isFixed ? [mass, width] : [re, 0, mass * width, im];
    this.lines.set(line, this.add([total * total, (total - mass) * (total + mass), ...pole]));
  }
}
