import { Complex, gamma } from '@qedjs/core';
import {
  BetheSalpeterEquation,
  ContactPotential,
  ExchangePotential,
  HadronChannel,
} from '@qedjs/loops';

export const hadron = (mass, spin = 0, parity = 1) => ({ name: `h${mass}`, mass, spin, parity });

export const relativeError = (value, expected) =>
  value.sub(expected).abs() / Complex.from(expected).abs();

/** The g(k) that makes V = C g(k′)g(k) solvable: g² = 2E₂/(E₂ + Ē) · Λ⁴/(k² + Λ²)², with Λ = m₂. */
export function shape({ channel: { light, heavy }, energy: W, k }) {
  const k2 = k.mul(k).add(heavy.mass ** 2);
  const onShell = W.mul(W)
    .add(heavy.mass ** 2 - light.mass ** 2)
    .div(W.mul(2));
  return k2
    .sqrt()
    .mul(2)
    .div(k2.sqrt().add(onShell))
    .sqrt()
    .mul(heavy.mass ** 2)
    .div(k2);
}

/** Its loop integral I = −Λ³/(64π²W(Λ − iq)²), for Λ = 1. */
export function loop(W, q) {
  const factor = Complex.ONE.sub(Complex.I.mul(q));
  return new Complex(-1 / (64 * Math.PI ** 2)).div(factor.mul(factor).mul(W));
}

export const separable = (from, to, C) =>
  new ContactPotential({
    from,
    to,
    amplitude: (final, initial) =>
      shape(final)
        .mul(shape(initial))
        .mul(C / (4 * Math.PI)),
  });

export function solvable(C, unit = 1, options = {}) {
  const channel = new HadronChannel(hadron(0.5 * unit), hadron(unit));
  const potentials = [separable(channel, channel, C)];
  const problem = { channels: [channel], potentials, J: 0, parity: 1, ...options };
  return { channel, equation: new BetheSalpeterEquation(problem) };
}

/** The vertices of a vector meson with a spinless hadron and with one of spin 1/2. */
export const scalarCurrent = (out, into) => out.momentum.add(into.momentum).mul(Complex.I);
export const diracCurrent = (out, into) =>
  gamma().map((g) => out.uBar.mul(g).mul(into.u).mul(Complex.I));

/** πΣ and K̄N with vector exchange, in GeV. */
export function kaonNucleon(options = {}) {
  const piSigma = new HadronChannel(hadron(0.138, 0, -1), hadron(1.193, 0.5), { cutoff: 1 });
  const kaonN = new HadronChannel(hadron(0.496, 0, -1), hadron(0.939, 0.5), { cutoff: 1 });
  const exchange = (from, to, mass, flavour) =>
    new ExchangePotential({
      from,
      to,
      meson: { mass, spin: 1 },
      flavour,
      cutoff: 1.5,
      lightVertex: scalarCurrent,
      heavyVertex: diracCurrent,
    });
  const potentials = [
    exchange(piSigma, piSigma, 0.775, -50),
    exchange(kaonN, kaonN, 0.775, -50),
    exchange(kaonN, piSigma, 0.892, 15),
  ];
  const channels = [piSigma, kaonN];
  return new BetheSalpeterEquation({ channels, potentials, J: 0.5, parity: -1, ...options });
}
