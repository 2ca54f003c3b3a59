// The conformance laws of fields and pulses.
import { AbstractFourMomentum, defineLaws, isNearlyOnShell, methods, which } from '@qedjs/base';
import type { Complex } from '@qedjs/core';
import { AbstractBackgroundField, referenceMomentum } from './background-field.js';
import { effectiveDomain } from './effective-domain.js';
import { AbstractPulsedPlaneWaveField, envelopeSpectrum, unsafeEnvelope } from './pulse.js';
import './spectrum.js';

type Pulse = AbstractPulsedPlaneWaveField;

/** The default method of `envelopeSpectrum`, whatever the pulse supplies. */
function byQuadrature(pulse: Pulse, l: number): Complex {
  const [general] = methods(envelopeSpectrum).filter(
    ({ signature }) => signature[0] === AbstractPulsedPlaneWaveField,
  );
  return general.implementation(pulse, l) as Complex;
}

defineLaws<[AbstractBackgroundField]>(AbstractBackgroundField, [
  {
    name: 'has a light-like wave vector of positive frequency',
    check(trial, field) {
      const k = referenceMomentum(field);
      if (!(k instanceof AbstractFourMomentum && k.E > 0 && isNearlyOnShell(k)))
        trial.fail(`referenceMomentum gives ${k}.`);
    },
  },
]);

defineLaws<[Pulse]>(AbstractPulsedPlaneWaveField, [
  {
    name: 'has a domain and a length, and an envelope that falls off',
    essential: true,
    check(trial, pulse) {
      const open = effectiveDomain(pulse, 1e-3).find((end) => !Number.isFinite(end));
      if (open) trial.fail(`Towards φ = ${open} the envelope stays above 0.001 of its peak.`);
    },
  },
  {
    name: 'has a finite envelope',
    repeated: true,
    essential: true,
    check(trial, pulse) {
      const [from, to] = effectiveDomain(pulse, 1e-3);
      // The middle is where a formula such as sin φ/φ breaks.
      for (const phase of [trial.uniform(from, to), Math.max(from, Math.min(to, 0))]) {
        const g = unsafeEnvelope(pulse, trial.given('φ', phase));
        if (!Number.isFinite(g)) trial.fail(`unsafeEnvelope gives ${g}.`);
      }
    },
  },
  {
    name: 'has a spectrum that is the Fourier transform of its envelope',
    appliesTo: (pulse) =>
      which(envelopeSpectrum, pulse, 0).signature[0] !== AbstractPulsedPlaneWaveField,
    check(trial, pulse) {
      const [from, to] = effectiveDomain(pulse, 0.1);
      const frequencies = Array.from({ length: trial.samples }, (_, i) =>
        i === 0 ? 0 : trial.uniform(-20, 20) / (to - from),
      );
      const expected = frequencies.map((l) => byQuadrature(pulse, l));
      const peak = Math.max(...expected.map((G) => G.abs()));
      for (const [i, l] of frequencies.entries()) {
        const found = envelopeSpectrum(pulse, trial.given('l', l));
        if (!(expected[i].sub(found).abs() <= 1e-6 * peak))
          trial.fail(`envelopeSpectrum gives ${found}, but ∫ g e^(ilφ) dφ is ${expected[i]}.`);
      }
    },
  },
]);
