// For each law of base, a type that breaks it and no other.
import * as q from '@qedjs/base';
import {
  MockBoost,
  mockBoson,
  mockFermion,
  MockInLayout,
  MockModel,
  MockMomentum,
  MockOutLayout,
  MockParticleStateful,
  MockPhaseSpacePoint,
  MockProcess,
  mockScalar,
} from '@qedjs/base/testing';

/** An instance of a new subclass of `parent`, which implements the interface with these functions. */
function made(key, parent, functions, ...args) {
  class Broken extends parent {}
  q.implement(key, Broken, functions);
  return new Broken(...args);
}

function vector(changes) {
  class Vector {
    c = [4, 1, 2, 3];
  }
  const accessors = [...'TXYZ'].flatMap((axis, i) => [
    [`get${axis}`, (v) => v.c[i]],
    [`set${axis}`, (v, value) => (v.c[i] = value)],
  ]);
  q.registerLorentzVectorLike(Vector, { ...Object.fromEntries(accessors), ...changes });
  return new Vector();
}

function withWrongBeta() {
  const v = vector({});
  q.defineMethod(q.getBeta, [v.constructor], (v) => q.getZ(v) / q.getT(v));
  return v;
}

const map = (parent, transform, inv = (t) => t) =>
  made(q.AbstractCoordinateTransformation, parent, { transform: (_, p) => transform(p), inv });

const species = (functions) =>
  made(q.AbstractParticle, q.AbstractParticleType, {
    mass: () => 0,
    charge: () => 0,
    ...functions,
  });

const model = (functions) => made(q.ModelDefinition, MockModel, functions);
const process = (functions) => made(q.ProcessDefinition, MockProcess, functions);

export function amplitude(functions, ...sides) {
  class Broken extends MockProcess {}
  q.implement(q.CrossSectionInterface, [Broken, MockModel], functions);
  return [new Broken(...sides), new MockModel()];
}

const inLayout = (change) =>
  made(q.AbstractInPhaseSpaceLayout, MockInLayout, {
    unsafeBuildMomenta: (process, model, _, x) =>
      change(q.buildMomenta(process, model, new MockInLayout(), x)),
  });

const outLayout = (functions) => made(q.AbstractOutPhaseSpaceLayout, MockOutLayout, functions);

const building = (change, warp = (x) => x) =>
  outLayout({
    unsafeBuildMomenta: (process, model, beams, _, x) =>
      change(q.buildMomenta(process, model, beams, new MockOutLayout(), warp(x))),
  });

const truePhi = ({ process, model, incoming, outgoing }) => {
  const sides = [incoming, outgoing].map((side) => side.map((particle) => particle.momentum));
  return q.phaseSpaceFactor(new MockPhaseSpacePoint(process, model, new MockOutLayout(), ...sides));
};

const atRest = new MockMomentum(1.5, 0, 0, 0);
const { AbstractCoordinateTransformation: AnyMap } = q;

const observable = (description) => () => q.defineObservable({ name: 'broken', ...description });
let calls = 0;

