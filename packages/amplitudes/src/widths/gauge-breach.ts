// A fixed width is a part of the higher orders, so it spoils cancellations that gauge invariance
// demands. Three tests measure that on a sample of the run's own points. Each compares with the
// same amplitude without widths, so that nothing else is blamed on them.
import { type AbstractParticleType, particleSymbol } from '@qedjs/base';
import type { Current } from '../currents/current.js';
import type { Leg } from '../currents/legs.js';
import type { Variation } from '../kernel/constants.js';
import { catalogueOf, type Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import type { ParticleEntry } from '../model/table.js';
import { comparedToPresent, percent, type Reweighting, withoutWidths } from './reweighting.js';
import { SummedProcess } from '../summed-process.js';

/** A particle whose width enters the amplitude. */
export interface Unstable {
  readonly entry: ParticleEntry;
  /** At each point, MΓ/|q² − M²| of its line that is nearest to the pole. */
  readonly nearness: readonly number[];
}

/** Below this MΓ/|q² − M²|, a line is far from its pole and does not need its width. */
const FAR = 0.1;
/** The rapidity between the centre-of-momentum frame and those that it is compared with. */
const RAPIDITY = 2;

const COMPLEX_MASSES =
  "The complex-mass scheme is gauge invariant: --width-scheme complex-mass, or withWidthScheme('complex-mass') in a program.";

const isFar = ({ nearness }: Unstable): boolean => nearness.every((x) => x < FAR);

const namesOf = (run: Reweighting, particles: readonly Unstable[]): string =>
  particles.map(({ entry }) => run.widthName(entry)).join(' and ');

/**
 * Far from its pole, a width changes |M|² by a part MΓ/|q² − M²| at most, unless the diagram has to
 * cancel against others, as those of longitudinal bosons do at high energy.
 */
export function lostCancellations(
  run: Reweighting,
  unstable: readonly Unstable[],
  precision: number,
): string[] {
  return unstable.flatMap((particle) => {
    const { entry, nearness } = particle;
    const whereFar = (values: ArrayLike<number>): number[] =>
      nearness.map((x, i) => (x < FAR ? values[i] : 0));
    const { value, error } = run.mean(
      whereFar(run.changesBy({ widthFactors: withoutWidths([entry]) })),
    );
    const natural = 2 * run.mean(whereFar(nearness)).value;
    if (!(Math.abs(value) > precision + natural + 2 * error)) return [];
    const [name, symbol] = [run.widthName(entry), particleSymbol(entry.species)];
    const remedy = isFar(particle)
      ? `${COMPLEX_MASSES} Or, since ${symbol} does not resonate here, set ${name} to 0.`
      : COMPLEX_MASSES;
    return (
      `The width of ${symbol} breaks gauge invariance: it spoils a cancellation between diagrams. ` +
      `Without it far from the pole, the result is ${comparedToPresent({ value, error })}. ${remedy}`
    );
  });
}

const isMasslessVector = (
  { entry, species }: Pick<Particle, 'entry' | 'species'>,
  model: FeynmanModel,
): boolean => entry.field.spin === 1 && model.massOf(species) === 0;

/** Those of the particles that one of some vectors couples to. */
function coupledTo(
  vectors: readonly AbstractParticleType[],
  unstable: readonly Unstable[],
  { rules }: FeynmanModel,
): Unstable[] {
  const entryOf = (species: AbstractParticleType): ParticleEntry =>
    catalogueOf(rules).get(species).entry;
  return unstable.filter(({ entry }) =>
    rules.vertices.some(
      ({ particles }) =>
        particles.filter((one) => entryOf(one) === entry).length === 2 &&
        particles.some((one) => vectors.some((vector) => entryOf(vector) === entryOf(one))),
    ),
  );
}

/**
 * The relative change of |M|² at each point between two gauges, if its mean size exceeds the precision
 * and the widths of the `suspects` are the cause. Without them, only rounding may be left.
 */
function gaugeDependence(
  run: Reweighting,
  suspects: readonly Unstable[],
  precision: number,
  changesWith: (variation: Variation) => Float64Array,
): { changes: Float64Array; size: number } | undefined {
  const sizeOf = (changes: Float64Array): number => run.mean(changes.map(Math.abs)).value;
  const changes = changesWith({});
  const size = sizeOf(changes);
  if (!(size > precision)) return undefined;
  const widthFactors = withoutWidths(suspects.map(({ entry }) => entry));
  return sizeOf(changesWith({ widthFactors })) < size / 3 ? { changes, size } : undefined;
}

/** The momenta after a boost along x (1) or z (3), by the rapidity that each point asks for. */
function boosted(
  momenta: Float64Array,
  stride: number,
  axis: number,
  rapidityAt: (start: number) => number,
): Float64Array {
  const moved = momenta.slice();
  for (let start = 0; start < momenta.length; start += stride) {
    const factor = Math.exp(rapidityAt(start));
    for (let i = start; i < start + stride; i += 4) {
      const plus = (momenta[i] + momenta[i + axis]) * factor;
      const minus = (momenta[i] - momenta[i + axis]) / factor;
      [moved[i], moved[i + axis]] = [(plus + minus) / 2, (plus - minus) / 2];
    }
  }
  return moved;
}

/** The polarisations of a photon or gluon are fixed in the frame at hand, so a boost changes their gauge. */
export function frameDependence(
  run: Reweighting,
  unstable: readonly Unstable[],
  precision: number,
): string[] {
  const { amplitude, legs, sample } = run;
  const vectors = legs.filter(({ particle }) => isMasslessVector(particle, amplitude.model));
  const speciesOf = (some: readonly Leg[]): AbstractParticleType[] =>
    some.map(({ particle }) => particle.species);
  const suspects = coupledTo(speciesOf(vectors), unstable, amplitude.model);
  if (suspects.length === 0) return [];

  // A boost along z needs no other kernel, but leaves the polarisations of the beams as they are.
  const axis = vectors.every(({ incoming }) => incoming) ? 1 : 3;
  const entering = legs.filter(({ incoming }) => incoming);
  const rapidityOfTotal = (start: number): number => {
    const total = (mu: number): number =>
      entering.reduce((sum, _, leg) => sum + sample.momenta[start + 4 * leg + mu], 0);
    return Math.atanh(total(axis) / total(0));
  };
  const frames = [0, RAPIDITY, -RAPIDITY].map((y) =>
    boosted(sample.momenta, 4 * legs.length, axis, (start) => y - rapidityOfTotal(start)),
  );
  // A definite spin means something else in another frame.
  const summed = new SummedProcess(speciesOf(entering), speciesOf(legs.slice(entering.length)));
  const found = gaugeDependence(run, suspects, precision, (variation) => {
    const kernel = amplitude.varied(variation, summed);
    const others = frames.map((momenta) => run.squares(kernel, momenta));
    return run
      .squares(kernel)
      .map((own, i) => Math.max(...others.map((values) => Math.abs(values[i] / own - 1))));
  });
  if (!found) return [];
  const needless = suspects.filter(
    (one) => isFar(one) || legs.some(({ particle }) => particle.entry === one.entry),
  );
  const remedy =
    needless.length > 0
      ? `Set ${namesOf(run, needless)} to 0, unless that particle also resonates in this process. ${COMPLEX_MASSES}`
      : COMPLEX_MASSES;
  return [
    `${namesOf(run, suspects)} breaks gauge invariance: |M|² depends on the frame, ` +
      `by ${percent(found.size)} on average. ${remedy}`,
  ];
}

/** A photon that a beam emits at a small angle amplifies a breach by about MΓ/|q²|. */
export function forwardPhotonDependence(
  run: Reweighting,
  lines: ReadonlyMap<ParticleEntry, readonly Current[]>,
  unstable: readonly Unstable[],
  precision: number,
): string[] {
  const { amplitude } = run;
  const { model } = amplitude;
  const photons = [...lines.keys()]
    .map(({ species }) => catalogueOf(model.rules).get(species))
    .filter((particle) => isMasslessVector(particle, model) && particle.colours === 1);
  return photons.flatMap(({ species }) => {
    const suspects = coupledTo([species], unstable, model);
    if (suspects.length === 0) return [];
    const found = gaugeDependence(run, suspects, precision, (variation) => {
      const feynman = run.squares(amplitude.varied({ ...variation, coulombGauge: false }));
      const coulomb = run.squares(amplitude.varied({ ...variation, coulombGauge: species }));
      return coulomb.map((value, i) => value / feynman[i] - 1);
    });
    if (!found) return [];
    const total = run.mean(found.changes);
    const isClear = Math.abs(total.value) > precision + 2 * total.error;
    return (
      `${namesOf(run, suspects)} breaks gauge invariance where a beam emits a ${particleSymbol(species)} ` +
      `at a small angle. In Coulomb gauge |M|² differs by ${percent(found.size)} on average` +
      `${isClear ? `, and the result is ${comparedToPresent(total)}` : ''}. ` +
      COMPLEX_MASSES
    );
  });
}
