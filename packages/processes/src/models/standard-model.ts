import { FeynmanModel } from '@qedjs/amplitudes';
import { diracField, type FeynmanRules, scalarField, vectorField } from '@qedjs/amplitudes/rules';
import { InvalidInputError, mass, type ParameterValues } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/checks';
import { electron, GeV, muon, photon, tau } from '@qedjs/core';
import { ckmParameters } from './ckm-matrix.js';
import { once } from './once.js';
import { elementaryCharge } from './perturbative-qed.js';
import * as species from './standard-species.js';
import { standardVertices } from './standard-vertices.js';

/** From α, G_F and M_Z; or from M_W and M_Z in the complex-mass scheme, which gives both. */
function weakAngle(parameters: ParameterValues): [sin2ThetaW: number, cosThetaW: number] {
  const { alphaInverse, GF, 'mass.Z': mZ, 'mass.W': mW } = parameters;
  if (mW !== undefined) return [((mZ - mW) * (mZ + mW)) / (mZ * mZ), mW / mZ];
  // sin²θ cos²θ = πα/(√2 G_F M_Z²).
  const product = Math.PI / (alphaInverse * Math.SQRT2 * GF * mZ * mZ);
  if (!(product > 0 && product <= 1 / 4)) {
    throw new InvalidInputError(
      'No weak mixing angle fits these values of alphaInverse, GF and mass.Z: ' +
        `πα/(√2 GF mass.Z²) must lie between 0 and 1/4, but is ${product.toPrecision(3)}.`,
    );
  }
  const cos2ThetaW = 1 / 2 + Math.sqrt(1 / 4 - product);
  return [product / cos2ThetaW, Math.sqrt(cos2ThetaW)];
}

/** The couplings that follow from α, G_F, M_Z and α_s at tree level. */
function derived(parameters: ParameterValues): ParameterValues {
  const { alphaS, 'mass.Z': mZ } = parameters;
  const e = elementaryCharge(parameters);
  if (alphaS < 0) throw new InvalidInputError(`alphaS must not be negative, but is ${alphaS}.`);
  const [sin2ThetaW, cosThetaW] = weakAngle(parameters);
  const gw = e / Math.sqrt(sin2ThetaW);
  const mW = mZ * cosThetaW;
  return {
    e,
    gw,
    gs: Math.sqrt(4 * Math.PI * alphaS),
    sin2ThetaW,
    cosThetaW,
    'mass.W': mW,
    vev: (2 * mW) / gw,
  };
}

// prettier-ignore
const doublets = [
  [{ species: species.electronNeutrino }, { species: electron, mass: 'mass.e' }],
  [{ species: species.muonNeutrino }, { species: muon, mass: 'mass.mu' }],
  [{ species: species.tauNeutrino }, { species: tau, mass: 'mass.tau' }],
  [{ species: species.upQuark, mass: 'mass.u' }, { species: species.downQuark, mass: 'mass.d' }],
  [{ species: species.charmQuark, mass: 'mass.c' }, { species: species.strangeQuark, mass: 'mass.s' }],
  [{ species: species.topQuark, mass: 'mass.t', width: 'width.t' }, { species: species.bottomQuark, mass: 'mass.b' }],
] as const;

const rules = once((): FeynmanRules => ({
  name: 'Standard Model',
  interaction: 'strong and electroweak',
  parameters: {
    alphaInverse: 132.507,
    GF: { value: 1.16639e-5 / GeV ** 2, massDimension: -2 },
    alphaS: 0.118,
    'mass.Z': mass(species.zBoson),
    'mass.H': mass(species.higgs),
    'mass.e': 0,
    'mass.mu': 0,
    'mass.tau': 1.777 * GeV,
    'mass.u': 0,
    'mass.d': 0,
    'mass.s': 0,
    'mass.c': 0,
    'mass.b': mass(species.bottomQuark),
    'mass.t': mass(species.topQuark),
    'width.Z': 2.441404 * GeV,
    'width.W': 2.0476 * GeV,
    'width.H': 6.382339e-3 * GeV,
    'width.t': 1.4915 * GeV,
    ...ckmParameters,
  },
  derived,
  photon,
  particles: [
    ...doublets.flat().map((flavour) => ({ ...flavour, field: diracField })),
    { species: species.gluon, field: vectorField },
    { species: photon, field: vectorField },
    { species: species.zBoson, field: vectorField, mass: 'mass.Z', width: 'width.Z' },
    { species: species.wPlus, field: vectorField, mass: 'mass.W', width: 'width.W' },
    { species: species.higgs, field: scalarField, mass: 'mass.H', width: 'width.H' },
  ],
  vertices: standardVertices(doublets),
}));

/** The Standard Model at tree level, in unitary gauge. By default it has fixed widths and a diagonal CKM matrix. */
export class StandardModel extends FeynmanModel {
  declare private readonly standardBrand: never;

  /** @param changes - Values for parameters such as `alphaS`, `mass.t` or `width.W`. */
  constructor(changes?: ParameterValues) {
    super(rules, changes);
    refuseSurplus(
      'new StandardModel',
      arguments,
      1,
      'For values in another unit, call with(values, { unit }).',
    );
  }
}

/** The `StandardModel` with its default parameters. */
export const sm = new StandardModel();
