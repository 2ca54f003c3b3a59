// Before an integration, trial draws show which values of ŝ the beams reach. They decide which
// thresholds and resonances get channels. They use a fixed stream, so every thread decides alike.
import { InvalidInputError } from '@qedjs/base';
import { RandomStream } from '../../numerics/random-stream.js';
import { formatEnergy } from '../../text/quantity.js';
import type { Pole } from '../topology.js';
import { type Aim, BeamChannels } from './beam-channels.js';
import { innerCoordinates, inversionFault } from './beam-laws.js';
import type { CollidingBeams } from './colliding-beams.js';
import { lineSpectrum, resonanceSpectrum, type Spectrum, thresholdSpectrum } from './spectra.js';

const DRAWS = 400;
/** The draws that estimate how often beams without energy axes hit a resonance. */
const DENSITY_DRAWS = 20_000;
/** The draws after which beams are taken never to reach the threshold. */
export const MAX_CLOSED_DRAWS = 200_000;
/** A threshold gets channels if more than this fraction of the draws falls below it. */
const CLOSED_FRACTION = 0.2;
/** A peak that has been hit so often shows in the variance, so the error accounts for it. */
const NEEDED_HITS = 300;
/** A resonance that would need more points than this to be found by chance is refused. */
const MAX_POINTS_BY_CHANCE = 2e7;

/** A collision with a weight other than 0. */
interface Draw {
  readonly s: number;
  /** Its weight over the density with which it was drawn. */
  readonly weight: number;
  readonly momenta: Float64Array;
}

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Chooses the channels of some beams. */
export class BeamSurvey {
  /** The number of points below which a declared resonance might be missed. */
  minPoints = 0;

  private readonly aims: (Aim | undefined)[] = [];
  private readonly random = new RandomStream(0);
  /** Draws of the beams' own maps, in the order of ŝ. */
  private readonly plain: Draw[];
  private aimed: Draw[] = [];

  constructor(private readonly beams: CollidingBeams) {
    this.plain = this.draw(undefined, DRAWS);
  }

  /** The channels chosen so far. */
  get channels(): BeamChannels {
    if (this.aims.some(Boolean)) this.refuseFalseInverses();
    return new BeamChannels(this.beams, this.aims);
  }

  /** Covers the single value of ŝ at which one particle is made. */
  coverLine(mass2: number): void {
    if (this.beams.axes.length === 0)
      throw new InvalidInputError(
        'A single outgoing particle fixes the energy of the collision, so it needs a beam with energyAxes, such as a GaussianBeam with a spread.',
      );
    this.aimed = this.follow(lineSpectrum(mass2));
  }

  /** Covers all ŝ above a minimum. */
  coverContinuum(minimum: number): void {
    this.aims.push(undefined);
    this.coverThreshold(minimum);
  }

  /** Adds channels that begin at a value of ŝ, if many draws fall below it. */
  coverThreshold(minimum: number): void {
    const { plain } = this;
    const closed = plain.filter(({ s }) => s <= minimum).length;
    if (minimum === 0 || closed <= CLOSED_FRACTION * plain.length) return;
    const [low, high] = [0.25, 0.75].map((part) => plain[Math.floor(part * plain.length)].s);
    const scale = Math.min(1, Math.log(high / low));
    if (!(scale > 0) || this.beams.axes.length === 0) return;
    const spectrum = thresholdSpectrum(minimum, scale);
    let found = this.follow(spectrum);
    if (found.length === 0)
      found = this.follow(spectrum, MAX_CLOSED_DRAWS / this.beams.axes.length);
    this.aimed = this.aimed.concat(found);
  }

  /** The fraction of the beams' own draws whose ŝ passes a test. */
  fractionWith(test: (s: number) => boolean): number {
    return this.plain.filter(({ s }) => test(s)).length / DRAWS;
  }

  /** Makes sure that a resonance in ŝ is sampled, if the beams reach it. */
  coverResonance(pole: Pole): void {
    const { mass2, massWidth } = pole;
    if (2 * massWidth > this.range) return;
    if (this.beams.axes.length === 0) {
      const rate = Math.PI * massWidth * this.densityByChance(mass2);
      if (rate > 0) this.require(NEEDED_HITS / rate, pole);
      return;
    }
    const spectrum = resonanceSpectrum(mass2, massWidth);
    const weights = this.follow(spectrum).map(({ s, weight }) => weight * spectrum.density(s));
    if (this.beams.beams.every(({ map }) => map.energyAxes?.length)) return;
    if (!(mass2 > this.plain[0].s && mass2 < this.plain[0].s + this.range)) return;
    // A narrow beam can make up for little of the spread of a broad one that has no energy axes.
    const effective = total(weights) ** 2 / total(weights.map((weight) => weight ** 2)) || 1;
    const rate = effective / (DRAWS * this.beams.axes.length);
    if (rate < 0.05) this.require((10 * NEEDED_HITS) / rate, pole);
  }

