import {
  type AbstractFourMomentum,
  type AbstractModelDefinition,
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  incoming,
  incomingParticles,
  InvalidInputError,
  isNearlyOnShell,
  mass,
  modelOf,
  momenta,
  phaseSpaceChannels,
  processOf,
  processString,
} from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { type Legs, topologyOf } from './channels.js';
import { Collision } from './collision.js';
import { FinalState } from './final-state.js';
import { packMomenta } from './packed-momenta.js';
import type { Topology } from './topology.js';

/** A process, a model and the incoming momenta: all that phase space depends on. */
export type Setting = readonly [
  AbstractProcessDefinition,
  AbstractModelDefinition,
  readonly AbstractFourMomentum[],
];

export const settingOf = (point: AbstractPhaseSpacePoint): Setting => [
  processOf(point),
  modelOf(point),
  momenta(point, incoming),
];

/** The mass of each incoming particle, or NaN where its momentum is off shell. */
function shellMasses([process, model, beams]: Setting): number[] {
  const masses = incomingParticles(process).map((particle) => mass(particle, model));
  if (beams.length !== masses.length || beams.length === 0)
    throw new InvalidInputError(
      `Phase space needs the incoming momenta of ${processString(process)}.`,
    );
  return masses.map((m, i) => (beams[i].E > 0 && isNearlyOnShell(beams[i], m) ? m : NaN));
}

/** The total incoming momentum as one particle, whose rest frame a pure boost reaches. */
function totalSystem(setting: Setting): Collision {
  const [masses, beams] = [shellMasses(setting), setting[2]];
  const total = SFourMomentum.sum(beams);
  const onShell = masses.length <= 2 && !masses.includes(NaN);
  const sqrtS = onShell
    ? new Collision(masses).set(packMomenta(beams)).sqrtS
    : Math.sqrt(total.mass2());
  if (total.E > 0 && sqrtS > 0) return new Collision([sqrtS]).set(total.toArray());
  throw new InvalidInputError(`The total incoming momentum ${total} has no rest frame.`);
}

/** The final state of any incoming momenta, seen from their total alone. */
export const finalStateOf = (setting: Setting): FinalState =>
  new FinalState(setting[0], setting[1], totalSystem(setting));

/** The collision or the decay of a setting's incoming momenta. */
export function collisionOf(setting: Setting): Collision {
  const [process, , beams] = setting;
  const masses = shellMasses(setting);
  if (masses.length === 1) return totalSystem(setting);
  if (masses.length > 2)
    throw new InvalidInputError(
      `A total needs one or two incoming particles, unlike ${processString(process)}.`,
    );
  const off = masses.findIndex(Number.isNaN);
  if (off < 0) return new Collision(masses).set(packMomenta(beams));
  throw new InvalidInputError(
    `The incoming ${incomingParticles(process)[off]} is off its mass shell with ${beams[off]}.`,
  );
}

/** A collision of two particles on shell, or the decay of one that may be off shell. */
export class Reaction extends FinalState implements Legs {
  /** The masses. */
  readonly incoming: readonly number[];

  /** Subprocesses with the same masses share a collision, whose momenta beams may change. */
  constructor(setting: Setting, collision = collisionOf(setting), allowsSingle = false) {
    super(setting[0], setting[1], collision, allowsSingle);
    this.incoming = this.collision.masses;
  }

  /** The channels that the process offers. */
  topologies(): Topology[] {
    return phaseSpaceChannels(this.process, this.model).map((channel) => topologyOf(channel, this));
  }

  /** Writes the incoming momenta, and then the outgoing ones taken to the laboratory. */
  writePoint(cm: Float64Array, batch: Float64Array, at: number, frame = this.collision): void {
    const { lab } = frame;
    for (let i = 0; i < lab.length; i++) batch[at++] = lab[i];
    for (let i = 0; i < this.outgoing.length; i++)
      frame.toLab(cm, 4 * i, this.outgoing[i] ** 2, batch, at + 4 * i);
  }
}
