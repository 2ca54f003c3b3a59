// An incoming leg that has only a part of its beam particle's momentum gets that particle as its mother,
// beside the radiated photon or the scattered lepton that carries the rest. These follow the legs.
import { type AbstractModelDefinition, mass, pdgCode } from '@qedjs/base';
import type { SourceBeam } from '@qedjs/core/sampling';
import type { EventChunk } from '../record/event-chunk.js';
import { ParticleStatus, UNKNOWN_HELICITY } from '../record/event-record.js';
import type { RunLeg } from '../record/run-header.js';

/** A remnant with less than this fraction of the parton's momentum would change no digit of it. */
const MIN_RATIO = Number.EPSILON / 2;

/** The maximum number of particles that some beams add to an event. */
export const extrasPerEvent = (beams: readonly SourceBeam[]): number =>
  beams.reduce((sum, beam) => sum + (beam.lossRatioAt ? (beam.remnant ? 2 : 1) : 0), 0);

/** Adds the beam particles and their remnants to the events of a chunk. */
export class BeamParticles {
  private readonly counts: number[] = [];
  private readonly pdgIds: number[] = [];
  private readonly statuses: number[] = [];
  private readonly masses: number[] = [];
  private readonly mothers: number[] = [];
  private readonly helicities: number[] = [];
  private readonly sides;

  constructor(beams: readonly SourceBeam[], model: AbstractModelDefinition) {
    this.sides = beams.map(({ species, remnant, lossRatioAt }, side) => ({
      side,
      lossRatioAt,
      pdgId: pdgCode(species),
      remnant: remnant && { pdgId: pdgCode(remnant), mass: mass(remnant, model) },
    }));
  }

  /** Writes the extra particles of a slot's event after its legs, which start at `at`, and returns their number. */
  add(slot: number, legs: readonly RunLeg[], momenta: Float64Array, at: number): number {
    const { mothers, helicities } = this;
    const first = mothers.length;
    for (const { helicity = UNKNOWN_HELICITY } of legs) {
      mothers.push(0);
      helicities.push(helicity);
    }
    const append = (
      pdgId: number,
      status: number,
      m: number,
      p: readonly number[],
      helicity = UNKNOWN_HELICITY,
    ): number => {
      momenta.set(p, at + 4 * (mothers.length - first));
      this.pdgIds.push(pdgId);
      this.statuses.push(status);
      this.masses.push(m);
      helicities.push(helicity);
      return mothers.push(0) - first;
    };
    const split = this.sides.flatMap(({ side, lossRatioAt, pdgId, remnant }) => {
      const ratio = lossRatioAt?.(slot) ?? 0;
      if (!lossRatioAt || (remnant && ratio < MIN_RATIO)) return [];
      const [E, ...p] = momenta.subarray(at + 4 * side, at + 4 * side + 4);
      const [size, a, b] = [Math.hypot(...p), legs[side].mass, remnant?.mass ?? 0];
      const lost = [Math.hypot(b, ratio * size), ...p.map((x) => ratio * x)];
      // The product of the two parallel momenta, in a form in which nothing cancels.
      const product =
        ((a * lost[0]) ** 2 + (b * size) ** 2) / (E * lost[0] + ratio * size * size) || 0;
      const daughters = [
        side + 1,
        ...(remnant ? [append(remnant.pdgId, ParticleStatus.outgoing, b, lost)] : []),
      ];
      const whole = [E, ...p].map((x, i) => x + lost[i]);
      const helicity = legs[side].pdgId === pdgId ? legs[side].helicity : undefined;
      return { pdgId, daughters, whole, helicity, mass: Math.sqrt(a * a + b * b + 2 * product) };
    });
    for (const { pdgId, daughters, whole, helicity, mass: m } of split) {
      const number = append(pdgId, ParticleStatus.beam, m, whole, helicity);
      for (const daughter of daughters) mothers[first + daughter - 1] = number;
    }
    const count = mothers.length - first - legs.length;
    this.counts.push(count);
    return count;
  }

  /** Its arrays of the chunk. */
  get arrays(): Partial<EventChunk> {
    const hasHelicities = this.helicities.some((helicity) => helicity !== UNKNOWN_HELICITY);
    return {
      extraCounts: Uint8Array.from(this.counts),
      extraPdgIds: Int32Array.from(this.pdgIds),
      extraStatuses: Int8Array.from(this.statuses),
      extraMasses: Float64Array.from(this.masses),
      mothers: Uint8Array.from(this.mothers),
      ...(hasHelicities && { helicities: Int8Array.from(this.helicities) }),
    };
  }
}
