import { defineModel, FeynmanModel } from '@qedjs/amplitudes';
import { describe, expect, test } from 'vitest';
import { processIn, Reaction, table } from '../strangers.js';
import { resonanceModel, totalAt } from './support.js';

function withTerm(change) {
  const [vertex] = table.vertices;
  const model = new FeynmanModel({
    ...table,
    vertices: [{ ...vertex, terms: [{ ...vertex.terms[0], ...change }] }],
  });
  totalAt(processIn(model, 'e- gamma -> e- gamma'), model, 3);
}

function withResonance(rules) {
  const { model, resonance, pair } = resonanceModel(0, { width: 0.1, ...rules });
  totalAt(new Reaction(rules.states ? [resonance] : pair, pair), model, 1.6);
}

describe.each([
  ['a promise', async () => 1],
  ['undefined', () => undefined],
  ['the string 1', () => '1'],
])('a function of a model that returns %s', (kind, f) => {
  test.each([
    ['coupling of the vertex e+ e- gamma', () => withTerm({ coupling: f })],
    ['Lorentz structure of the vertex e+ e- gamma', () => withTerm({ lorentz: f })],
    ['runningWidth of R', () => withResonance({ runningWidth: f })],
    ['states of R', () => withResonance({ states: f })],
    ['derived of the model m', () => defineModel({ name: 'm', vertices: [], derived: f })],
  ])('is named: %s', (subject, work) => {
    expect(work).toThrow(`${subject} must return`);
    expect(work).toThrow(`but returned ${kind}`);
  });
});
