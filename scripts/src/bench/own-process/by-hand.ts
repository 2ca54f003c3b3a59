// Larger processes, written as one would on paper and without regard for speed.
import { FeynmanModel } from '@qedjs/amplitudes';
import {
  type AbstractFourMomentum,
  type AbstractParticleType,
  allPols,
  allSpins,
  baseState,
  CrossSectionInterface,
  implement,
  incoming,
  modelOf,
  momenta,
  outgoing,
  ProcessDefinition,
  processOf,
  propagator,
  width,
} from '@qedjs/base';
import { antiMuon, type Complex, DiracMatrix, electron, gamma, gamma5 } from '@qedjs/core';
import { muon, photon, positron, slashed } from '@qedjs/core';
import { higgs, wPlus, zBoson } from '@qedjs/processes';

/** The couplings of a charged lepton to the photon and the Z, and of the Z to the Higgs boson. */
function couplings(model: FeynmanModel): { e: number; toZ: DiracMatrix; toHiggs: number } {
  const { e } = model.parameters;
  const cos = model.massOf(wPlus) / model.massOf(zBoson);
  const sin2 = 1 - cos * cos;
  const g = e / (Math.sqrt(sin2) * cos);
  const toZ = gamma5()
    .add(4 * sin2 - 1)
    .mul(g / 4);
  return { e, toZ, toHiggs: g * model.massOf(zBoson) };
}

const permutations = <T>(items: readonly T[]): T[][] =>
  items.length <= 1
    ? [[...items]]
    : items.flatMap((item, i) =>
        permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]),
      );

/** e⁻e⁺ to photons and at most one Z, all on the electron's line. */
export class Radiation extends ProcessDefinition {
  constructor(readonly bosons: readonly AbstractParticleType[]) {
    super();
  }
}

implement(ProcessDefinition, Radiation, {
  incomingParticles: () => [electron, positron],
  outgoingParticles: ({ bosons }) => bosons,
});

implement(CrossSectionInterface, [Radiation, FeynmanModel], {
  matrixElement(point) {
    const model = modelOf(point);
    const [p, q, ...ks] = momenta(point);
    const us = baseState(electron, incoming, p, allSpins, model);
    const vBars = baseState(positron, incoming, q, allSpins, model);
    const choices = processOf(point).bosons.reduce<[DiracMatrix, AbstractFourMomentum][][]>(
      (lists, boson, i) => {
        const coupling =
          boson === zBoson ? couplings(model).toZ : DiracMatrix.ONE.mul(model.parameters.e);
        return baseState(boson, outgoing, ks[i], allPols, { model, spin: 1 }).flatMap((epsilon) => {
          const vertex = slashed(epsilon).mul(coupling);
          return lists.map((list): typeof list => [...list, [vertex, ks[i]]]);
        });
      },
      [[]],
    );
    return choices.flatMap((vertices) => {
      const diagrams = permutations(vertices).map(([[first, k], ...others]) => {
        let [chain, flow] = [first, p.sub(k)];
        for (const [vertex, emitted] of others) {
          chain = vertex.mul(propagator(electron, flow, model)).mul(chain);
          flow = flow.sub(emitted);
        }
        return chain;
      });
      const sum = diagrams.reduce((a, b) => a.add(b));
      return vBars.flatMap((vBar) => us.map((u) => vBar.mul(sum).mul(u)));
    });
  },
});

/** e⁻e⁺ → μ⁻μ⁺H, through ZH. */
export class HiggsStrahlung extends ProcessDefinition {}

implement(ProcessDefinition, HiggsStrahlung, {
  incomingParticles: () => [electron, positron],
  outgoingParticles: () => [muon, antiMuon, higgs],
});

implement(CrossSectionInterface, [HiggsStrahlung, FeynmanModel], {
  matrixElement(point) {
    const model = modelOf(point);
    const { toZ, toHiggs } = couplings(model);
    const [p, q, k1, k2] = momenta(point);
    const [before, after] = [p.add(q), k1.add(k2)].map((k) =>
      propagator(zBoson, k, { model, spin: 1, width: width(zBoson, model) }),
    );
    const vertex = gamma().mul(toZ);
    const entering = baseState(positron, incoming, q, allSpins, model).flatMap((vBar) =>
      baseState(electron, incoming, p, allSpins, model).map((u) =>
        before.dot(vBar.mul(vertex).mul(u)),
      ),
    );
    const leaving = baseState(antiMuon, outgoing, k2, allSpins, model).flatMap((v) =>
      baseState(muon, outgoing, k1, allSpins, model).map((uBar) =>
        after.dot(uBar.mul(vertex).mul(v)),
      ),
    );
    return leaving.flatMap((b) => entering.map((a): Complex => a.dot(b).mul(toHiggs)));
  },
});

/** e⁻e⁺ → μ⁻μ⁺Z: the Z leaves either line, and a photon or a Z joins the two. */
export class MuonsAndZ extends ProcessDefinition {}

implement(ProcessDefinition, MuonsAndZ, {
  incomingParticles: () => [electron, positron],
  outgoingParticles: () => [muon, antiMuon, zBoson],
});

implement(CrossSectionInterface, [MuonsAndZ, FeynmanModel], {
  matrixElement(point) {
    const model = modelOf(point);
    const { e, toZ } = couplings(model);
    const [p, q, k1, k2, k] = momenta(point);
    const us = baseState(electron, incoming, p, allSpins, model);
    const vBars = baseState(positron, incoming, q, allSpins, model);
    const uBars = baseState(muon, outgoing, k1, allSpins, model);
    const vs = baseState(antiMuon, outgoing, k2, allSpins, model);
    const exchanges = [
      { boson: photon, vertex: gamma().mul(e) },
      { boson: zBoson, vertex: gamma().mul(toZ) },
    ].map(({ boson, vertex }) => {
      const [early, late] = [k1.add(k2), p.add(q)].map((one) =>
        propagator(boson, one, { model, spin: 1 }),
      );
      return { vertex, early, late };
    });
    const [Se1, Se2] = [p.sub(k), k.sub(q)].map((one) => propagator(electron, one, model));
    const [Sm1, Sm2] = [k1.add(k), k2.add(k).neg()].map((one) => propagator(muon, one, model));
    const amplitudes = [];
    for (const epsilon of baseState(zBoson, outgoing, k, allPols, { model, spin: 1 })) {
      const Z = slashed(epsilon).mul(toZ);
      for (const v of vs) {
        for (const uBar of uBars) {
          for (const vBar of vBars) {
            for (const u of us) {
              const terms = exchanges.map(({ vertex, early, late }) => {
                const [electrons, muons] = [vBar.mul(vertex).mul(u), uBar.mul(vertex).mul(v)];
                const offElectron = vertex.mul(Se1.mul(Z)).add(Z.mul(Se2).mul(vertex));
                const offMuon = Z.mul(Sm1)
                  .mul(vertex)
                  .add(vertex.mul(Sm2.mul(Z)));
                return vBar
                  .mul(offElectron)
                  .mul(u)
                  .dot(early.dot(muons))
                  .add(uBar.mul(offMuon).mul(v).dot(late.dot(electrons)));
              });
              amplitudes.push(terms[0].add(terms[1]));
            }
          }
        }
      }
    }
    return amplitudes;
  },
});
