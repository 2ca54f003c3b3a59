// What the settings add to two plain beams: parton densities, polarisation, radiation, equivalent
// photons, a scale and its variations. This module is loaded only for a run that has any of them.
import {
  type AbstractParticleType,
  incomingParticles,
  InvalidInputError,
  ObservableDefinition,
  pdgCode,
} from '@qedjs/base';
import { observableNamed, orChoose, parseParticles, quoted } from '@qedjs/base/internal';
import {
  antiproton,
  type BeamSource,
  EquivalentPhotons,
  Hadron,
  HadronBeam,
  HelicitySum,
  memberVariations,
  type PartonDensities,
  PolarizedBeam,
  proton,
  RadiatingBeam,
  runningCoupling,
  scaleVariations,
} from '@qedjs/beams';
import { BUILT_IN, isChargedLepton, Z_MASS } from '@qedjs/beams/internal';
import { GeV } from '@qedjs/core';
import { alphaSOf } from '@qedjs/core/internal';
import { type Beam, type SamplingOptions, type Scale, subprocesses } from '@qedjs/core/sampling';
import { atSetting, blame, SettingError } from '../spec/codecs.js';
import { parsePhotonSource, parseScale } from '../spec/collider-settings.js';
import type { RunDescription } from '../spec/settings.js';
import type { ChosenProcess } from './choose-process.js';
import type { Collider, Distributions } from './initial-state.js';
import { chooseDensities } from './parton-densities.js';

type Species = AbstractParticleType;

/** Without a hadron beam, α_s is frozen below this scale. */
const MIN_SCALE = GeV;

/** The species that the subprocesses take from one beam. */
const partonsOf = ({ process, model }: ChosenProcess, side: number): Species[] =>
  subprocesses(process, model).map((term) => incomingParticles(term.process)[side]);

/** The hadron behind each beam. A process that names none takes from protons the particles that they have. */
function hadronsOf(
  chosen: ChosenProcess,
  settings: RunDescription,
  densities: PartonDensities,
): (Species | undefined)[] {
  const species = incomingParticles(chosen.process);
  if (species.some((one) => one instanceof Hadron))
    return species.map((one) => (one instanceof Hadron ? one : undefined));
  const hadron =
    [proton, antiproton].find((one) => one.pdgCode === densities.hadron) ??
    new Hadron('hadron', densities.hadron);
  const hadrons = [settings.photons1, settings.photons2].map((photons, side) =>
    !photons && partonsOf(chosen, side).every((one) => densities.flavours.includes(pdgCode(one)))
      ? hadron
      : undefined,
  );
  if (hadrons.some(Boolean)) return hadrons;
  throw new SettingError(
    ['pdf'],
    `No incoming particle of ${chosen.spelling} is a hadron, or a parton of ${densities}.`,
  );
}

/** The lepton whose photons collide, and their maximum Q. */
function photonSourceOf(
  text: string,
  chosen: ChosenProcess,
  side: number,
): { lepton: Species; maxQ: number } {
  const { lepton: name, maxQ } = parsePhotonSource(text);
  const [lepton, ...others] = parseParticles(name, chosen.names);
  if (!lepton || others.length > 0 || !isChargedLepton(lepton))
    throw new InvalidInputError(
      `Equivalent photons come from one charged lepton, not from ${quoted(name)}.`,
    );
  if (partonsOf(chosen, side).every((one) => pdgCode(one) === 22)) return { lepton, maxQ };
  throw new InvalidInputError(
    `Particle ${side + 1} of ${chosen.spelling} is no photon. Write gamma there.`,
  );
}

function scaleOf(text: string, { plugins }: ChosenProcess): Scale {
  const isScale = (value: unknown): value is Scale =>
    value instanceof ObservableDefinition ||
    (typeof value === 'function' && !/^class\b/.test(String(value)));
  const known = parseScale(text) ?? plugins.exports.get(text);
  if (typeof known === 'number' || known === 'ht/2' || known === 'sqrt-s-hat' || isScale(known))
    return known;
  try {
    return observableNamed(text);
  } catch {
    const exported = [...plugins.exports.keys()].filter((name) =>
      isScale(plugins.exports.get(name)),
    );
    throw new InvalidInputError(
      `There is no scale ${quoted(text)}${orChoose(text, ['ht/2', 'sqrt-s-hat', ...exported])} A fixed scale is an energy, such as 173GeV.`,
    );
  }
}

/** Without a hadron beam, the model's α_s is its value at the mass of the Z, and runs from there. */
function couplingOfModel({ model }: ChosenProcess, scale: Scale): SamplingOptions['alphaS'] {
  const value = alphaSOf(model);
  if (value === 0) return undefined;
  if (typeof scale === 'number' && scale < MIN_SCALE)
    throw new InvalidInputError('α_s runs only down to a scale of 1 GeV.');
  const running = runningCoupling({ alphaS: value });
  return (at) => running(Math.max(at, MIN_SCALE));
}

