import {
  type AbstractFourMomentum,
  buildMomenta,
  mass,
  modelOf,
  momenta,
  multiplicity,
  pointOf,
  processOf,
  refineMethod,
  totalProbability,
  unsafeDifferentialProbability,
} from '@qedjs/base';
import { electron, PhaseSpacePoint, quadrature } from '@qedjs/core';
import { PerturbativeQED } from '../models/perturbative-qed.js';
import { ComptonSphericalLayout, scattered } from './layouts.js';
import { Compton } from './process.js';

const layout = new ComptonSphericalLayout();

const isRestSystem = (p: AbstractFourMomentum, k: AbstractFourMomentum): boolean =>
  [p.px, p.py, p.pz, k.px, k.py].every((component) => component === 0) && k.pz > 0;

// An optional shortcut: one integral in the electron's rest frame, in place of the general one.
refineMethod(totalProbability, [pointOf(Compton, PerturbativeQED)], (general, point) => {
  const [process, model] = [processOf(point), modelOf(point)];
  const [p, k] = momenta(point);
  const m = mass(electron, model);
  // A definite spin or polarisation means something else in another frame.
  const isInvariant = multiplicity(process) === 16;
  if (m === 0 || !(isInvariant || isRestSystem(p, k))) return general(point);

  const omega = p.dot(k) / m;
  const before = buildMomenta(process, model, layout.inLayout, omega);
  const density = (oneMinusCos: number, phi: number): number =>
    unsafeDifferentialProbability(
      new PhaseSpacePoint(process, model, layout, before, scattered(before, oneMinusCos, phi)),
    );

  // t = ln(ω/ω′) flattens the forward peak. In φ the density is a + b cos 2φ + c sin 2φ, so the
  // mean of φ = 0 and π/2 is its average.
  const integrand = (t: number): number => {
    const oneMinusCos = Math.min(2, (m / omega) * Math.expm1(t));
    const jacobian = (m / omega) * Math.exp(t);
    return Math.PI * (density(oneMinusCos, 0) + density(oneMinusCos, Math.PI / 2)) * jacobian;
  };
  return quadrature(integrand, [0, Math.log1p((2 * omega) / m)]).value;
});
