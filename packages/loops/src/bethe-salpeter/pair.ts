import { type Complex, SLorentzVector } from '@qedjs/core';
import { energyOf, type Motion } from '@qedjs/core/internal';
import type { HadronChannel } from './channel.js';
import { type Hadron, helicitiesOf } from './hadron.js';
import { HadronLeg } from './leg.js';

/** A direction in space. */
export interface PolarAngles {
  /** The polar angle θ. */
  readonly theta: number;
  /** The azimuth φ; by default 0. */
  readonly phi?: number;
}

/** The four-vector (t, length × n̂). */
function alongAxis(t: Complex, length: Complex, { theta, phi }: Motion): SLorentzVector<Complex> {
  const transverse = length.mul(Math.sin(theta));
  const z = length.mul(Math.cos(theta));
  return new SLorentzVector(t, transverse.mul(Math.cos(phi)), transverse.mul(Math.sin(phi)), z);
}

/** The helicities of a channel's two hadrons. */
export type PairHelicities = readonly [light: number, heavy: number];

/** A plane wave of two hadrons in their centre-of-momentum frame. */
export interface HadronPair {
  /** The channel. */
  readonly channel: HadronChannel;
  /** The total energy W. */
  readonly energy: Complex;
  /** The length of either three-momentum. It is complex on shell at a complex energy. */
  readonly k: Complex;
  /** The off-shell hadron, of momentum (W − E₂, −k n̂). */
  readonly light: HadronLeg;
  /** The on-shell hadron, of momentum (E₂, k n̂). */
  readonly heavy: HadronLeg;
}

/**
 * The plane waves of the given helicities, which share their legs. The light hadron is Jacob and
 * Wick's second particle: boosted along −z, with its spin projection opposite to its helicity.
 */
export function planeWaves(
  channel: HadronChannel,
  energy: Complex,
  k: Complex,
  { theta, phi = 0 }: PolarAngles,
  helicities: readonly PairHelicities[],
): HadronPair[] {
  const legsOf = (hadron: Hadron, E: Complex, sense: number): HadronLeg[] => {
    const motion = { mass: hadron.mass, k: k.mul(sense), theta, phi };
    const momentum = alongAxis(E, motion.k, motion);
    return helicitiesOf(hadron).map((h) => new HadronLeg(hadron, momentum, h, motion, sense * h));
  };
  const heavyEnergy = energyOf(k, channel.heavy.mass);
  const light = legsOf(channel.light, energy.sub(heavyEnergy), -1);
  const heavy = legsOf(channel.heavy, heavyEnergy, 1);
  return helicities.map(([h1, h2]) => ({
    channel,
    energy,
    k,
    light: light[channel.light.spin - h1],
    heavy: heavy[channel.heavy.spin - h2],
  }));
}
