import { InvalidInputError } from '@qedjs/base';
import { gaussLegendre, type QuadratureRule } from '@qedjs/core/numerics';
import { assertChannel, type HadronChannel } from './channel.js';
import { assertCount, assertParity } from './checks.js';
import { ParityBasis, polarRule } from './partial-wave.js';
import { AbstractQuasipotential } from './potential.js';

/** What defines a {@link BetheSalpeterEquation}. */
export interface BetheSalpeterProblem {
  /** The coupled channels. */
  readonly channels: readonly HadronChannel[];
  /** The terms of the potential, which add up. */
  readonly potentials: readonly AbstractQuasipotential[];
  /** The total angular momentum, such as 0, 0.5 or 1. */
  readonly J: number;
  /** The total parity, 1 or −1. */
  readonly parity: number;
  /** The number of momentum nodes per channel; by default 32. */
  readonly momentumNodes?: number;
  /** The number of nodes in the scattering angle; by default 16 + 2⌈J⌉. */
  readonly angleNodes?: number;
}

const MAX_J = 20;
const MAX_NODES = 512;
const MAX_UNKNOWNS = 2048;

/** A problem, checked, with all that does not depend on the energy. */
export class DiscretisedModel {
  readonly problem: Required<BetheSalpeterProblem>;
  readonly bases: readonly ParityBasis[];
  /** The rule in x, for p = κ tan x. */
  readonly radial: QuadratureRule;
  readonly angles: QuadratureRule;

  /** `headroom` widens the limits, for the finer model that estimates errors. */
  constructor(problem: BetheSalpeterProblem, headroom = 1) {
    const { channels, potentials, J, parity } = problem;
    const { momentumNodes = 32, angleNodes = 16 + 2 * Math.ceil(J) } = problem;
    if (!(typeof J === 'number' && Number.isInteger(2 * J) && J >= 0 && J <= MAX_J))
      throw new InvalidInputError(`J must be a multiple of 1/2 from 0 to ${MAX_J}, not ${J}.`);
    assertParity('The parity', parity);
    assertCount('momentumNodes', momentumNodes, 4, headroom * MAX_NODES);
    assertCount('angleNodes', angleNodes, 4, headroom * MAX_NODES);
    assertChannels(channels);
    assertPotentials(potentials, channels);
    this.problem = {
      channels: [...channels],
      potentials: [...potentials],
      J,
      parity,
      momentumNodes,
      angleNodes,
    };
    this.bases = channels.map((channel) => new ParityBasis(channel, J, parity));
    const states = this.bases.reduce((sum, basis) => sum + basis.states.length, 0);
    if (states === 0)
      throw new InvalidInputError(`No channel has a state with J = ${J} and parity ${parity}.`);
    if (states * momentumNodes > headroom * MAX_UNKNOWNS)
      throw new InvalidInputError(
        `${states} helicity states with ${momentumNodes} nodes each exceed the limit of ${MAX_UNKNOWNS} unknowns.`,
      );
    this.radial = gaussLegendre(momentumNodes, 0, Math.PI / 2);
    this.angles = polarRule(angleNodes);
  }

  /** The same with half as many nodes again. Twice its difference from this one estimates the error. */
  finer(): DiscretisedModel {
    return new DiscretisedModel(withMoreNodes(this.problem, 1.5), 2);
  }

  /** The same with fewer nodes, which is good enough to approach a pole and four times as fast. */
  rougher(): DiscretisedModel {
    const { momentumNodes, angleNodes, J } = this.problem;
    const fewer = (count: number, least: number): number =>
      Math.ceil(Math.max(0.6 * count, Math.min(count, least)));
    return new DiscretisedModel({
      ...this.problem,
      momentumNodes: fewer(momentumNodes, 16),
      angleNodes: fewer(angleNodes, 10 + 2 * J),
    });
  }

  /** The position of a user's channel. */
  indexOf(channel: HadronChannel): number {
    const index = this.problem.channels.indexOf(channel);
    if (index >= 0) return index;
    throw new InvalidInputError(`${channel} is not one of the equation's channels.`);
  }
}

/** The problem with both numbers of nodes multiplied. */
export function withMoreNodes(
  problem: Required<BetheSalpeterProblem>,
  factor: number,
): BetheSalpeterProblem {
  return {
    ...problem,
    momentumNodes: Math.ceil(factor * problem.momentumNodes),
    angleNodes: Math.ceil(factor * problem.angleNodes),
  };
}

function assertChannels(channels: readonly HadronChannel[]): void {
  if (!Array.isArray(channels) || channels.length === 0)
    throw new InvalidInputError('`channels` must list at least one HadronChannel.');
  channels.forEach((channel, n) => {
    assertChannel('Each channel', channel);
    if (channels.indexOf(channel) < n)
      throw new InvalidInputError(`The channel ${channel} is listed twice.`);
  });
}

function assertPotentials(
  potentials: readonly AbstractQuasipotential[],
  channels: readonly HadronChannel[],
): void {
  if (!Array.isArray(potentials) || !potentials.every((v) => v instanceof AbstractQuasipotential))
    throw new InvalidInputError(
      '`potentials` must be a list of potentials, such as ContactPotential or ExchangePotential.',
    );
  for (const potential of potentials) {
    const { from, to } = potential;
    const stranger = [from, to].find((channel) => !channels.includes(channel));
    if (stranger)
      throw new InvalidInputError(`${potential} needs ${stranger}, which is not in \`channels\`.`);
    if (from !== to && potentials.some((other) => other.from === to && other.to === from))
      throw new InvalidInputError(
        `There are potentials both from ${from} to ${to} and back. Each already acts both ways, so give them all in one direction.`,
      );
  }
}
