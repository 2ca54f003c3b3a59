import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import type { HadronChannel } from './channel.js';
import { assertCount, finiteComplex } from './checks.js';
import { helicitiesOf } from './hadron.js';
import type { ChannelBlock, Kernel } from './kernel.js';
import { type HadronPair, type PairHelicities, planeWaves } from './pair.js';
import { totalHelicity } from './partial-wave.js';
import { assertOpen } from './scattering.js';
import type { PolarAngles } from './pair.js';
import { wignerD } from './wigner.js';

/** The amplitude A to produce a pair, on or off shell, in the pair's rest frame. */
export type ProductionAmplitude = (pair: HadronPair) => Complex | number;

/** An observed pair, in its rest frame. The angles are those of the heavy hadron. */
export interface FinalPair extends PolarAngles {
  /** Its channel. */
  readonly channel: HadronChannel;
  /** The helicities of the light and the heavy hadron; by default both 0. */
  readonly helicities?: PairHelicities;
}

/** The amplitude for an observed pair. */
export interface RescatteredAmplitude {
  /** A itself. */
  readonly direct: Complex;
  /** The term TGA of the equation's J^P. */
  readonly rescattered: Complex;
  /** A + TGA. */
  readonly total: Complex;
}

/** How finely a production amplitude is projected. */
export interface RescatteringOptions {
  /** The number of azimuths: above J + the largest |m| in A's e^(imφ). By default 2J + 6. */
  readonly azimuthNodes?: number;
}

/** The normalised wave √((2J+1)/4π) D^J*_{M,h}(φ, θ, 0). */
const harmonic = (J: number, M: number, h: number, theta: number, phi: number): Complex =>
  Complex.polar(Math.sqrt((2 * J + 1) / (4 * Math.PI)) * wignerD(J, M, h, theta), M * phi);

/** Projects A on each |J M⟩, applies TG = (1 − VG)⁻¹VG, and sums the waves again. */
export function rescatter(
  kernel: Kernel,
  production: ProductionAmplitude,
  options: RescatteringOptions,
): (final: FinalPair) => RescatteredAmplitude {
  const { model, W, rows, system, V } = kernel;
  const { J } = model.problem;
  const { azimuthNodes = 2 * J + 6 } = options;
  assertCount('azimuthNodes', azimuthNodes, 2 * J + 1, 512);
  if (typeof production !== 'function')
    throw new InvalidInputError(`The production amplitude must be a function, not ${production}.`);
  const A = (pair: HadronPair): Complex =>
    finiteComplex(production(pair), () => `The amplitude to produce ${pair.channel}`);
  const projections = Array.from({ length: 2 * J + 1 }, (_, n) => J - n);
  const sources = projections.map(() => rows.map(() => Complex.ZERO));

  const addDirection = (block: ChannelBlock, theta: number, phi: number, weight: number): void => {
    const { channel, components, mixing, states } = block.basis;
    const duals = components.map((helicities, c) =>
      projections.map((M) =>
        harmonic(J, M, totalHelicity(helicities), theta, phi)
          .conj()
          .mul(weight * mixing[c].coefficient),
      ),
    );
    block.momenta.forEach((k, node) =>
      planeWaves(channel, W, k, { theta, phi }, components).forEach((pair, c) => {
        const row = block.firstRow + node * states.length + mixing[c].state;
        const value = A(pair);
        sources.forEach((source, m) => (source[row] = source[row].add(value.mul(duals[c][m]))));
      }),
    );
  };
  const step = (2 * Math.PI) / azimuthNodes;
  for (const block of kernel.blocks)
    model.angles.nodes.forEach((theta, n) => {
      for (let l = 0; l < azimuthNodes; l++)
        addDirection(block, theta, l * step, step * model.angles.weights[n]);
    });

  const waves = sources.map((source) => {
    const GA = source.map((value, j) => value.mul(rows[j].G));
    const VGA = rows.map((_, i) =>
      GA.reduce((sum, x, j) => sum.add(V.get(i, j).mul(x)), Complex.ZERO),
    );
    return system.solve(VGA);
  });

  return ({ channel, helicities = [0, 0], theta, phi = 0 }) => {
    const { basis, onShellRow } = kernel.blocks[model.indexOf(channel)];
    assertFinalPair({ channel, helicities, theta, phi }, W.re);
    const [pair] = planeWaves(channel, W, channel.onShellMomentum(W), { theta, phi }, [helicities]);
    const c = basis.components.findIndex(
      ([h1, h2]) => h1 === helicities[0] && h2 === helicities[1],
    );
    let rescattered = Complex.ZERO;
    if (c >= 0) {
      const { state, coefficient } = basis.mixing[c];
      projections.forEach((M, m) => {
        const shape = harmonic(J, M, totalHelicity(helicities), theta, phi).mul(coefficient);
        rescattered = rescattered.add(waves[m][onShellRow + state].mul(shape));
      });
    }
    const direct = A(pair);
    return { direct, rescattered, total: direct.add(rescattered) };
  };
}

function assertFinalPair(
  { channel, helicities, theta, phi }: Required<FinalPair>,
  W: number,
): void {
  assertOpen(channel, W);
  if (!Number.isFinite(theta) || !Number.isFinite(phi))
    throw new InvalidInputError(`The angles must be finite, not θ = ${theta} and φ = ${phi}.`);
  [channel.light, channel.heavy].forEach((hadron, n) => {
    if (!helicitiesOf(hadron).includes(helicities[n]))
      throw new InvalidInputError(
        `The helicity of ${hadron.name} is one of ${helicitiesOf(hadron).join(', ')}, not ${helicities[n]}.`,
      );
  });
}
