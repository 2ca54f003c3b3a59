// A process with its particles in another order, as a run or a sum names them. Beams, cuts, points
// and event files follow that order; the functions of the process get the momenta in their own.
import {
  AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  averagingNorm,
  type Class,
  colourFlows,
  CrossSectionInterface,
  defineMethod,
  implement,
  incidentFlux,
  incoming,
  InvalidInputError,
  isInPhaseSpace,
  isVacuum,
  modelOf,
  momenta,
  outgoing,
  type ParticleDirection,
  particles,
  phaseSpaceChannels,
  phaseSpaceLayout,
  pointOf,
  processOf,
  processString,
  sameSpecies,
  spinPols,
  squaredMatrixElement,
  squaredMatrixElementBatch,
  symmetryFactor,
} from '@qedjs/base';
import { usesDefault } from '@qedjs/base/internal';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { CenterOfMomentumSystem } from '../phase-space/collider-systems.js';
import { InPhaseSpacePoint, PhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { subprocesses } from './process-sum.js';

/** What `inOrder` makes of a process whose order differs. */
export class ReorderedProcess extends AbstractProcessDefinition {
  constructor(
    /** The process that does the computing. */
    readonly original: AbstractProcessDefinition,
    /** For each particle of the original, incoming first, its index here. */
    readonly places: readonly number[],
  ) {
    super();
  }

  /** @internal One side of a list that has an item for each particle of the original. */
  sideOf<T>(
    itemsOf: (process: AbstractProcessDefinition, side: ParticleDirection) => readonly T[],
    side: ParticleDirection,
  ): T[] {
    const [before, after] = [incoming, outgoing].map((one) => itemsOf(this.original, one));
    const all = this.fromOriginal([...before, ...after]);
    return side === incoming ? all.slice(0, before.length) : all.slice(before.length);
  }

  /** @internal */
  fromOriginal<T>(items: readonly T[]): T[] {
    return items.map((_, place) => items[this.places.indexOf(place)]);
  }

  /** The name of the original. */
  override toString(): string {
    return String(this.original);
  }
}

/** Only such a process has these two functions, since a run calls them for every point if it does. */
class ReorderedWithKinematics extends ReorderedProcess {}

function originalPoint(point: AbstractPhaseSpacePoint<ReorderedProcess>): PhaseSpacePoint {
  const { original, places } = processOf(point);
  const all = momenta(point);
  const ordered = places.slice(0, all.length).map((place) => all[place]);
  const Point = all.length < places.length ? InPhaseSpacePoint : PhaseSpacePoint;
  return new Point(original, modelOf(point), phaseSpaceLayout(point), ordered);
}

implement(AbstractProcessDefinition, ReorderedProcess, {
  incomingParticles: (process) => process.sideOf<AbstractParticleType>(particles, incoming),
  outgoingParticles: (process) => process.sideOf<AbstractParticleType>(particles, outgoing),
  incomingSpinPols: (process) => process.sideOf(spinPols, incoming),
  outgoingSpinPols: (process) => process.sideOf(spinPols, outgoing),
});

defineMethod(symmetryFactor, [ReorderedProcess], ({ original }) => symmetryFactor(original));

const servedModels = new WeakSet<object>();

/** The methods name the model, so that none of a plugin's methods for that model ties with them. */
function serve(Model: Class<AbstractModelDefinition>): void {
  if (servedModels.has(Model)) return;
  servedModels.add(Model);
  implement(CrossSectionInterface, [ReorderedProcess, Model], {
    squaredMatrixElement: (point) => squaredMatrixElement(originalPoint(point)),
    squaredMatrixElementBatch(point) {
      const { places } = processOf(point);
      const evaluate = squaredMatrixElementBatch(originalPoint(point));
      const stride = 4 * places.length;
      let ordered = new Float64Array(0);
      return (batch, values, count) => {
        if (ordered.length !== batch.length) ordered = new Float64Array(batch.length);
        for (let at = 0; at < count * stride; at += stride)
          for (let i = 0; i < stride; i++)
            ordered[at + i] = batch[at + 4 * places[i >> 2] + (i & 3)];
        evaluate(ordered, values, count);
      };
    },
    averagingNorm: ({ original }, model) =>
      model ? averagingNorm(original, model) : averagingNorm(original),
    phaseSpaceChannels: ({ original, places }, model) =>
      phaseSpaceChannels(original, model).map(({ propagators }) => ({
        propagators: propagators.map((line) => ({
          ...line,
          legs: line.legs.map((leg) => places[leg - 1] + 1),
        })),
      })),
    colourFlows: (point) =>
      colourFlows(originalPoint(point)).map(({ weight, lines }) => ({
        weight,
        lines: processOf(point).fromOriginal(lines),
      })),
  });

  defineMethod(incidentFlux, [pointOf(ReorderedWithKinematics, Model)], (point) =>
    incidentFlux(originalPoint(point)),
  );
  defineMethod(isInPhaseSpace, [pointOf(ReorderedWithKinematics, Model)], (point) =>
    isInPhaseSpace(originalPoint(point)),
  );
}

/** Where each species of `own` stands among the `wanted`, if both have the same ones. */
function placesOf(
  own: readonly AbstractParticleType[],
  wanted: readonly AbstractParticleType[],
): number[] | undefined {
  const places: number[] = [];
  for (const species of own)
    places.push(wanted.findIndex((one, i) => !places.includes(i) && sameSpecies(one, species)));
  return own.length === wanted.length && !places.includes(-1) ? places : undefined;
}

/** The process with its particles in the wanted order, if it has those particles. */
export function inOrder(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  wanted: Readonly<Record<'incoming' | 'outgoing', readonly AbstractParticleType[]>>,
): AbstractProcessDefinition | undefined {
  const before = placesOf(particles(process, incoming), wanted.incoming);
  const after = placesOf(particles(process, outgoing), wanted.outgoing);
  if (before === undefined || after === undefined) return undefined;
  const places = [...before, ...after.map((place) => place + before.length)];
  if (places.every((place, i) => place === i)) return process;
  if (!isVacuum(model) || subprocesses(process, model).some((term) => term.process !== process)) {
    throw new InvalidInputError(
      `A sum of processes, or one in a background field, keeps its order of particles: write "${processString(process)}".`,
    );
  }
  serve(model.constructor);
  // Only the types of this point matter.
  const probe = new PhaseSpacePoint(
    process,
    model,
    new CenterOfMomentumSystem(),
    places.map(() => SFourMomentum.ZERO),
  );
  const isStandard = usesDefault(incidentFlux, probe) && usesDefault(isInPhaseSpace, probe);
  return new (isStandard ? ReorderedProcess : ReorderedWithKinematics)(process, places);
}
