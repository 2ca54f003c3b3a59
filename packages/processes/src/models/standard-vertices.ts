import { type ColourTensor, SpecialUnitary } from '@qedjs/amplitudes';
import {
  type LorentzStructure,
  lorentzStructures,
  type VertexEntry,
  type VertexTerm,
} from '@qedjs/amplitudes/rules';
import { type AbstractParticleType, charge, colourStates, type ParameterValues } from '@qedjs/base';
import { antiParticle, Complex, photon } from '@qedjs/core';
import { ckmElement } from './ckm-matrix.js';
import { gluon, higgs, wMinus, wPlus, zBoson } from './standard-species.js';

// The Feynman rules of Peskin and Schroeder, with D = ∂ − igTA, in unitary gauge and without their i.

const { ffv, ffvLeft, ffvRight, ffs, vvv, vvvv12, vvvv13, vvvv14, vvs, sss } = lorentzStructures;

/** A fermion, and the name of its mass unless it has none. */
export interface Flavour {
  readonly species: AbstractParticleType;
  readonly mass?: string;
}

type Doublet = readonly [up: Flavour, down: Flavour];
type Coupling = (parameters: ParameterValues) => number;

function electroweak(
  particles: AbstractParticleType[],
  terms: [VertexTerm['coupling'], LorentzStructure][],
  colour?: ColourTensor,
): VertexEntry {
  return {
    particles,
    terms: terms.map(([coupling, lorentz]) => ({ coupling, lorentz, colour })),
    orders: { QED: particles.length - 2 },
  };
}

/** The W's coupling g/√2 to a member of one doublet and the other member of another, times V or V*. */
function mixedCoupling(member: number, own: number, other: number): VertexTerm['coupling'] {
  return (p) =>
    (member === 0 ? ckmElement(p, own, other) : ckmElement(p, other, own).conj()).mul(
      p.gw * Math.SQRT1_2,
    );
}

/** `quarks` are the doublets that mix, in the order of their generations. */
function doubletVertices(
  doublet: Doublet,
  quarks: readonly Doublet[],
  su3: SpecialUnitary,
): VertexEntry[] {
  const isQuark = quarks.includes(doublet);
  const delta = isQuark ? su3.delta() : undefined;
  return doublet.flatMap(({ species: f, mass }, member) => {
    const fBar = antiParticle(f);
    const [q, t3, w] = member === 0 ? [charge(f), 1 / 2, wPlus] : [charge(f), -1 / 2, wMinus];
    const zLeft: Coupling = (p) => (p.gw / p.cosThetaW) * (t3 - q * p.sin2ThetaW);
    const zRight: Coupling = (p) => (p.gw / p.cosThetaW) * -q * p.sin2ThetaW;
    const vertices = [
      electroweak(
        [fBar, f, zBoson],
        [
          [zLeft, ffvLeft],
          [zRight, ffvRight],
        ],
        delta,
      ),
      ...(isQuark ? quarks : [doublet]).map((other, generation) => {
        const coupling: VertexTerm['coupling'] = isQuark
          ? mixedCoupling(member, quarks.indexOf(doublet), generation)
          : ({ gw }) => gw * Math.SQRT1_2;
        return electroweak([fBar, other[1 - member].species, w], [[coupling, ffvLeft]], delta);
      }),
    ];
    if (q !== 0) vertices.unshift(electroweak([fBar, f, photon], [[({ e }) => e * q, ffv]], delta));
    if (mass) vertices.push(electroweak([fBar, f, higgs], [[(p) => -p[mass] / p.vev, ffs]], delta));
    if (!isQuark) return vertices;
    const term: VertexTerm = { coupling: ({ gs }) => gs, lorentz: ffv, colour: su3.generator() };
    return [{ particles: [fBar, f, gluon], terms: [term], orders: { QCD: 1 } }, ...vertices];
  });
}

function gluonVertices(su3: SpecialUnitary): VertexEntry[] {
  const minus: Coupling = ({ gs }) => -gs * gs;
  const plus: Coupling = ({ gs }) => gs * gs;
  const pair = (
    colour: ColourTensor,
    first: LorentzStructure,
    second: LorentzStructure,
  ): VertexTerm[] => [
    { coupling: minus, lorentz: first, colour },
    { coupling: plus, lorentz: second, colour },
  ];
  return [
    {
      particles: [gluon, gluon, gluon],
      terms: [
        {
          coupling: ({ gs }) => new Complex(0, -gs),
          lorentz: vvv,
          colour: su3.structureConstants(),
        },
      ],
      orders: { QCD: 1 },
    },
    {
      particles: [gluon, gluon, gluon, gluon],
      terms: [
        ...pair(su3.structureConstantPair([0, 1, 2, 3]), vvvv13, vvvv14),
        ...pair(su3.structureConstantPair([0, 2, 1, 3]), vvvv12, vvvv14),
        ...pair(su3.structureConstantPair([0, 3, 1, 2]), vvvv12, vvvv13),
      ],
      orders: { QCD: 2 },
    },
  ];
}

function weakBosonVertices(): VertexEntry[] {
  /** c (2 g^μν g^ρσ − g^μρ g^νσ − g^μσ g^νρ). */
  const quartic = (particles: AbstractParticleType[], c: Coupling): VertexEntry =>
    electroweak(particles, [
      [(p) => 2 * c(p), vvvv12],
      [(p) => -c(p), vvvv13],
      [(p) => -c(p), vvvv14],
    ]);
  const gz: Coupling = (p) => p.gw * p.cosThetaW;
  return [
    electroweak([wPlus, wMinus, photon], [[({ e }) => -e, vvv]]),
    electroweak([wPlus, wMinus, zBoson], [[(p) => -gz(p), vvv]]),
    quartic([wPlus, wPlus, wMinus, wMinus], ({ gw }) => gw * gw),
    quartic([wPlus, wMinus, photon, photon], ({ e }) => -e * e),
    quartic([wPlus, wMinus, photon, zBoson], (p) => -p.e * gz(p)),
    quartic([wPlus, wMinus, zBoson, zBoson], (p) => -(gz(p) ** 2)),
  ];
}

function higgsVertices(): VertexEntry[] {
  return [1, 2].flatMap((power) => {
    const h = Array.from({ length: power }, () => higgs);
    const coupling =
      (factor: number, mass: string): Coupling =>
      (p) =>
        (factor * p[mass] ** 2) / p.vev ** power;
    return [
      electroweak([wPlus, wMinus, ...h], [[coupling(2, 'mass.W'), vvs]]),
      electroweak([zBoson, zBoson, ...h], [[coupling(2, 'mass.Z'), vvs]]),
      electroweak([higgs, higgs, ...h], [[coupling(-3, 'mass.H'), sss]]),
    ];
  });
}

/** All vertices of the Standard Model, for these weak doublets. Those of the quarks mix. */
export function standardVertices(doublets: readonly Doublet[]): VertexEntry[] {
  const quarks = doublets.filter(([up]) => colourStates(up.species) > 1);
  const su3 = new SpecialUnitary(3);
  return [
    ...doublets.flatMap((doublet) => doubletVertices(doublet, quarks, su3)),
    ...gluonVertices(su3),
    ...weakBosonVertices(),
    ...higgsVertices(),
  ];
}
