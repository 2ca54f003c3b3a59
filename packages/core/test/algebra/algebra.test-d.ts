import {
  type AbstractParticleType,
  add,
  allPols,
  allSpins,
  baseState,
  getT,
  implement,
  incoming,
  minkowskiDot,
  mul,
  outgoing,
  polX,
  propagator,
  spinUp,
} from '@qedjs/base';
import { PtEtaPhiM } from '@qedjs/base/lorentz';
import {
  type AdjointBiSpinor,
  type BiSpinor,
  type Complex,
  type DiracMatrix,
  div,
  electron,
  gamma,
  MFourMomentum,
  photon,
  positron,
  type Scalar,
  SFourMomentum,
  slashed,
  type SLorentzVector,
  type SpinMatrix,
} from '@qedjs/core';
import { expectTypeOf, test } from 'vitest';

const p = new SFourMomentum(1, 0, 0, 0);
const u = baseState(electron, incoming, p, spinUp);
const uBar = baseState(electron, outgoing, p, spinUp);

test('states and propagators have the type of their species and direction', () => {
  expectTypeOf(u).toEqualTypeOf<BiSpinor>();
  expectTypeOf(uBar).toEqualTypeOf<AdjointBiSpinor>();
  expectTypeOf(baseState(positron, incoming, p, spinUp)).toEqualTypeOf<AdjointBiSpinor>();
  expectTypeOf(baseState(positron, outgoing, p, allSpins)).toEqualTypeOf<[BiSpinor, BiSpinor]>();
  expectTypeOf(baseState(electron, incoming, p)).toEqualTypeOf<[BiSpinor, BiSpinor]>();
  expectTypeOf(baseState(photon, incoming, p, polX)).toEqualTypeOf<SLorentzVector<number>>();
  expectTypeOf(propagator(electron, p)).toEqualTypeOf<DiracMatrix>();
  expectTypeOf(propagator(photon, p, 2)).toEqualTypeOf<number>();
});

test('the spin that the options name gives a state or a propagator its type', () => {
  const species = photon as AbstractParticleType;
  type Polarization = SLorentzVector<number | Complex>;
  expectTypeOf(baseState(species, incoming, p, allPols, { spin: 1 })).toEqualTypeOf<
    Polarization[]
  >();
  expectTypeOf(baseState(species, incoming, p, polX, { spin: 2 })).toEqualTypeOf<
    SLorentzVector<Polarization>
  >();
  expectTypeOf(propagator(species, p, { spin: 1 }).dot(p).dot(p)).toEqualTypeOf<Complex>();
  expectTypeOf(propagator(species, p, { spin: 1.5 }).dot(p).dot(p)).toEqualTypeOf<DiracMatrix>();
  expectTypeOf(propagator(photon, p, 2, 0.1)).toEqualTypeOf<Complex>();
});

test('a mixed operation has the family of its first operand', () => {
  const wave = p.toWave();
  expectTypeOf(slashed(wave)).toEqualTypeOf<SpinMatrix>();
  expectTypeOf(p.slash()).toEqualTypeOf<DiracMatrix>();
  expectTypeOf(minkowskiDot(wave, p)).toEqualTypeOf<Scalar>();
  expectTypeOf(minkowskiDot(p, wave)).toEqualTypeOf<Complex>();
  expectTypeOf(uBar.mul(wave.slash()).mul(u)).toEqualTypeOf<Complex>();
  expectTypeOf(uBar.toWave().mul(slashed(p)).mul(u)).toEqualTypeOf<Scalar>();
  expectTypeOf(div(1, 2)).toEqualTypeOf<number>();
});

test('products have the type of their shapes', () => {
  expectTypeOf(uBar.mul(slashed(p)).mul(u)).toEqualTypeOf<Complex>();
  expectTypeOf(u.mul(uBar)).toEqualTypeOf<DiracMatrix>();
  expectTypeOf(uBar.mul(gamma()).mul(u)).toEqualTypeOf<SLorentzVector<Complex>>();
  expectTypeOf(gamma().dot(p)).toEqualTypeOf<DiracMatrix>();
  expectTypeOf(getT(gamma())).toEqualTypeOf<DiracMatrix>();
  expectTypeOf(mul(uBar, u)).toEqualTypeOf<Complex>();
  expectTypeOf(mul(gamma(), u)).toEqualTypeOf<SLorentzVector<BiSpinor>>();
  expectTypeOf(mul(p, p)).toEqualTypeOf<number>();
  expectTypeOf(add(u, u)).toEqualTypeOf<BiSpinor>();
  expectTypeOf(add(p, p).E).toEqualTypeOf<number>();
  expectTypeOf(minkowskiDot(gamma(), p)).toEqualTypeOf<DiracMatrix>();
  expectTypeOf(minkowskiDot(p, p)).toEqualTypeOf<number>();
});

test('shapes that do not fit do not compile', () => {
  // @ts-expect-error two columns
  u.mul(u);
  // @ts-expect-error two columns
  mul(u, u);
  // @ts-expect-error a row times a row
  uBar.mul(uBar);
  // @ts-expect-error a matrix to the right of a column
  u.mul(slashed(p));
  // @ts-expect-error a matrix to the left of a row
  gamma().mul(uBar);
  // @ts-expect-error a column and a row
  u.add(uBar);
});

test('only the mutable momentum can be assigned to', () => {
  MFourMomentum.from(p).E = 2;
  // @ts-expect-error it is read-only
  p.E = 2;
});

test('a coordinate system needs its four accessors', () => {
  class Jet {
    pt = 1;
  }
  // @ts-expect-error the mass is missing
  implement(PtEtaPhiM, Jet, { pt: (jet) => jet.pt, eta: () => 0, phi: () => 0 });
});
