import { expectTypeOf, test } from 'vitest';
import * as q from '@qedjs/base';

class Axion extends q.AbstractParticleType {}
class Theory extends q.AbstractModelDefinition {}
class Decay extends q.AbstractProcessDefinition {}
class Layout extends q.AbstractOutPhaseSpaceLayout {}
class Foreign {
  readonly e = 1;
}
declare const axion: Axion;
declare const p: q.AbstractFourMomentum;

test('a method with its types swapped does not compile', () => {
  // @ts-expect-error The species comes first.
  q.defineMethod(q.mass, [Theory, Axion], () => 1);
  // @ts-expect-error The same holds here.
  q.refineMethod(q.mass, [Theory, Axion], () => 1);
  // @ts-expect-error The process comes first.
  q.defineMethod(q.averagingNorm, [Theory, Decay], () => 1);
  // @ts-expect-error The layout comes last.
  q.defineMethod(q.coordinateRanges, [Layout, Decay, Theory], () => []);
  // @ts-expect-error It takes a point.
  q.defineMethod(q.incidentFlux, [Decay], () => 1);
});

test('nor does one with too many or too few arguments', () => {
  // @ts-expect-error There is no third argument.
  q.defineMethod(q.mass, [Axion, Theory, Number], () => 1);
  // @ts-expect-error A charge does not depend on the model.
  q.defineMethod(q.charge, [Axion, Theory], () => 1);
  // @ts-expect-error The model is missing.
  q.defineMethod(q.phaseSpaceChannels, [Decay], () => []);
  // @ts-expect-error The signature has no model.
  q.defineMethod(q.mass, [Axion], (_axion: Axion, _model: Theory) => 1);
  // @ts-expect-error Your own function takes one argument.
  q.defineMethod(q.generic<(x: number) => number>('f'), [Number, Number], () => 1);
});

test('nor an interface for a class of another kind', () => {
  const hooks = { incomingParticles: () => [], outgoingParticles: () => [] };
  q.implement(q.ProcessDefinition, Decay, hooks);
  // @ts-expect-error An axion is no process.
  q.implement(q.ProcessDefinition, Axion, hooks);
  // @ts-expect-error A model is no particle.
  q.implement(q.AbstractParticleType, Theory, { mass: () => 1, charge: () => 0 });
});

test('nor the kinematics of what is no vector', () => {
  // @ts-expect-error mass(axion) is meant.
  q.getMass(axion);
  // @ts-expect-error The same for a component.
  q.getE(axion);
  // @ts-expect-error A model has no direction.
  q.openingAngle(p, new Theory());
});

test('nor swapped arguments of baseState', () => {
  q.baseState(axion, q.incoming, p, q.polX);
  q.baseState(
    // @ts-expect-error The error stands at the misplaced argument.
    q.incoming,
    axion,
    p,
  );
  q.baseState(
    axion,
    q.incoming,
    // @ts-expect-error The same holds here.
    q.polX,
    p,
  );
});

test('methods that can be right compile', () => {
  q.defineMethod(q.mass, [Axion], () => 1);
  q.defineMethod(q.mass, [q.AbstractParticle, Theory], () => 1);
  q.defineMethod(q.mass, [q.union(Axion, Foreign), q.Any], () => 1);
  q.defineMethod(q.mass, [Foreign], (foreign) => foreign.e);
  q.defineMethod(q.mass, [Axion, q.rest(Theory)], () => 1);
  q.defineMethod(q.coordinateRanges, [Decay, q.rest(q.Any)], () => []);
  q.defineMethod(q.mass, [Axion, Theory, q.rest(q.Any)], () => 1);
  q.defineMethod(q.mass, [q.statefulOf(q.Incoming), q.Nothing], () => 1);
  q.defineMethod(q.incidentFlux, [q.pointOf(Decay, Theory)], () => 1);
  q.defineMethod(q.momentum, [q.AbstractParticleStateful], () => p);
  q.defineMethod(q.momentum, [q.AbstractPhaseSpacePoint, q.Incoming, Number], () => p);
  q.defineMethod(q.getMass, [Foreign], (foreign) => foreign.e);
  q.defineMethod(q.mul, [Theory, Axion, Decay], () => 1);
  q.defineMethod(q.generic('untyped'), [Theory, Axion], () => 1);
  expectTypeOf(q.getMass(new Foreign())).toEqualTypeOf<number>();
  expectTypeOf(q.getMass({} as object)).toEqualTypeOf<number>();
  expectTypeOf(q.getMass([1, 0, 0, 0])).toEqualTypeOf<number>();
  expectTypeOf(q.getMass({} as Record<string, number>)).toEqualTypeOf<number>();
});

test('and so does generic code', () => {
  function forClass<T extends Axion, C extends q.Class>(type: new () => T, other: C, any: q.Class) {
    q.defineMethod(q.mass, [type], () => 1);
    q.defineMethod(q.mass, [other, any], () => 1);
    q.defineMethod(q.generic<(value: T) => number>('f'), [type], () => 1);
    q.implement(q.AbstractParticleType, type, { mass: () => 1, charge: () => 0 });
    q.implement(q.AbstractParticleType, any, { mass: () => 1, charge: () => 0 });
  }
  function forSignature<S extends q.Signature>(signature: S, list: q.Signature) {
    q.defineMethod(q.mass, signature, () => 1);
    q.defineMethod(q.mass, list, () => 1);
    q.defineMethod(q.mass, [Axion, ...list], () => 1);
  }
  function forFunction<F>(f: q.GenericFunction<F> & q.GenericFunction) {
    q.refineMethod(f, [Axion, Theory], (() => 1) as never);
  }
  function forVector<V extends object>(v: V) {
    return q.getMass(v);
  }
  expectTypeOf([forClass, forSignature, forFunction, forVector]).not.toBeNever();
});
