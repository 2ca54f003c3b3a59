import { defineModel, defineParticle } from '@qedjs/amplitudes';
import { AbstractParticle, implement, incoming, spin, spinStates, width } from '@qedjs/base';
import {
  Boson,
  electron,
  Fermion,
  GeV,
  ParticleStateful,
  photon,
  SFourMomentum,
} from '@qedjs/core';
import { gluon, higgs, qed, sm, topQuark, wMinus, zBoson } from '@qedjs/processes';
import { describe, expect, it } from 'vitest';

describe('spin and width', () => {
  it('are known for the built-in species', () => {
    const species = [electron, photon, gluon, higgs, zBoson, topQuark];
    expect(species.map((one) => spin(one))).toEqual([0.5, 1, 1, 0, 1, 0.5]);
    expect(width(electron, qed)).toBe(0);
    expect(width(wMinus, sm.with({ 'width.W': 3 * GeV }))).toBe(3 * GeV);
  });

  it('follow a defined particle into its model', () => {
    const delta = defineParticle({
      symbol: 'Delta',
      spin: 3 / 2,
      mass: 1.2 * GeV,
      width: 0.1 * GeV,
    });
    const model = defineModel({ name: 'one baryon', particles: [delta], vertices: [] });
    expect([spin(delta.anti), width(delta.anti)]).toEqual([1.5, 0.1 * GeV]);
    const stateful = new ParticleStateful(incoming, delta, new SFourMomentum(1.2 * GeV, 0, 0, 0));
    expect(width(stateful, model.with({ 'width.Delta': 5 }))).toBe(5);
    expect(spin(stateful)).toBe(1.5);
  });

  it('needs only one of spin and spinStates', () => {
    class Tensor extends Boson {}
    class Graviton extends Boson {}
    class Vector extends Boson {}
    class Heavy extends Fermion {}
    implement(AbstractParticle, Tensor, { mass: () => 1, charge: () => 0, spin: () => 2 });
    implement(AbstractParticle, Graviton, { mass: () => 0, charge: () => 0, spin: () => 2 });
    implement(AbstractParticle, Vector, { mass: () => 1, charge: () => 0, spinStates: () => 3 });
    implement(AbstractParticle, Heavy, { mass: () => 1, charge: () => 0 });
    expect([spinStates(new Tensor()), spinStates(new Graviton())]).toEqual([5, 2]);
    expect([spin(new Vector()), spin(new Heavy())]).toEqual([1, 0.5]);
  });
});