function cautionsOf(
  chosen: ChosenProcess,
  { set }: RunDescription,
  hadrons: (Species | undefined)[],
  densities: PartonDensities,
): string[] {
  const [first, second] = [0, 1].map((side) => new Set(partonsOf(chosen, side)));
  const isOneWay = hadrons.every(Boolean) && [...first].some((one) => !second.has(one));
  const atZ = densities.alphaS(Z_MASS);
  return [
    isOneWay &&
      !incomingParticles(chosen.process).some((one) => one instanceof Hadron) &&
      `${chosen.spelling} takes its first parton from the first proton only. Write "p p -> …" to add the other order.`,
    set?.alphaS !== undefined &&
      Math.abs(Number(set.alphaS) / atZ - 1) > 1e-6 &&
      `With a hadron beam α_s is that of ${densities}, ${atZ.toPrecision(4)} at the mass of the Z, so alphaS = ${set.alphaS} has no effect.`,
  ].filter((caution) => caution !== false);
}

/** The beams and the scale that the settings describe. */
export async function colliderOf(
  chosen: ChosenProcess,
  settings: RunDescription,
): Promise<Collider> {
  const species = incomingParticles(chosen.process);
  const polarizations = [settings.polarization1, settings.polarization2];
  const beamKey = (
    ['pdf', 'isr', 'polarization1', 'polarization2', 'photons1', 'photons2'] as const
  ).find((key) => settings[key]);
  if (beamKey && species.length !== 2)
    throw new SettingError([beamKey], 'This needs two incoming particles.');
  const hasHadrons = settings.pdf !== undefined || species.some((one) => one instanceof Hadron);
  if (settings['pdf-variations'] && !hasHadrons)
    throw new SettingError(['pdf-variations'], 'This needs a hadron beam.');
  const { densities, set } = hasHadrons
    ? await chooseDensities(settings, chosen.plugins).catch((error) =>
        Promise.reject(blame('pdf', error)),
      )
    : {};
  const hadrons = densities ? hadronsOf(chosen, settings, densities) : [];
  const photons = [settings.photons1, settings.photons2].map((text, side) =>
    text === undefined
      ? undefined
      : atSetting(`photons${side + 1}`, () => photonSourceOf(text, chosen, side)),
  );
  const accelerated = species.map((one, side) => hadrons[side] ?? photons[side]?.lepton ?? one);
  const radiates = accelerated.map(
    (one, side) => Boolean(settings.isr) && !photons[side] && isChargedLepton(one),
  );
  if (settings.isr && !radiates.includes(true))
    throw new SettingError(
      ['isr'],
      `Only a beam of charged leptons radiates, and none collides in ${chosen.spelling}.`,
    );
  const polarized = [1, 2].filter((beam) => polarizations[beam - 1]);
  const process =
    polarized.length > 0 ? new HelicitySum(chosen.process, polarized) : chosen.process;
  for (const beam of polarized)
    atSetting(`polarization${beam}`, () => {
      if (hadrons[beam - 1]) throw new InvalidInputError('A hadron beam cannot be polarised.');
      subprocesses(process, chosen.model);
    });

  const scaleText = settings.scale ?? (densities && 'ht/2');
  if (settings['scale-variations'] && !scaleText)
    throw new SettingError(
      ['scale-variations'],
      'Without a hadron beam, give the scale that is to be varied.',
    );
  const scale =
    scaleText === undefined ? undefined : atSetting('scale', () => scaleOf(scaleText, chosen));

  function beamOf(source: BeamSource, side: number): Beam | undefined {
    const [polarization, photon] = [polarizations[side], photons[side]];
    if (hadrons[side]) return new HadronBeam(source, densities);
    if (polarization) source = new PolarizedBeam(source, polarization);
    if (photon) return new EquivalentPhotons(source, photon.maxQ);
    if (radiates[side])
      return new RadiatingBeam(source, { photons: settings['isr-photons'] !== 'off' });
    return source === accelerated[side] ? undefined : (source as Beam);
  }
  return {
    process,
    accelerated,
    isHadron: species.map((_, side) => hadrons[side] !== undefined),
    defaults: densities && { pdf: settings.pdf ?? BUILT_IN, scale: scaleText },
    fingerprints: [densities, ...(set?.members ?? [])].flatMap((one) => one?.fingerprint ?? []),
    cautions: densities ? cautionsOf(chosen, settings, hadrons, densities) : [],
    optionsFor(distributions: Distributions = []) {
      const incoming = accelerated.map((one, side) => beamOf(distributions[side] ?? one, side));
      return {
        incoming,
        scale,
        alphaS:
          densities || scale === undefined
            ? undefined
            : atSetting('scale', () => couplingOfModel(chosen, scale)),
        variations: [
          ...(settings['scale-variations'] ? scaleVariations : []),
          ...(set ? atSetting('pdf-variations', () => memberVariations(set, incoming)) : []),
        ],
      };
    },
  };
}
