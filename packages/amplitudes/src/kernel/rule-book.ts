import { InvalidInputError, particleSymbol } from '@qedjs/base';
import { didYouMean, wrongResult } from '@qedjs/base/internal';
import type { Real, Rule } from '@qedjs/compiler/internal';
import { FourVector, Scalar, type Wave } from '@qedjs/core';
import {
  type RuleParameters,
  type FieldRules,
  flatten,
  type InternalLine,
  memoized,
  type StateBasis,
  unflatten,
} from '@qedjs/core/internal';
import type { Leg } from '../currents/legs.js';
import type { Particle } from '../model/catalogue.js';
import { type LorentzStructure, VertexEdge } from '../vertices/edge.js';

function blankOf({ entry, isAnti }: Particle): Wave {
  return entry.field.blank(isAnti);
}

function readLine(parts: readonly Real[]): Omit<InternalLine, 'parameters'> {
  const [t, x, y, z, virtuality, , , width] = parts.map((part) => new Scalar(part));
  const [offShellness, mass] = [new Scalar(parts[5], parts[8]), new Scalar(parts[6], parts[9])];
  return { momentum: new FourVector([t, x, y, z]), virtuality, offShellness, mass, width };
}

function raised(blank: Wave, z: Scalar, component: number): Scalar {
  return (blank.metric?.(component) ?? 1) > 0 ? z : z.neg();
}

/** The Feynman rules of a model as steps on lists of real numbers. Equal steps are one object. */
export class RuleBook {
  private readonly vertices = memoized((_: LorentzStructure) => new Map<string, Rule>());

  constructor(private readonly parameterNames: readonly string[]) {}

  /** From (line, parameters) to the wave functions of all states, one after the other. */
  states({ particle, incoming }: Leg, basis: StateBasis): Rule {
    const run: Rule['run'] = ([line, values]) => {
      const { momentum, mass } = readLine(line);
      const parameters = this.parameters(values);
      const external = { momentum, mass, incoming, antiparticle: particle.isAnti, parameters };
      return particle.entry.field
        .states(external, basis)
        .flatMap((wave) => flatten(wave.components));
    };
    return { run };
  }

  /** From all states to one. */
  pick({ crossed, particle }: Leg, index: number): Rule {
    const size = 2 * blankOf(crossed).components.length;
    const run: Rule['run'] = ([states]) => {
      if (states.length >= (index + 1) * size)
        return states.slice(index * size, (index + 1) * size);
      throw new InvalidInputError(
        `The field of ${particleSymbol(particle.species)} gives fewer wave functions than it has spin states.`,
      );
    };
    return { run, picksState: true };
  }

  /**
   * From (parameters, a line per edge, a wave per edge but the open one) to the new current. A rule
   * is linear in each wave, so its values on unit waves are the components of that current.
   */
  vertex(lorentz: LorentzStructure, particles: readonly Particle[], open: number): Rule {
    const key = `${open} ${particles.map(({ id }) => id).join()}`;
    const known = this.vertices(lorentz).get(key);
    if (known) return known;
    const blanks = particles.map(blankOf);
    const blank = blanks[open];
    const units = blank.components.map((_, i) =>
      blank.withComponents(blank.components.map((_, j) => (i === j ? Scalar.ONE : Scalar.ZERO))),
    );
    const run: Rule['run'] = ([values, ...inputs]) => {
      const parameters = this.parameters(values);
      const waves = inputs.slice(particles.length).toSpliced(open, 0, []);
      const edges = blanks.map((kind, edge) => {
        const { momentum, virtuality, mass } = readLine(inputs[edge]);
        const wave = edge === open ? kind : kind.withComponents(unflatten(waves[edge]));
        return new VertexEdge(wave, momentum, virtuality, mass);
      });
      const { momentum, virtuality, mass } = edges[open];
      const current = units.map((unit, i) => {
        const probe = new VertexEdge(unit, momentum, virtuality, mass);
        const value: unknown = lorentz(edges.with(open, probe), parameters);
        if (value instanceof Scalar) return raised(blank, value, i);
        const symbols = particles.map(({ species }) => particleSymbol(species)).join(' ');
        throw wrongResult(`The Lorentz structure of the vertex ${symbols}`, 'a Scalar', value);
      });
      return flatten(current);
    };
    const rule = { run };
    this.vertices(lorentz).set(key, rule);
    return rule;
  }

  /** From (parameters, line, current) to the current at the far end of the line. */
  readonly propagator = memoized((field: FieldRules) =>
    memoized((particle: Particle): Rule => {
      const blank = blankOf(particle);
      const run: Rule['run'] = ([values, line, current]) => {
        const internal = { ...readLine(line), parameters: this.parameters(values) };
        const wave = blank.withComponents(unflatten(current));
        return flatten(field.propagator(wave, internal).components);
      };
      return { run };
    }),
  );

  /** From (the last current, the wave function of the root) to their contraction. */
  readonly closing = memoized((root: Particle): Rule => {
    const blank = blankOf(root);
    const run: Rule['run'] = (inputs) => {
      const [current, wave] = inputs.map(unflatten);
      return flatten([Scalar.sum(current.map((z, i) => raised(blank, z.mul(wave[i]), i)))]);
    };
    return { run };
  });

  private parameters(values: readonly Real[]): RuleParameters {
    const names = this.parameterNames;
    const get = (_: unknown, name: string): Scalar => {
      const index = names.indexOf(name);
      if (index >= 0) return new Scalar(values[index], values[names.length + index]);
      throw new InvalidInputError(
        `A rule reads the parameter "${String(name)}", which the model lacks${didYouMean(String(name), names)}.`,
      );
    };
    return new Proxy<RuleParameters>({}, { get });
  }
}
