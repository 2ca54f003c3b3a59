// The conformance laws that need core's algebra.
import {
  AbstractGammaRepresentation,
  AbstractParticle,
  type AbstractParticleType,
  charge,
  defineLaws,
  gammaMatrices,
  hasMethod,
  isFermion,
  mass,
  sameSpecies,
} from '@qedjs/base';
import { DiracMatrix } from './dirac/dirac-matrix.js';
import { antiParticle } from './particles/species.js';

const vanishes = (matrix: DiracMatrix): boolean =>
  matrix.rows.flat().every((entry) => entry.abs() <= 1e-12);

const matricesOf = (representation: AbstractGammaRepresentation): readonly DiracMatrix[] =>
  gammaMatrices(representation) as readonly DiracMatrix[];

const metric = [1, -1, -1, -1];

defineLaws<[AbstractGammaRepresentation]>(AbstractGammaRepresentation, [
  {
    name: 'obeys {γ^μ, γ^ν} = 2g^μν',
    essential: true,
    check(trial, representation) {
      const gammas = matricesOf(representation);
      if (gammas.length !== 4 || !gammas.every((one) => one instanceof DiracMatrix))
        trial.fail('gammaMatrices must give a list of four DiracMatrix.');
      for (const [mu, a] of gammas.entries()) {
        for (const [nu, b] of gammas.entries()) {
          const expected = mu === nu ? 2 * metric[mu] : 0;
          if (!vanishes(a.mul(b).add(b.mul(a)).sub(expected)))
            trial.fail(`{γ^${mu}, γ^${nu}} is not ${expected}.`);
        }
      }
    },
  },
  {
    name: 'has unitary matrices',
    check(trial, representation) {
      for (const [mu, gamma] of matricesOf(representation).entries())
        if (!vanishes(gamma.conj().transpose().mul(gamma).sub(1))) trial.fail(`γ^${mu} is not.`);
    },
  },
]);

defineLaws<[AbstractParticleType]>(AbstractParticle, [
  {
    name: 'has an antiparticle with its mass and the opposite charge',
    appliesTo: (species) => hasMethod(antiParticle, [species.constructor]),
    check(trial, species) {
      const anti = trial.given('antiparticle', antiParticle(species));
      if (mass(anti) !== mass(species) || charge(anti) !== -charge(species))
        trial.fail(`It has the mass ${mass(anti)} and the charge ${charge(anti)}.`);
      if (isFermion(anti) !== isFermion(species)) trial.fail('Only one of the two is a fermion.');
      if (!sameSpecies(antiParticle(anti), species))
        trial.fail(`Its own antiparticle is the ${antiParticle(anti)}.`);
    },
  },
]);
