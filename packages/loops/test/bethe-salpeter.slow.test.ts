import { InvalidInputError } from '@qedjs/base';
import { Complex, GeV } from '@qedjs/core';
import {
  BetheSalpeterEquation,
  ContactPotential,
  cutoffFromAlpha,
  HadronChannel,
  PoleNotFoundError,
} from '@qedjs/loops';
import { describe, expect, it } from 'vitest';
import { hadron, kaonNucleon, loop, relativeError, separable, shape, solvable } from './models.js';

describe('the solvable potential', () => {
  const { channel, equation } = solvable(-1500);
  const exactT = (C, W) => {
    const k = channel.onShellMomentum(W);
    const g = shape({ channel, energy: new Complex(W), k });
    return g.mul(g).mul(C).div(loop(W, k).mul(-C).add(1));
  };

  it.each([1, GeV])('has its bound state and its T, in the unit %d', (unit) => {
    const { channel, equation } = solvable(-1500, unit, { momentumNodes: 24 });
    const pole = equation.findPole(1.4 * unit);
    expect(relativeError(pole.energy, 1.265773257399 * unit)).toBeLessThan(1e-11);
    expect(pole.energy.im).toBe(0);
    expect(pole.sheets).toEqual(['physical']);
    const [[T]] = equation.scattering(1.6 * unit).T(channel);
    expect(relativeError(T, new Complex(526.222403962, -1752.905485766))).toBeLessThan(1e-11);
  });

  it('has its T from threshold upwards, also when q falls on a node', () => {
    const odd = solvable(-1500, 1, { momentumNodes: 33 });
    for (const W of [1.5 + 1e-10, 1.51, Math.hypot(1, 0.5) + Math.SQRT2, 4]) {
      const [[T]] = odd.equation.scattering(W).T(odd.channel);
      expect(relativeError(T, exactT(-1500, W))).toBeLessThan(1e-10);
    }
  });

  it('has the cross section |T|²/(256π³W²)', () => {
    const expected = exactT(-1500, 1.6).abs2() / (256 * Math.PI ** 3 * 1.6 ** 2);
    expect(equation.scattering(1.6).crossSection(channel) / expected).toBeCloseTo(1, 11);
  });

  it('has the determinant 1 − CI on both sheets, and by default on the second above threshold', () => {
    for (const W of [
      [1.7, -0.1],
      [1.7, 0.1],
      [1.7, 0],
      [1.45, -0.05],
      [1.499, 0],
      [1.3, 0],
    ].map(([re, im]) => new Complex(re, im))) {
      const q = channel.onShellMomentum(W);
      const [physical, second] = [q, q.neg()].map((k) => loop(W, k).mul(1500).add(1));
      const on = (sheet) => equation.determinant(W, { sheets: sheet && [sheet] });
      expect(relativeError(on('physical'), physical)).toBeLessThan(1e-9);
      expect(relativeError(on('second'), second)).toBeLessThan(1e-9);
      expect(relativeError(on(undefined), W.re > 1.5 ? second : physical)).toBeLessThan(1e-9);
    }
  });

  // The pole passes through threshold at C = −96π² = −947.5.
  it.each([
    [-1000, 'physical'],
    [-948, 'physical'],
    [-947, 'second'],
    [-700, 'second'],
  ])('follows the pole of C = %d to the %s sheet', (C, sheet) => {
    const { energy, sheets } = solvable(C).equation.findPole(1.45);
    expect(sheets).toEqual([sheet]);
    const q = channel.onShellMomentum(energy).mul(sheet === 'physical' ? 1 : -1);
    expect(relativeError(loop(energy, q), 1 / C)).toBeLessThan(1e-10);
  });

  it('states an error that covers the true one', () => {
    const { energy, error } = solvable(-1500, 1, { momentumNodes: 8 }).equation.findPole(1.3);
    const actual = energy.sub(1.265773257399).abs();
    expect(error / actual).toBeGreaterThan(1);
    expect(error / actual).toBeLessThan(3);
  });

  it('finds both zeros of 1 − CI without a guess, in the pits of the map', () => {
    const poles = equation.findPoles({ re: [1.1, 1.7] });
    expect(poles.map(({ energy }) => energy.re.toFixed(10))).toEqual([
      '1.1728168500',
      '1.2657732574',
    ]);
    for (const { energy } of poles)
      expect(relativeError(loop(energy, channel.onShellMomentum(energy)), -1 / 1500)).toBeLessThan(
        1e-10,
      );
    const { values } = equation.determinantMap({ re: [1.2, 1.3], im: [-0.1, 0], points: [2, 3] });
    const W = new Complex(1.3, -0.05);
    expect(values[1][1]).toBeCloseTo(
      Math.log(loop(W, channel.onShellMomentum(W)).mul(1500).add(1).abs2()),
      10,
    );
  });

  it('reports that there is no pole, or none on the sheet asked for', () => {
    expect(() => solvable(0).equation.findPole(1.4)).toThrow(PoleNotFoundError);
    const weak = solvable(-700).equation;
    expect(() => weak.findPole(1.4, { sheets: ['physical'] })).toThrow(/left the sheets/);
    expect(weak.findPoles({ re: [1.2, 1.5], sheets: ['physical'] })).toEqual([]);
  });

  it('rescatters a production amplitude g(k) into g(q)/(1 − CI), and leaves a P wave alone', () => {
    const pWave = (pair) => pair.heavy.momentum.x.mul(shape(pair));
    const amplitude = equation.rescattering(1.6, (pair) => shape(pair).add(pWave(pair)));
    const { direct, rescattered, total } = amplitude({ channel, theta: 1, phi: 2 });
    const k = channel.onShellMomentum(1.6);
    expect(
      relativeError(
        rescattered,
        exactT(-1500, 1.6)
          .mul(loop(1.6, k))
          .div(shape({ channel, energy: new Complex(1.6), k })),
      ),
    ).toBeLessThan(1e-10);
    expect(total).toEqual(direct.add(rescattered));
  });
});

