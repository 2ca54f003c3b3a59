// A partly polarised beam is a mixture of its two helicities. So each subprocess is split into one
// for each helicity, and the beam gives each its share.
import {
  AbstractIndefinitePolarization,
  AbstractIndefiniteSpin,
  type AbstractModelDefinition,
  AbstractProcessDefinition,
  type AbstractSpinOrPolarization,
  averagingNorm,
  defineMethod,
  Helicity,
  implement,
  incomingParticles,
  incomingSpinPols,
  InvalidInputError,
  outgoingParticles,
  outgoingSpinPols,
  processString,
  spin,
  spinStates,
  squaredMatrixElementBatch,
} from '@qedjs/base';
import {
  AbstractProcessSum,
  inOrder,
  ReorderedProcess,
  type Subprocess,
  subprocesses,
  trialBatch,
  withSpinPols,
} from '@qedjs/core/sampling';
import { DecayChain, ScatteringProcess } from '@qedjs/processes';
import { remembered } from './remembered.js';

type Process = AbstractProcessDefinition;
type Spins = readonly AbstractSpinOrPolarization[];

function withSpins(process: Process, spins: Spins, model: AbstractModelDefinition): Process {
  const [incoming, outgoing] = [incomingParticles(process), outgoingParticles(process)];
  if (process instanceof ReorderedProcess) {
    const original = withSpins(
      process.original,
      spins.map((_, leg) => spins[process.places[leg]]),
      model,
    );
    return inOrder(original, model, { incoming, outgoing }) as Process;
  }
  if (process.constructor !== ScatteringProcess) return withSpinPols(process, spins);
  return new ScatteringProcess(incoming, outgoing, spins, outgoingSpinPols(process));
}

/** Σ|M|² of a process, added over some points that depend only on its masses. */
function trialSquare(process: Process, model: AbstractModelDefinition): number {
  const { point, count, momenta } = trialBatch(process, model);
  const values = new Float64Array(count);
  squaredMatrixElementBatch(point)(momenta, values, count);
  return values.reduce((a, b) => a + b);
}

/** Refuses a process whose own formula does not follow its spin settings. */
function checkParts(
  whole: Process,
  parts: readonly Process[],
  model: AbstractModelDefinition,
): void {
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-8 * Math.abs(b);
  let cause: unknown;
  try {
    const sum = parts.reduce((total, part) => total + trialSquare(part, model), 0);
    const isAveraged = isNear(
      averagingNorm(parts[0], model),
      parts.length * averagingNorm(whole, model),
    );
    if (isAveraged && isNear(sum, trialSquare(whole, model))) return;
  } catch (error) {
    cause = error;
  }
  throw new InvalidInputError(
    `${processString(whole)} cannot have a polarised beam: its helicities do not add up to its sum over spins. ` +
      'Let its amplitude take the states from incomingSpinPols or spinPolsIter, and leave averagingNorm at its default.',
    { cause },
  );
}

/** A process as the sum over the helicities of some of its beams, which a `PolarizedBeam` needs. */
export class HelicitySum extends AbstractProcessSum {
  constructor(
    /** The process, or a sum of processes. */
    readonly process: AbstractProcessDefinition,
    /** The numbers of the beams that are polarised: 1, 2 or both. */
    readonly beams: readonly number[] = [1, 2],
  ) {
    super();
    if (!(process instanceof AbstractProcessDefinition) || incomingParticles(process).length !== 2)
      throw new InvalidInputError(
        `A HelicitySum takes a process with two incoming particles, not ${process}.`,
      );
    if (!Array.isArray(beams) || !beams.every((beam) => beam === 1 || beam === 2))
      throw new InvalidInputError(`The polarised beams are [1], [2] or [1, 2], not ${beams}.`);
  }

  /** The process in words. */
  override toString(): string {
    return this.process instanceof AbstractProcessSum
      ? String(this.process)
      : processString(this.process);
  }
}

/** The settings of the incoming spins into which a process is split. */
function helicitiesOf(
  process: Process,
  beams: readonly number[],
  model: AbstractModelDefinition,
): Spins[] {
  const [first, second] = incomingParticles(process).map((species, side): Spins => {
    const setting = incomingSpinPols(process)[side];
    if (!beams.includes(side + 1)) return [setting];
    if (spinStates(species, model) !== 2)
      throw new InvalidInputError(
        `Only a beam with two helicities has a polarisation, unlike ${species}.`,
      );
    if (
      setting instanceof AbstractIndefiniteSpin ||
      setting instanceof AbstractIndefinitePolarization
    )
      return [-1, 1].map((sign) => new Helicity(sign * spin(species, model)));
    throw new InvalidInputError(
      `Beam ${side + 1} cannot be polarised, since the process fixes its spin to ${setting}.`,
    );
  });
  return first.flatMap((a) => second.map((b) => [a, b]));
}

function termsOf(
  { process: whole, beams }: HelicitySum,
  model: AbstractModelDefinition,
): Subprocess[] {
  const known = new Map<Process, Process[]>();
  const partsOf = (process: Process): Process[] => {
    const parts =
      known.get(process) ??
      helicitiesOf(process, beams, model).map((spins) => withSpins(process, spins, model));
    known.set(process, parts);
    return parts;
  };
  return subprocesses(whole, model).flatMap(({ process, twin }) => {
    const parts = partsOf(process);
    if (process.constructor !== ScatteringProcess && process.constructor !== DecayChain)
      checkParts(process, parts, model);
    return parts.map((part, i) => ({ process: part, twin: twin && partsOf(twin)[i] }));
  });
}

defineMethod(incomingSpinPols, [HelicitySum], ({ process }) => incomingSpinPols(process));
defineMethod(outgoingSpinPols, [HelicitySum], ({ process }) => outgoingSpinPols(process));

implement(AbstractProcessSum, HelicitySum, {
  incomingParticles: ({ process }) => incomingParticles(process),
  outgoingParticles: ({ process }) => outgoingParticles(process),
  subprocesses: remembered(termsOf),
});
