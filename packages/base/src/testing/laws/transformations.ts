import { defineLaws, type Trial } from '../../interfaces/laws.js';
import type { AbstractFourMomentum } from '../../lorentz/abstract-vectors.js';
import {
  AbstractCoordinateTransformation,
  AbstractLorentzBoost,
  AbstractLorentzTransformation,
  inv,
  transform,
} from '../../transformations/coordinate-transformation.js';
import {
  isFiniteMomentum,
  MockMomentum,
  MockMutableMomentum,
  onShell,
  sizeOf,
} from '../mocks/momentum.js';
import { rounded, shown } from '../wording.js';

function drawMomentum(trial: Trial, name = 'p'): MockMomentum {
  const component = (): number => trial.uniform(-3, 3);
  return trial.given(name, onShell(trial.uniform(0.1, 3), component(), component(), component()));
}

/** The relative error that rounding leaves. It grows as γ². */
const tolerance = (p: AbstractFourMomentum, image: AbstractFourMomentum): number =>
  1e-10 + 1e-13 * (sizeOf(image) / sizeOf(p)) ** 2;

defineLaws<[AbstractCoordinateTransformation]>(AbstractCoordinateTransformation, [
  {
    name: 'maps a momentum to a finite momentum',
    repeated: true,
    essential: true,
    check(trial, map) {
      const image = transform(map, drawMomentum(trial));
      if (!isFiniteMomentum(image))
        trial.fail(`transform gives ${shown(image)}; return p.with(E, px, py, pz).`);
    },
  },
  {
    name: 'leaves its argument as it was',
    repeated: true,
    essential: true,
    check(trial, map) {
      const p = drawMomentum(trial);
      const copy = new MockMutableMomentum(...p.toArray());
      transform(map, copy);
      if (sizeOf(p.sub(copy)) !== 0) trial.fail(`transform changed it to ${shown(copy)}.`);
    },
  },
  {
    name: 'is undone by its inverse',
    repeated: true,
    check(trial, map) {
      const p = drawMomentum(trial);
      const image = transform(map, p);
      const back = transform(inv(map), image);
      if (!(sizeOf(p.sub(back)) <= tolerance(p, image) * sizeOf(p)))
        trial.fail(`The inverse takes the image of p to ${shown(back)}.`);
    },
  },
  {
    name: 'keeps Minkowski products',
    repeated: true,
    appliesTo: (map) => map instanceof AbstractLorentzTransformation,
    check(trial, map) {
      const [p, q] = [drawMomentum(trial), drawMomentum(trial, 'q')];
      const [image, other] = [transform(map, p), transform(map, q)];
      const [before, after] = [p.dot(q), image.dot(other)];
      if (!(Math.abs(after - before) <= tolerance(p, image) * sizeOf(p) * sizeOf(q)))
        trial.fail(`p·q is ${rounded(before)} before and ${rounded(after)} after.`);
    },
  },
  {
    name: 'is a boost without rotation',
    appliesTo: (map) => map instanceof AbstractLorentzBoost,
    check(trial, map) {
      const unit = (mu: number): MockMomentum =>
        new MockMomentum(+(mu === 0), +(mu === 1), +(mu === 2), +(mu === 3));
      const matrix = [0, 1, 2, 3].map((mu) => transform(map, unit(mu)).toArray());
      trial.given('columns', matrix);
      const isSymmetric = matrix.every((column, mu) =>
        column.every((entry, nu) => Math.abs(entry - matrix[nu][mu]) <= 1e-10 * matrix[0][0]),
      );
      if (!isSymmetric)
        trial.fail('Its matrix is not symmetric: extend AbstractLorentzTransformation instead.');
    },
  },
]);
