import { Printable } from '@qedjs/base';
import { refuseSurplus, refuseUnknownKeys } from '@qedjs/base/internal';
import type { Complex } from '@qedjs/core';
import type { HadronChannel } from './channel.js';
import {
  contains,
  type DeterminantMap,
  type EnergyRegion,
  localMinima,
  tabulate,
} from './determinant-map.js';
import { Kernel } from './kernel.js';
import { type BetheSalpeterProblem, DiscretisedModel, withMoreNodes } from './model.js';
import { PoleNotFoundError, type ScatteringPole, searchZero } from './pole-search.js';
import {
  type FinalPair,
  type ProductionAmplitude,
  rescatter,
  type RescatteredAmplitude,
  type RescatteringOptions,
} from './rescattering.js';
import { PartialWaveScattering, physicalKernel } from './scattering.js';
import { areSame, checkedEnergy, momentaOn, type SheetChoice, sheetsAt } from './sheets.js';

const REGION_KEYS = ['re', 'im', 'points', 'sheets'];
/** A search may start from a region's sheets, or from those of a pole that was found before. */
const POLE_KEYS = [...REGION_KEYS, 'energy', 'error'];

/** Zeros closer than this, relative to W, are the same. */
const SAME_ENERGY = 1e-9;

/**
 * The coupled-channel Bethe–Salpeter equation at one J^P, with the heavier particle on shell:
 * T(k′, k) = V(k′, k) + Σ ∫p²dp/(2π)³ V(k′, p) G(p) T(p, k), G = N/(2E₂[(W − E₂)² − E₁² + i0]).
 * It has no scale of its own, so results come in the unit of the masses.
 */
export class BetheSalpeterEquation extends Printable {
  private readonly model: DiscretisedModel;

  constructor(problem: BetheSalpeterProblem) {
    super();
    refuseUnknownKeys(
      problem,
      ['channels', 'potentials', 'J', 'parity', 'momentumNodes', 'angleNodes'],
      'A Bethe–Salpeter equation',
    );
    this.model = new DiscretisedModel(problem);
  }

  /** The coupled channels, in the order in which sheets are listed. */
  get channels(): readonly HadronChannel[] {
    return this.model.problem.channels;
  }

  /** The same equation with `factor` times as many nodes in momentum and in angle. */
  refined(factor = 2): BetheSalpeterEquation {
    return new BetheSalpeterEquation(withMoreNodes(this.model.problem, factor));
  }

  /** Solves the equation at a real energy, for T, S and cross sections. */
  scattering(energy: number): PartialWaveScattering {
    refuseSurplus('scattering', arguments, 1);
    return new PartialWaveScattering(this.model, energy);
  }

  /**
   * Lets a pair of invariant mass `energy`, produced in a decay with the amplitude A, interact. A is
   * called for every channel, on and off shell. The result gives A + TGA for any observed pair.
   */
  rescattering(
    energy: number,
    production: ProductionAmplitude,
    options: RescatteringOptions = {},
  ): (final: FinalPair) => RescatteredAmplitude {
    refuseUnknownKeys(options, ['azimuthNodes'], 'Rescattering');
    return rescatter(physicalKernel(this.model, energy), production, options);
  }

  /** det(1 − VG), whose zeros are the poles of T. */
  determinant(energy: Complex | number, choice: SheetChoice = {}): Complex {
    refuseUnknownKeys(choice, ['sheets'], 'A determinant', POLE_KEYS);
    return kernelAt(this.model, energy, choice).system.determinant();
  }

  /** ln|det(1 − VG)|² on a grid of complex energies. */
  determinantMap(region: EnergyRegion): DeterminantMap {
    refuseUnknownKeys(region, REGION_KEYS, 'A region');
    return mapOf(this.model, region);
  }

  /**
   * Converges from a guess to a pole. The search follows the determinant across cuts and round a
   * threshold, so that it finds a virtual state where a bound one was expected, unless `sheets` is given.
   * @throws PoleNotFoundError
   */
  findPole(guess: Complex | number, choice: SheetChoice = {}): ScatteringPole {
    refuseUnknownKeys(choice, ['sheets'], 'A search for a pole', POLE_KEYS);
    const W = checkedEnergy(this.channels, guess);
    const zero = searchZero(this.model, W, sheetsAt(this.channels, W, choice));
    if (zero && choice.sheets && !areSame(zero.sheets, choice.sheets))
      throw new PoleNotFoundError(
        `The search from W = ${guess} left the sheets (${choice.sheets.join(', ')}): it ends at W = ${zero.energy} on (${zero.sheets.join(', ')}).`,
      );
    const pole = zero?.confirm();
    if (pole) return pole;
    throw new PoleNotFoundError(
      zero
        ? `The zero at W = ${zero.energy} vanishes with more nodes, so it is no pole. Raise momentumNodes and angleNodes.`
        : `The search from W = ${guess} found no pole. Use findPoles or determinantMap for a better guess.`,
    );
  }

  /**
   * The poles in a region, by ascending Re W: a search starts from each local minimum of the
   * determinant on the grid. Of poles closer than the grid's spacing it may find only one. Unless
   * `sheets` is given, a pole that a search reaches on a neighbouring sheet is listed too.
   */
  findPoles(region: EnergyRegion): ScatteringPole[] {
    refuseUnknownKeys(region, REGION_KEYS, 'A region');
    const thresholds = this.channels.map(({ threshold }) => threshold);
    const poles: ScatteringPole[] = [];
    for (const guess of localMinima(mapOf(this.model.rougher(), region), thresholds)) {
      const zero = searchZero(this.model, guess, sheetsAt(this.channels, guess, region));
      if (zero === undefined) continue;
      const { energy, sheets } = zero;
      const margin = SAME_ENERGY * energy.re;
      const isWanted =
        contains(region, energy, margin) &&
        areSame(sheets, region.sheets ?? sheets) &&
        !poles.some(
          (known) => areSame(known.sheets, sheets) && known.energy.sub(energy).abs() < margin,
        );
      const pole = isWanted && zero.confirm();
      if (pole) poles.push(pole);
    }
    return poles.sort((a, b) => a.energy.re - b.energy.re);
  }

  /** As in `Bethe–Salpeter equation for J^P = 1/2- in π Σ, K N`. */
  override toString(): string {
    const { J, parity } = this.model.problem;
    const label = `${Number.isInteger(J) ? J : `${2 * J}/2`}${parity > 0 ? '+' : '-'}`;
    return `Bethe–Salpeter equation for J^P = ${label} in ${this.channels.join(', ')}`;
  }
}

function kernelAt(model: DiscretisedModel, energy: Complex | number, choice: SheetChoice): Kernel {
  const { channels } = model.problem;
  const W = checkedEnergy(channels, energy);
  return new Kernel(model, W, momentaOn(channels, W, sheetsAt(channels, W, choice)));
}

const mapOf = (model: DiscretisedModel, region: EnergyRegion): DeterminantMap =>
  tabulate(region, (W) => 2 * kernelAt(model, W, region).system.logDeterminant().re);
