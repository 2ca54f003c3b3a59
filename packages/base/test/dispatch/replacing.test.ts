import * as q from '@qedjs/base';
import { MockModel, MockOutLayout, MockPhaseSpacePoint, MockProcess } from '@qedjs/base/testing';
import { mockBoson, mockFermion } from '@qedjs/base/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => void warn.mockClear());

describe('replacing a method', () => {
  test('warns, and is undone step by step, even in compiled calls', () => {
    const f = q.generic('f');
    const hot = () => Array.from({ length: 200 }, () => f(1)).at(-1);
    q.defineMethod(f, [q.Any], () => 'any');
    q.defineMethod(f, [Number], () => 'first');
    expect(warn).not.toHaveBeenCalled();
    q.defineMethod(f, [Number], () => 'second');
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('f(Number) is replaced'));
    q.refineMethod(f, [Number], (next, x) => `${next(x)}, refined`);
    expect(warn).toHaveBeenCalledOnce();
    for (const result of ['second, refined', 'second', 'first']) {
      expect(hot()).toBe(result);
      q.removeMethod(f, [Number]);
    }
    expect(hot()).toBe('any');
    expect(() => q.removeMethod(f, [Number])).toThrow('There is no method f(Number)');
  });

  test('drops the shortcuts of the old one, and undoing brings them back', () => {
    class Own extends MockProcess {}
    const sides = [mockFermion, mockBoson];
    const point = new MockPhaseSpacePoint(
      new Own(sides, sides),
      new MockModel(),
      new MockOutLayout(),
      [],
    );
    const amplitudes = (value) => () => Array(16).fill(value);
    const shortcut = () => () => {};
    q.implement(q.CrossSectionInterface, [Own, MockModel], {
      squaredMatrixElementBatch: shortcut,
      matrixElement: amplitudes(1),
    });
    const batch = () => q.which(q.squaredMatrixElementBatch, point).implementation;
    expect([batch(), warn.mock.calls]).toEqual([shortcut, []]);

    q.defineMethod(q.matrixElement, [q.pointOf(Own, MockModel)], amplitudes(2));
    expect(batch()).not.toBe(shortcut);
    expect([q.squaredMatrixElement(point), warn.mock.calls.length]).toEqual([64, 1]);
    q.removeMethod(q.matrixElement, [q.pointOf(Own, MockModel)]);
    expect([q.squaredMatrixElement(point), batch()]).toEqual([16, shortcut]);
  });
});

describe('a method that the library would never call', () => {
  class Species extends q.AbstractParticleType {}
  class Process extends q.AbstractProcessDefinition {}
  class Layout extends q.AbstractOutPhaseSpaceLayout {}

  test.each([
    [q.mass, [MockModel, Species]],
    [q.mass, [Species, MockModel, Number]],
    [q.mass, []],
    [q.charge, [Species, MockModel]],
    [q.isVacuum, [Process]],
    [q.matrixElement, [Process, MockModel]],
    [q.phaseSpaceChannels, [Process]],
    [q.phaseSpaceDimension, [Layout, Process, MockModel]],
  ])('is refused when it is defined (%#)', (f, signature) => {
    const before = q.methods(f);
    expect(() => q.defineMethod(f, signature, () => 1)).toThrow('would never be used');
    expect(() => q.refineMethod(f, signature, () => 1)).toThrow('would never be used');
    expect(q.methods(f)).toEqual(before);
  });

  test('is told from one for a type of your own', () => {
    class Nucleus {}
    q.defineMethod(q.mass, [Nucleus, Number], (_, excitation) => 5 + excitation);
    q.defineMethod(q.mass, [Species, q.rest(MockModel)], () => 3);
    expect([q.mass(new Nucleus(), 1), q.mass(new Species())]).toEqual([6, 3]);
  });
});