describe('coupled channels', () => {
  it('has the resonance of two separable channels', () => {
    const channels = [0.3, 0.6].map((m) => new HadronChannel(hadron(m), hadron(1)));
    const [low, high] = channels;
    const potentials = [separable(high, high, -1300), separable(low, high, 300)];
    const equation = new BetheSalpeterEquation({ channels, potentials, J: 0, parity: 1 });
    const poles = equation.findPoles({ re: [1.4, 1.58], im: [-0.1, 0], points: [5, 3] });
    expect(poles.map(({ sheets }) => sheets)).toEqual([['second', 'physical']]);
    const W = poles[0].energy;
    expect(W.im).toBeLessThan(-0.005);
    const I1 = loop(W, low.onShellMomentum(W).neg());
    const I2 = loop(W, high.onShellMomentum(W));
    expect(
      I2.mul(1300)
        .add(1)
        .sub(I1.mul(I2).mul(300 ** 2))
        .abs(),
    ).toBeLessThan(1e-10);
    expect(relativeError(equation.findPole(1.5).energy, W)).toBeLessThan(1e-12);
  });

  const equation = kaonNucleon();
  const [piSigma, kaonN] = equation.channels;

  it('is unitary and symmetric with spin and meson exchange', () => {
    for (const solution of [1.4, 1.5].map((W) => equation.scattering(W))) {
      const open = solution.openChannels;
      const S = open.map((from) => open.map((to) => solution.S(from, to)[0][0]));
      S.forEach((a, i) =>
        S.forEach((b, j) => {
          const overlap = a.reduce((sum, s, n) => sum.add(s.conj().mul(b[n])), Complex.ZERO);
          expect(overlap.sub(i === j ? 1 : 0).abs()).toBeLessThan(1e-12);
          expect(relativeError(a[j], b[i])).toBeLessThan(1e-12);
          expect(a[j].sub(i === j ? 1 : 0).abs()).toBeGreaterThan(0.1);
        }),
      );
    }
  });

  it('is stable as the nodes are doubled, within its stated error', () => {
    const [coarse, fine] = [equation, equation.refined()].map((e) => e.scattering(1.5));
    const change = coarse.S(kaonN, piSigma)[0][0].sub(fine.S(kaonN, piSigma)[0][0]).abs();
    expect(change).toBeLessThan(1e-3);
    expect(change).toBeLessThan(coarse.discretisationError());
  });

  it('obeys the optical theorem', () => {
    const solution = equation.scattering(1.5);
    const total = solution.crossSection(kaonN) + solution.crossSection(kaonN, piSigma);
    const q = kaonN.onShellMomentum(1.5).re;
    expect(total).toBeCloseTo(((2 * Math.PI) / q ** 2) * (1 - solution.S(kaonN)[0][0].re), 9);
    expect(equation.scattering(1.4).crossSection(piSigma, kaonN)).toBe(0);
  });

  it('has a determinant that is analytic on the second sheet', () => {
    const W = new Complex(1.41, -0.02);
    const slope = (h) =>
      equation
        .determinant(W.add(h))
        .sub(equation.determinant(W.sub(h)))
        .div(h);
    expect(relativeError(slope(new Complex(1e-6)), slope(new Complex(0, 1e-6)))).toBeLessThan(1e-6);
  });
});

