// Two amplitudes are the same function of the momenta if their currents are built alike, from the same
// fields, masses, widths, couplings and tensors. The names of the particles do not matter, so that
// u u~ -> g g and d d~ -> g g are found equal without evaluating either.
import { Complex } from '@qedjs/core';
import { memoized } from '@qedjs/core/internal';
import type { ColourTensor } from '../colour/colour-tensor.js';
import { catalogueOf, type Particle } from '../model/catalogue.js';
import { ruleValuesOf } from '../model/complex-masses.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import type { VertexEntry } from '../model/table.js';
import type { Current } from './current.js';
import type { Leg } from './legs.js';

/** The copies of a model for different external particles have different couplings, so no number is used twice. */
let nextNumber = 0;

/** Numbers the parts of a model's amplitudes, so that equal parts have equal numbers. */
class PartNumbers {
  private readonly numbers = new Map<unknown, number>();

  constructor(private readonly model: FeynmanModel) {}

  /** The number of the amplitude with this closing current. */
  amplitude(root: Current, legs: readonly Leg[]): number {
    const catalogue = catalogueOf(this.model.rules);
    const current: (one: Current) => number = memoized(
      ({ species, legs: behind, branches, isRequired }) => {
        const ways = branches.map(
          ({ vertex, edges }) =>
            `${this.vertex(vertex)}(${edges.map((edge) => edge && current(edge))})`,
        );
        return this.of(
          `${this.particle(catalogue.get(species))} ${behind} ${isRequired} ${ways.sort()}`,
        );
      },
    );
    const ends = legs.map(({ particle, incoming }) => [this.particle(particle), incoming]);
    return this.of(`${ends} ${current(root)}`);
  }

  private of(part: unknown): number {
    if (!this.numbers.has(part)) this.numbers.set(part, nextNumber++);
    return this.numbers.get(part) as number;
  }

  private readonly particle = memoized(({ species, entry, isAnti, colours }: Particle) => {
    const pole = [this.model.massOf(species), this.model.widthOf(species)];
    return this.of(JSON.stringify([this.of(entry.field), isAnti, colours, pole]));
  });

  private readonly colour = memoized((tensor?: ColourTensor) => this.of(JSON.stringify(tensor)));

  private readonly vertex = memoized(({ terms }: VertexEntry) => {
    const described = terms.map(({ coupling, lorentz, colour }) => {
      const { re, im } = Complex.from(ruleValuesOf(this.model).coupling(coupling));
      return [re, im, this.of(lorentz), this.colour(colour)];
    });
    return this.of(JSON.stringify(described));
  });
}

const numberings = new WeakMap<FeynmanModel, PartNumbers>();

/** A number that two amplitudes of one model share only if they are equal for equal spin settings. */
export function structureOf(root: Current, legs: readonly Leg[], model: FeynmanModel): number {
  const numbers = numberings.get(model) ?? new PartNumbers(model);
  numberings.set(model, numbers);
  return numbers.amplitude(root, legs);
}
