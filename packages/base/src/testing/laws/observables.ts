import { defineLaws, type Trial } from '../../interfaces/laws.js';
import type { AbstractFourMomentum } from '../../lorentz/abstract-vectors.js';
import { formulaFor } from '../../observables/apply.js';
import { ObservableDefinition } from '../../observables/definition.js';
import { falseImplication, randomMomenta } from '../../observables/implications.js';
import { rounded } from '../wording.js';

type Particles = [momenta: AbstractFourMomentum[], masses: number[]];

/** As many particles as the observable takes, of which about half are massless. */
function draw(trial: Trial, { description }: ObservableDefinition): Particles {
  const { particles, takesAnyNumber } = description;
  const count = particles === 'all' || takesAnyNumber ? Math.floor(trial.uniform(2, 6)) : particles;
  const masses = Array.from({ length: count }, () =>
    trial.uniform() < 0.5 ? 0 : 10 ** trial.uniform(-1, 5),
  );
  return [
    trial.given('momenta', randomMomenta(masses, trial.uniform)),
    trial.given('masses', masses),
  ];
}

const valueOf = (observable: ObservableDefinition, [momenta, masses]: Particles): number =>
  formulaFor(observable, masses.length)(momenta, masses);

const agree = (a: number, b: number): boolean =>
  Object.is(a, b) || Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a));

const POWERS = { number: undefined, angle: 0, energy: 1, energySquared: 2 };

defineLaws<[ObservableDefinition]>(ObservableDefinition, [
  {
    name: 'gives a number within its range',
    repeated: true,
    essential: true,
    check(trial, observable) {
      const [min, max] = observable.description.range;
      const value = valueOf(observable, draw(trial, observable));
      if ((value < min && !agree(value, min)) || (value > max && !agree(value, max)))
        trial.fail(`It is ${rounded(value)}, and its range is from ${min} to ${max}.`);
    },
  },
  {
    name: 'depends on the momenta alone, and leaves them unchanged',
    repeated: true,
    essential: true,
    check(trial, observable) {
      const particles = draw(trial, observable);
      const before = JSON.stringify(particles);
      const first = valueOf(observable, particles);
      if (JSON.stringify(particles) !== before)
        trial.fail('It changed the momenta or their order. Work on a copy, as toSorted does.');
      const second = valueOf(observable, particles);
      if (!Object.is(first, second)) trial.fail(`It gave ${first}, and then ${second}.`);
    },
  },
  {
    name: 'does not depend on the order of its particles',
    repeated: true,
    appliesTo: ({ description }) => description.symmetric,
    check(trial, observable) {
      const [momenta, masses] = draw(trial, observable);
      const i = Math.floor(trial.uniform(1, masses.length)) % masses.length;
      const swapped = <T>(list: T[]): T[] => list.with(0, list[i]).with(i, list[0]);
      const value = valueOf(observable, [momenta, masses]);
      const other = valueOf(observable, [swapped(momenta), swapped(masses)]);
      if (!agree(value, other))
        trial.fail(
          `It is ${rounded(value)}, but ${rounded(other)} with particles 1 and ${i + 1} exchanged.`,
        );
    },
  },
  {
    name: 'has its stated dimension',
    appliesTo: ({ description }) => POWERS[description.dimension] !== undefined,
    // An observable with a scale of its own, such as a threshold, has no definite power of the energy.
    check(trial, observable) {
      const { dimension } = observable.description;
      const powers = Array.from({ length: trial.samples }, () => {
        const [momenta, masses] = draw(trial, observable);
        const doubled: Particles = [momenta.map((p) => p.mul(2)), masses.map((m) => 2 * m)];
        return Math.log2(valueOf(observable, doubled) / valueOf(observable, [momenta, masses]));
      }).filter(Number.isFinite);
      const isDefinite = powers.length > 1 && powers.every((power) => agree(power, powers[0]));
      if (isDefinite && !agree(powers[0], POWERS[dimension] ?? 0))
        trial.fail(
          `Its dimension is '${dimension}', but it grows as the power ${rounded(powers[0], 3)} of the energy.`,
        );
    },
  },
  {
    name: 'implies only ranges that hold',
    check(trial, observable) {
      // A false range may exclude few points, so this law takes ten times as many.
      for (let left = 10 * trial.samples; left > 0; left--) {
        const fault = falseImplication(observable, ...draw(trial, observable));
        if (fault) trial.fail(fault);
      }
    },
  },
]);