it('converts α to a cutoff, and a beam to an energy', () => {
  expect(cutoffFromAlpha(0.5 * GeV, 2) / GeV).toBeCloseTo(0.94, 14);
  expect(cutoffFromAlpha(0.5, 2, 1)).toBeCloseTo(0.94, 14);
  const channel = new HadronChannel(hadron(12), hadron(3));
  expect(channel.energyOfBeam(4)).toBeCloseTo(Math.sqrt(17 ** 2 - 4 ** 2), 13);
  expect(channel.energyOfBeam(5, channel.heavy)).toBeCloseTo(Math.sqrt(16 ** 2 - 5 ** 2), 13);
});

describe('bad input', () => {
  const { channel, equation } = solvable(-1500);
  const other = new HadronChannel(hadron(1), hadron(1));
  const solve = (amplitude, rest = {}) =>
    new BetheSalpeterEquation({
      channels: [channel],
      potentials: [new ContactPotential({ from: channel, amplitude })],
      J: 0,
      parity: 1,
      ...rest,
    }).scattering(1.6);
  const bothWays = [separable(channel, other, 1), separable(other, channel, 1)];

  it.each([
    [/diverges.*cutoff/, () => solve(() => -1)],
    [/amplitude of ContactPotential.*NaN/, () => solve(() => NaN)],
    [/has spin 0.*spin 0.5/, () => solve(({ heavy }) => heavy.u)],
    [/No channel has a state/, () => solve(shape, { parity: -1 })],
    [/No channel has a state/, () => solve(shape, { J: 0.5 })],
    [/J must be/, () => solve(shape, { J: 0.3 })],
    [/momentumNodes.*512/, () => solve(shape, { momentumNodes: 1e6 })],
    [/not in `channels`/, () => solve(shape, { channels: [other] })],
    [/listed twice/, () => solve(shape, { channels: [channel, channel] })],
    [/one direction/, () => solve(shape, { channels: [channel, other], potentials: bothWays })],
    [/above the lowest threshold/, () => equation.scattering(1.4)],
    [/not one of the equation's/, () => equation.scattering(1.6).T(other)],
    [/Write 0.775 \* GeV/, () => cutoffFromAlpha(0.775, 2)],
    [/same unit/, () => equation.determinant(0.1)],
    [/"physical" or "second"/, () => equation.determinant(1.4, { sheets: ['third'] })],
    [/least, greatest/, () => equation.determinantMap({ re: [2, 1] })],
    [/spin of h1 must/, () => new HadronChannel(hadron(1, 2), hadron(2))],
    [/mass of h0/, () => new HadronChannel(hadron(0), hadron(2))],
    [
      /helicity of h1 is/,
      () => equation.rescattering(1.6, shape)({ channel, theta: 0, helicities: [0, 1] }),
    ],
  ])('is refused with %s', (message, action) => {
    expect(action).toThrow(InvalidInputError);
    expect(action).toThrow(message);
  });
});
