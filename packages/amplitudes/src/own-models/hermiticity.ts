// The law that a Lagrangian is real. The engine adds the conjugate of a described vertex, but cannot
// mend one that is its own conjugate: a stray i there flips interferences and breaks unitarity.
import { AbstractModelDefinition, defineLaws, InvalidInputError, type Trial } from '@qedjs/base';
import { Complex, FourVector, Scalar, type Wave } from '@qedjs/core';
import { conjugateWave } from '@qedjs/core/internal';
import { catalogueOf, type Particle, vertexName } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { feynmanModelOf, feynmanRules } from '../model/feynman-rules.js';
import type { VertexEntry } from '../model/table.js';
import { VertexEdge } from '../vertices/edge.js';
import { vertexKey } from './vertex-description.js';

/** A random field of one particle, with the momentum that it brings into a vertex. */
interface Field {
  readonly particle: Particle;
  readonly wave: Wave;
  readonly colour: readonly Complex[];
  readonly momentum: FourVector;
}

/** The momenta have no energy, so that all lines are spacelike, where a form factor has no phase. */
function randomFields(trial: Trial, particles: readonly Particle[], scale: number): Field[] {
  const random = (): Complex => new Complex(trial.uniform(-1, 1), trial.uniform(-1, 1));
  const flows = particles.map(
    () => new FourVector([0, ...[1, 2, 3].map(() => scale * trial.uniform(-1, 1))]),
  );
  return particles.map((particle, i) => {
    const blank = particle.entry.field.blank(particle.isAnti);
    return {
      particle,
      wave: blank.withComponents(blank.components.map(() => Scalar.from(random()))),
      colour: Array.from({ length: particle.colours }, random),
      momentum: flows[i].sub(flows[(i + 1) % flows.length]),
    };
  });
}

/** Conjugation reverses the order of a product, which matters for fermions. */
const conjugated = (fields: readonly Field[]): Field[] =>
  fields.toReversed().map(({ particle, wave, colour, momentum }) => ({
    particle: particle.anti,
    wave: conjugateWave(wave),
    colour: colour.map((z) => z.conj()),
    momentum: momentum.neg(),
  }));

/** Every way to put the fields on the edges of a vertex, with the sign of the fermions' permutation. */
function* assignments(
  edges: readonly Particle[],
  fields: readonly Field[],
): Generator<[fields: Field[], sign: number]> {
  if (edges.length === 0) return yield [[], 1];
  for (const [i, field] of fields.entries()) {
    if (field.particle !== edges[0]) continue;
    const passed = fields.slice(0, i).filter(({ particle }) => particle.isFermion).length;
    const sign = field.particle.isFermion && passed % 2 === 1 ? -1 : 1;
    for (const [rest, restSign] of assignments(edges.slice(1), fields.toSpliced(i, 1)))
      yield [[field, ...rest], sign * restSign];
  }
}

/** The terms of the Lagrangian that some vertices give these fields. */
function termsOf(
  model: FeynmanModel,
  vertices: readonly VertexEntry[],
  fields: readonly Field[],
): Complex[] {
  const catalogue = catalogueOf(model.rules);
  const parameters = Object.fromEntries(
    Object.entries(model.parameters).map(([name, value]) => [name, new Scalar(value)]),
  );
  return vertices.flatMap(({ particles, terms }) => {
    const edgeParticles = particles.map((species) => catalogue.get(species));
    return [...assignments(edgeParticles, fields)].flatMap(([placed, sign]) => {
      const edges = placed.map(({ particle, wave, momentum }) => {
        const mass = new Scalar(model.massOf(particle.species));
        return new VertexEdge(wave, momentum, momentum.dot(momentum), mass);
      });
      return terms.map(({ coupling, lorentz, colour }) => {
        const colourFactor = (colour?.entries ?? [[[], Complex.ONE] as const])
          .map(([indices, z]) =>
            placed.reduce((all, one, i) => all.mul(one.colour[indices[i] ?? 0]), z),
          )
          .reduce((a, b) => a.add(b), Complex.ZERO);
        const value = Scalar.from(lorentz(edges, parameters)).toComplex();
        return value.mul(coupling(model.parameters)).mul(colourFactor).mul(sign);
      });
    });
  });
}

function checkHermitian(trial: Trial, model: FeynmanModel, vertices: VertexEntry[]): void {
  const particles = vertices[0].particles.map((one) => catalogueOf(model.rules).get(one));
  const scale = Math.max(1, ...particles.map(({ species }) => model.massOf(species))) / 4;
  const fields = randomFields(trial, particles, scale);
  const direct = termsOf(model, vertices, fields);
  const reverse = termsOf(model, vertices, conjugated(fields)).map((z) => z.conj());
  const total = (terms: Complex[]): Complex => terms.reduce((a, b) => a.add(b), Complex.ZERO);
  const size = [...direct, ...reverse].reduce((sum, z) => sum + z.abs(), 0);
  // A rule that is not finite at these made-up momenta gives NaN here, and so is not judged.
  if (!(total(direct).sub(total(reverse)).abs() > 1e-9 * size)) return;
  const isAntiHermitian = total(direct).add(total(reverse)).abs() <= 1e-9 * size;
  trial.fail(
    `The vertex ${vertexName(vertices[0])} is its own conjugate, but is not Hermitian. ` +
      (isAntiHermitian
        ? 'It is anti-Hermitian: a factor i is missing, or should go. '
        : 'One of its terms has a complex coefficient, or lacks its conjugate. ') +
      'A rule is written without the i of the Feynman rule, and ψ̄γ₅ψ needs one of its own.',
  );
}

defineLaws<[AbstractModelDefinition]>(AbstractModelDefinition, [
  {
    name: 'has a conjugate for each vertex, and is Hermitian where a vertex is its own',
    appliesTo: (model) => feynmanRules(model) !== undefined,
    check(trial, given) {
      const model = feynmanModelOf(given);
      const catalogue = catalogueOf(model.rules);
      const byContent = new Map<string, VertexEntry[]>();
      for (const vertex of model.rules.vertices) {
        const key = vertexKey(vertex.particles.map((species) => catalogue.get(species)));
        byContent.set(key, [...(byContent.get(key) ?? []), vertex]);
      }
      for (const [key, vertices] of byContent) {
        const conjugate = vertexKey(vertices[0].particles.map((one) => catalogue.get(one).anti));
        if (!byContent.has(conjugate))
          trial.fail(
            `The vertex ${vertexName(vertices[0])} has no Hermitian conjugate in the table.`,
          );
        try {
          if (conjugate === key) checkHermitian(trial, model, vertices);
        } catch (error) {
          // A gauge theory may leave a mass without a value until a process needs it.
          if (!(
            error instanceof InvalidInputError && Object.values(model.parameters).some(Number.isNaN)
          ))
            throw error;
        }
      }
    },
  },
]);