  /** The number of collisions per unit of ŝ at one value. */
  densityAt(s: number): number {
    if (this.beams.axes.length === 0) return this.densityByChance(s);
    const estimates = this.beams.axes.map((_, axis) => {
      const draws = this.draw({ axis, spectrum: lineSpectrum(s) }, DRAWS);
      return total(draws.map(({ weight }) => weight)) / (2 * Math.PI * DRAWS);
    });
    return Math.max(...estimates);
  }

  /** The incoming momenta of an energetic but not rare collision above a minimum of ŝ, if there is any. */
  typicalCollision(minimum: number): Float64Array | undefined {
    const isOpen = ({ s }: Draw): boolean => s > minimum;
    let open = [...(this.aims.includes(undefined) ? this.plain : []), ...this.aimed].filter(isOpen);
    const searches = this.beams.axes.length === 0 ? MAX_CLOSED_DRAWS / DRAWS : 0;
    for (let i = 0; i < searches && open.length === 0; i++)
      open = this.draw(undefined, DRAWS).filter(isOpen);
    const largest = open.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
    const common = open.filter(({ weight }) => !(Math.abs(weight) < 1e-3 * largest));
    return common.sort((a, b) => a.s - b.s).at(-1)?.momenta;
  }

  private get range(): number {
    return this.plain.length > 0 ? this.plain[this.plain.length - 1].s - this.plain[0].s : 0;
  }

  private draw(aim: Aim | undefined, count: number): Draw[] {
    const { random } = this;
    const { collision } = this.beams;
    const channel = new BeamChannels(this.beams, [aim]);
    const [coordinates, density] = [new Float64Array(channel.dimension), new Float64Array(1)];
    const draws: Draw[] = [];
    for (let i = 0; i < count; i++) {
      const weight = channel.place(0, random.fill(coordinates), 0, random);
      if (weight === 0) continue;
      channel.locate(coordinates, 0, density, 0);
      if (density[0] === 0) continue;
      const momenta = collision.lab.slice();
      draws.push({ s: collision.sqrtS ** 2, weight: weight / density[0], momenta });
    }
    return draws.sort((a, b) => a.s - b.s);
  }

  /** Adds a channel for each energy axis that reaches a spectrum, and returns the trial draws. */
  private follow(spectrum: Spectrum, count = DRAWS): Draw[] {
    const draws = this.beams.axes.map((_, axis) => this.draw({ axis, spectrum }, count));
    draws.forEach((found, axis) => found.length > 0 && this.aims.push({ axis, spectrum }));
    return draws.flat();
  }

  /** The density of plain draws at an ŝ, from its neighbours; 0 outside their range or in a gap. */
  private densityByChance(s: number): number {
    if (!(Math.abs(s - this.plain[0]?.s) < 2 * this.range)) return 0;
    const values = this.draw(undefined, DENSITY_DRAWS).map((draw) => draw.s);
    const above = values.findIndex((value) => value > s);
    if (above <= 0) return 0;
    const [first, last] = [Math.max(0, above - 20), Math.min(values.length - 1, above + 20)];
    const [span, gap] = [values[last] - values[first], values[above] - values[above - 1]];
    return gap > span / 2 ? 0 : (last - first) / (span * DENSITY_DRAWS);
  }

  private require(points: number, { mass2, massWidth }: Pole): void {
    const mass = Math.sqrt(mass2);
    if (points > MAX_POINTS_BY_CHANCE)
      throw new InvalidInputError(
        `The resonance at ${formatEnergy(mass)} is too narrow, with a width of ${formatEnergy(massWidth / mass)}, to be found by drawing from the beams. ` +
          'Only a beam with energyAxes can follow it: use a built-in distribution, or implement AbstractBeam.',
      );
    this.minPoints = Math.max(this.minPoints, Math.ceil(points));
  }

  private refuseFalseInverses(): void {
    for (const { map, side } of this.beams.beams)
      for (let i = 0; i < 5; i++) {
        const coordinates = innerCoordinates(map.dimension, () => this.random.uniform());
        const fault = map.locate && inversionFault(map, coordinates);
        if (fault) throw new InvalidInputError(`Beam ${side + 1} is inconsistent. ${fault}`);
      }
  }
}
