import type { FourVector } from './four-vector.js';
import { BarredSpinor, Spinor } from './spinors.js';
import type { Wave } from './wave.js';
import { basisVector } from './indices.js';
import { SymmetricTensor } from './symmetric-tensor.js';

/** The wave of the conjugate field: ψ ↔ ψ̄ for a fermion, and the complex conjugate for a boson. */
export function conjugateWave(wave: Wave): Wave {
  if (wave instanceof SymmetricTensor) return wave.map(conjugateWave);
  if (wave instanceof Spinor) return wave.adjoint();
  if (wave instanceof BarredSpinor)
    return new Spinor(new Spinor(wave.components).adjoint().components);
  return wave.withComponents(wave.components.map((z) => z.conj()));
}

/** Whether a fermion's wave is a row ψ̄, with or without Lorentz indices. */
export function isBarred(wave: Wave): boolean {
  if (!(wave instanceof SymmetricTensor)) return wave instanceof BarredSpinor;
  return isBarred(wave.dot(...Array<FourVector>(wave.rank).fill(basisVector(0))));
}
