import { type AbstractParticleType, charge, InvalidInputError, particleSymbol } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import {
  BarredSpinor,
  Complex,
  DiracMatrix,
  Scalar,
  type ScalarLike,
  SpinMatrix,
  Spinor,
  type Wave,
} from '@qedjs/core';
import { type RuleParameters, conjugateWave } from '@qedjs/core/internal';
import type { ColourTensor } from '../colour/colour-tensor.js';
import type { Catalogue, Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import type { VertexEntry } from '../model/table.js';
import { type LorentzStructure, VertexEdge } from '../vertices/edge.js';
import { type Line, nonlinearEdge } from './linearity.js';

/** A vertex as it is drawn. It holds in every crossing. */
export interface VertexDescription {
  /** The particles that enter. */
  readonly incoming: readonly AbstractParticleType[];
  /** The particles that leave. */
  readonly outgoing?: readonly AbstractParticleType[];
  /**
   * The Feynman rule without its i, for the edges of `incoming` and then of `outgoing`. It is linear
   * in the wave of each. A Dirac matrix stands between the two fermions of spin ½.
   */
  readonly rule: (
    edges: readonly VertexEdge[],
    parameters: RuleParameters,
  ) => ScalarLike | SpinMatrix | DiracMatrix;
  /** Needed if a particle has colour; its indices are in the order of the edges. */
  readonly colour?: ColourTensor;
  /** The powers of named couplings, by which diagrams can be restricted. */
  readonly orders?: Readonly<Record<string, number>>;
}

/** Particles in any order, as a key. */
export function vertexKey(particles: readonly Particle[]): string {
  return `${particles.map(({ id }) => id).sort()}`;
}

/** The edges in the order of the table: each k-th ψ̄ before the k-th ψ, and then the bosons. */
function tableOrder(particles: readonly Particle[]): number[] {
  const edgesWith = (test: (particle: Particle) => boolean): number[] =>
    particles.flatMap((particle, edge) => (test(particle) ? [edge] : []));
  const columns = edgesWith(({ isFermion, isAnti }) => isFermion && !isAnti);
  const rows = edgesWith(({ isFermion, isAnti }) => isFermion && isAnti);
  return [...rows.flatMap((row, k) => [row, columns[k]]), ...edgesWith((p) => !p.isFermion)];
}

function reordered(
  { entries, routings }: ColourTensor,
  order: number[],
  isConjugate: boolean,
): ColourTensor {
  const value = (z: Complex): Complex => (isConjugate ? z.conj() : z);
  return {
    entries: entries.map(([indices, z]) => [order.map((edge) => indices[edge] ?? 0), value(z)]),
    routings: routings?.map(({ coefficient, lines }) => ({
      coefficient: value(coefficient),
      lines: lines.map((ends) => {
        const [colour, anticolour] = ends.map((edge) => order.indexOf(edge));
        return isConjugate ? [anticolour, colour] : [colour, anticolour];
      }),
    })),
  };
}

/** A description, checked against the particles of its model. */
export class DescribedVertex {
  /** Its particles, all taken as incoming. */
  readonly particles: readonly Particle[];
  private readonly name: string;
  private readonly symbols: string[];

  constructor(
    private readonly description: VertexDescription,
    catalogue: Catalogue,
  ) {
    refuseUnknownKeys(
      description,
      ['incoming', 'outgoing', 'rule', 'colour', 'orders'],
      'A vertex',
    );
    const { incoming, outgoing = [], rule } = description;
    const sides = [incoming, outgoing].map((side) => side.map((one) => particleSymbol(one)));
    this.symbols = sides.flat();
    this.name = `The vertex ${sides.map((side) => side.join(' ')).join(' -> ')}`.trim();
    this.particles = [
      ...incoming.map((species) => catalogue.get(species)),
      ...outgoing.map((species) => catalogue.get(species).anti),
    ];
    const total = (amount: (particle: Particle) => number): number =>
      this.particles.reduce((sum, particle) => sum + amount(particle), 0);
    if (Math.abs(total(({ species }) => charge(species))) > 1e-9)
      this.refuse('does not conserve charge');
    if (total(({ isFermion, isAnti }) => (!isFermion ? 0 : isAnti ? -1 : 1)) !== 0)
      this.refuse('must have as many fermion arrows leaving as entering');
    if (typeof rule !== 'function') this.refuse('needs a rule: a function of its edges');
  }

  /** Refuses a rule that would give wrong amplitudes without failing. */
  checkLinear(model: FeynmanModel): void {
    const particles = this.particles.map(({ entry, isAnti, species }) => ({
      blank: entry.field.blank(isAnti),
      mass: model.massOf(species),
    }));
    const edge = nonlinearEdge(this.evaluate.bind(this), particles, model.parameters);
    if (edge < 0) return;
    this.refuse(
      `is not linear in the wave function of ${this.edgeName(edge)}. Each term must hold it once, ` +
        'and unconjugated: an outgoing boson brings its ε* already. Write .mul and .add, since * and + drop imaginary parts',
    );
  }

  /** Its entry in a table, or that of its Hermitian conjugate. */
  entry(isConjugate: boolean): VertexEntry {
    const { colour, orders, incoming } = this.description;
    const particles = this.particles.map((particle) => (isConjugate ? particle.anti : particle));
    const order = tableOrder(particles);
    // V†(ψ, p) = V(ψ̄, −p)*. Complex masses and parameters are conjugated twice, and so stay as they are.
    const lorentz: LorentzStructure = (edges, parameters) => {
      const lines = particles.map((_, edge) => {
        const { wave, momentum, virtuality, mass } = edges[order.indexOf(edge)];
        const isReversed = edge < incoming.length === isConjugate;
        return {
          wave: isConjugate ? conjugateWave(wave) : wave,
          kinematics: [
            isReversed ? momentum.neg() : momentum,
            virtuality,
            isConjugate ? mass.conj() : mass,
          ] as const,
        };
      });
      if (!isConjugate) return this.evaluate(lines, parameters);
      const conjugates = new Proxy(parameters, { get: (all, name: string) => all[name]?.conj() });
      return this.evaluate(lines, conjugates).conj();
    };
    return {
      particles: order.map((edge) => particles[edge].species),
      terms: [
        { coupling: () => 1, lorentz, colour: colour && reordered(colour, order, isConjugate) },
      ],
      orders,
    };
  }

  /** The rule, times the waves that it may leave out: those of spin 0, and the spinors around a matrix. */
  private evaluate(lines: readonly Line[], parameters: RuleParameters): Scalar {
    const waves = lines.map(({ wave }) => wave);
    const unread = new Set(waves.keys());
    const take = (edge: number): Wave => {
      unread.delete(edge);
      return waves[edge];
    };
    const scalars = waves.flatMap((wave, edge) =>
      wave instanceof Scalar ? [take(edge) as Scalar] : [],
    );
    const edges = lines.map(({ wave, kinematics }, edge) => {
      const watch = { name: `${this.name}: ${this.edgeName(edge)}`, onRead: () => take(edge) };
      return new VertexEdge(wave instanceof Scalar ? Scalar.ONE : wave, ...kinematics, watch);
    });
    let value = this.description.rule(edges, parameters);
    if (value instanceof DiracMatrix) value = value.toWave();
    if (value instanceof SpinMatrix) {
      const [row, column] = [BarredSpinor, Spinor].map((kind) =>
        [...unread].filter((edge) => waves[edge] instanceof kind),
      );
      if (row.length !== 1 || column.length !== 1)
        this.refuse(
          'gives a Dirac matrix, which needs just two fermions of spin 1/2 to stand between',
        );
      value = (take(row[0]) as BarredSpinor).mul(value).mul(take(column[0]) as Spinor);
    }
    if (!(value instanceof Scalar || value instanceof Complex || typeof value === 'number'))
      this.refuse(`must give a number or a Dirac matrix, not ${kindOf(value)}`);
    const [forgotten] = unread;
    if (forgotten !== undefined && !Scalar.from(value).isZero)
      this.refuse(`does not use the wave function of ${this.edgeName(forgotten)}`);
    return scalars.reduce((product, phi) => product.mul(phi), Scalar.from(value));
  }

  private edgeName(edge: number): string {
    return `edge ${edge + 1} (${this.symbols[edge]})`;
  }

  private refuse(fault: string): never {
    throw new InvalidInputError(`${this.name} ${fault}.`);
  }
}

function kindOf(value: unknown): string {
  return value instanceof Object ? `a ${value.constructor.name}` : String(value);
}
