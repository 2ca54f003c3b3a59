import {
  type AbstractFourMomentum,
  type AbstractPhaseSpacePoint,
  modelOf,
  numberIncomingParticles,
  numberOutgoingParticles,
  phaseSpaceLayout,
  processOf,
} from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { PhaseSpacePoint } from '../phase-space/phase-space-point.js';

/** Momenta as one array of [E, px, py, pz] after another. */
export const packMomenta = (momenta: readonly AbstractFourMomentum[]): Float64Array =>
  Float64Array.from(momenta.flatMap((p) => [p.t, p.x, p.y, p.z]));

export function unpackMomenta(packed: Float64Array, at: number, count: number): SFourMomentum[] {
  const momenta: SFourMomentum[] = [];
  for (let i = at; i < at + 4 * count; i += 4)
    momenta.push(new SFourMomentum(packed[i], packed[i + 1], packed[i + 2], packed[i + 3]));
  return momenta;
}

/** Makes the point in a slot of a batch, with the process, model and layout of another. */
export function pointReader(
  like: AbstractPhaseSpacePoint,
): (batch: Float64Array, slot: number) => PhaseSpacePoint {
  const [process, model, layout] = [processOf(like), modelOf(like), phaseSpaceLayout(like)];
  const [before, after] = [numberIncomingParticles(process), numberOutgoingParticles(process)];
  return (batch, slot) => {
    const at = 4 * (before + after) * slot;
    const incoming = unpackMomenta(batch, at, before);
    return new PhaseSpacePoint(
      process,
      model,
      layout,
      incoming,
      unpackMomenta(batch, at + 4 * before, after),
    );
  };
}
