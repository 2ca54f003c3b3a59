// Each limit of docs/limits.md from both sides, on the model that has a closed form.
import { BetheSalpeterEquation, HadronChannel } from '@qedjs/loops';
import { expect, test } from 'vitest';
import { hadron, loop, solvable } from './models.js';

// This strength binds at W = 1.3.
const C = 1 / loop(1.3, solvable(1).channel.onShellMomentum(1.3)).re;
const equation = (options) =>
  solvable(C, 1, { momentumNodes: 12, angleNodes: 4, ...options }).equation;

test('at the highest J, an S-wave potential has no effect', () => {
  expect(equation({ J: 20, angleNodes: undefined }).determinant(1.3).sub(1).abs()).toBeLessThan(
    1e-9,
  );
  expect(() => equation({ J: 21 })).toThrow(/from 0 to 20/);
});

test('the most nodes find the bound state, and give the same rescattering', () => {
  expect(equation({ angleNodes: 512 }).determinant(1.3).abs()).toBeLessThan(1e-4);
  for (const key of ['momentumNodes', 'angleNodes'])
    expect(() => equation({ [key]: 513 })).toThrow(/from 4 to 512/);
  const coarse = equation({ momentumNodes: 4 });
  const total = (azimuthNodes) =>
    coarse.rescattering(1.7, () => 1, { azimuthNodes })({
      channel: coarse.channels[0],
      theta: 1,
      phi: 0,
    }).total;
  expect(total(512).sub(total(6)).abs()).toBeLessThan(1e-12);
  expect(() => total(513)).toThrow(/to 512/);
});

test('the number of unknowns has a limit, which four states with the most nodes reach', () => {
  const channels = (count) =>
    Array.from({ length: count }, () => new HadronChannel(hadron(0.5), hadron(1)));
  const build = (count, momentumNodes) => () =>
    new BetheSalpeterEquation({
      channels: channels(count),
      potentials: [],
      J: 0,
      parity: 1,
      momentumNodes,
    });
  expect(build(4, 512)).not.toThrow();
  expect(build(5, 410)).toThrow(/limit of 2048 unknowns/);
});

test('a determinant map has up to 1000 points along a side', () => {
  const map = (points) =>
    equation({ momentumNodes: 4 }).determinantMap({ re: [1.1, 1.4], points: [points, 2] });
  expect(map(1000).values).toHaveLength(1000);
  expect(() => map(1001)).toThrow(/from 2 to 1000/);
});