/** By law: a function that makes the subject, and what the failure must say. */
export const broken = {
  'has four finite components': [() => vector({ getY: (v) => v.y }), /getY gives undefined/],
  'has all four of setT, setX, setY and setZ, or none': [
    () => vector({ setT: undefined }),
    /Without setT /,
  ],
  'reads back what each setter sets': [
    () => vector({ setZ: (v, z) => (v.c[3] = -z) }),
    /After setZ\(v, .*\), getZ gives/,
  ],
  'keeps the other components when one is set': [
    () => vector({ setT: (v, t) => v.c.splice(0, 2, t, 0) }),
    /setT also changes what getX gives/,
  ],
  'has getters that agree with its components': [withWrongBeta, /getBeta gives 0.75, but/],

  'maps a momentum to a finite momentum': [() => map(AnyMap, (p) => p.toArray()), /p\.with/],
  'leaves its argument as it was': [
    () => map(AnyMap, (p) => Object.assign(p, { px: -p.px })),
    /changed it/,
  ],
  'is undone by its inverse': [
    () => made(AnyMap, MockBoost, { inv: (boost) => boost }, 0, 0, 0.1),
    /The inverse takes/,
  ],
  'keeps Minkowski products': [
    () => map(q.AbstractLorentzTransformation, (p) => p.with(p.pz, p.px, p.py, p.E)),
    /p·q is .* before/,
  ],
  'is a boost without rotation': [
    () =>
      map(
        q.AbstractLorentzBoost,
        (p) => p.with(p.E, -p.py, p.px, p.pz),
        () => map(AnyMap, (p) => p.with(p.E, p.py, -p.px, p.pz)),
      ),
    /not symmetric/,
  ],

  'has a width of 0 or more': [() => species({ width: () => -1 }), /width gives -1/],
  'has a finite charge and a mass of 0 or more': [
    () => species({ mass: () => '1' }),
    /mass\(Broken\) must return a number/,
  ],
  'has a whole number of spin states and of colours': [
    () => species({ spinStates: () => 0.5 }),
    /0\.5/,
  ],
  'has the statistics of its spin': [() => species({ mass: () => 1 }), /Supply 1 for a scalar/],
  'is a particle or an antiparticle, and neutral if it is both': [
    () => species({ charge: () => 1, isAntiParticle: () => true }),
    /has the charge 1/,
  ],
  'can be named in a process string and in an event file': [
    () => species({ particleSymbol: () => 'dark photon' }),
    /not one word/,
  ],

  'names its interaction': [
    () => model({ fundamentalInteractionType: () => {} }),
    /returned undefined/,
  ],
  'lists species with masses and distinct symbols': [
    () => model({ modelParticles: () => [species({}), species({})] }),
    /Two species have the symbol broken/,
  ],
  'gives each parameter a value and a mass dimension': [
    () => model({ modelParameters: () => ({ g: 2 }) }),
    /massDimension } for g,/,
  ],
  'reads back a parameter from the copy in which it was set': [
    () => model({ withParameters: (model, values) => Object.assign(model, values) }),
    /must return a copy/,
  ],

  'lists species on both sides': [
    () => process({ outgoingParticles: () => [mockFermion.constructor] }),
    /write new MockParticle\(\)/,
  ],
  'gives each particle a spin setting of its kind': [
    () => process({ incomingSpinPols: () => [q.polX, q.spinUp] }),
    /incoming mock fermion needs a spin/,
  ],
  'conserves electric charge': [
    () => new MockProcess([mockScalar], [mockFermion, mockFermion]),
    /0 before and -2 after/,
  ],
  'can conserve angular momentum': [
    () => new MockProcess([mockScalar], [mockBoson, species({ isFermion: () => true })]),
    /1 fermion,/,
  ],

  'has a direction, a species and a finite momentum': [
    () => new MockParticleStateful(q.incoming, mockFermion, atRest.mul(NaN)),
    /momentum gives \(NaN/,
  ],
  'holds the particles of its process': [
    () => new MockPhaseSpacePoint(new MockProcess(), new MockModel(), new MockInLayout(), [atRest]),
    /its process has \[mock fermion, mock boson\]/,
  ],

  'builds one momentum per incoming particle': [
    () => inLayout((p) => [...p, atRest]),
    /a list of 2 incoming four-momenta, but returned a list of 3/,
  ],
  'puts colliding particles on shell': [
    () => inLayout((p) => p.toReversed()),
    /p² = 0.49, but m² = 2.25/,
  ],
  'has a range for each coordinate': [
    () => outLayout({ coordinateRanges: () => [[0, 1]] }),
    /a list of 2 pairs/,
  ],
  'builds one momentum per outgoing particle': [
    () => building((p) => p.map((one) => one.mul(NaN))),
    /NaN/,
  ],
  'puts the outgoing particles on shell': [() => building((p) => p.toReversed()), /Particle 1 has/],
  'conserves four-momentum': [
    () => building(([a, b]) => [a, b.with(b.E, b.py, b.px, b.pz)]),
    /The total is .* before/,
  ],
  'has a finite phase-space factor of 0 or more': [
    () => outLayout({ phaseSpaceFactor: () => -1 }),
    /gives -1/,
  ],
  'gives each point the coordinates that build it': [
    () => outLayout({ layoutCoordinates: () => [0.5, 0.5] }),
    /build .* instead/,
  ],
  'integrates to the volume of phase space': [
    () => outLayout({ phaseSpaceFactor: (point) => 1.001 * truePhi(point) }),
    /1.001 times the volume/,
  ],
  // Even in θ, but weighted as if it were even in cos θ.
  'weights all parts of phase space alike': [
    () =>
      building(
        (p) => p,
        ([u, v]) => [(1 + Math.cos(Math.PI * u)) / 2, v],
      ),
    /the mean p[xyz]² of particle/,
  ],

  'gives one finite amplitude per spin combination': [
    () => amplitude({ matrixElement: () => [1] }),
    /1 amplitude for 8 spin combinations/,
  ],
  'has a finite Σ|M|² of 0 or more': [
    () => amplitude({ squaredMatrixElement: () => -1 }),
    /gives -1/,
  ],
  'has a positive flux and averaging norm': [
    () => amplitude({ averagingNorm: () => 0 }),
    /averagingNorm gives 0/,
  ],
  'is Lorentz invariant when all spins are summed': [
    () => amplitude({ matrixElement: (point) => Array(8).fill(q.momenta(point)[2].E) }),
    /after the boosts/,
  ],
  'is symmetric in identical final particles': [
    () =>
      amplitude(
        { matrixElement: (point) => [q.momenta(point)[0].dot(q.momenta(point)[2])] },
        [mockScalar, mockScalar],
        [mockScalar, mockScalar],
      ),
    /particles 1 and 2 change places/,
  ],
  'has a squaredMatrixElement that agrees with its amplitudes': [
    () => amplitude({ squaredMatrixElement: () => 2 }),
    /It gives 2, but Σ\|M\|², not averaged, is 8/,
  ],
  'gives the same in a batch as point by point': [
    () =>
      amplitude({ squaredMatrixElementBatch: () => (_, values, n) => values.fill(8, 0, n & ~1) }),
    /has 0 in a batch and 8 alone/,
  ],
  'has a total that is the integral of its differential probability': [
    () => amplitude({ totalProbability: () => 1 }),
    /totalProbability gives 1, but the integral is/,
  ],
  'gives a number within its range': [
    observable({ range: [-1, 0], value: ([p]) => p.E }),
    /range is from -1 to 0/,
  ],
  'depends on the momenta alone, and leaves them unchanged': [
    observable({ value: () => calls++ }),
    /and then/,
  ],
  'does not depend on the order of its particles': [
    observable({ particles: 2, symmetric: true, value: ([p, k]) => p.E / k.E }),
    /particles 1 and 2 exchanged/,
  ],
  'has its stated dimension': [
    observable({ dimension: 'energy', value: ([p]) => p.E ** 2 }),
    /power 2 of the energy/,
  ],
  'implies only ranges that hold': [
    observable({ value: ([p]) => p.E, implies: (min) => [{ on: 'pt', min }] }),
    /but there are momenta with/,
  ],
};
