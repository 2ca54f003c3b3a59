// The keys of a run card that stand for the objects of this package, so that an event file which a
// program wrote can be made again from its header.
import {
  AbstractParticleType,
  defineMethod,
  particleSymbol,
  runSettings,
  type RunSettings,
  SpeciesSet,
} from '@qedjs/base';
import { EquivalentPhotons } from './beams/equivalent-photons.js';
import { HadronBeam } from './beams/hadron-beam.js';
import { PolarizedBeam } from './beams/polarized-beam.js';
import { RadiatingBeam } from './beams/radiating-beam.js';
import { type BeamSource, speciesOf } from './beams/source.js';
import { FlavourSum } from './sums/flavour-sum.js';
import { HelicitySum } from './sums/helicity-sum.js';
import { namedAmong } from './sums/product-choices.js';

/** The keys of a source with those of a layer on top, or none if the source has none. */
function layered(source: BeamSource, key: string, own: RunSettings): RunSettings {
  const inner = source instanceof AbstractParticleType ? { [key]: '' } : runSettings(source, key);
  return key in inner ? { ...inner, ...own } : {};
}

/** `polarization1` for `beam1`. */
const ofBeam = (name: string, key: string): string => key.replace('beam', name);

defineMethod(runSettings, [HadronBeam, String], ({ source, densities }, key) =>
  layered(source, key, { pdf: densities.origin ?? densities.name }),
);
defineMethod(runSettings, [RadiatingBeam, String], ({ source, options }, key) =>
  layered(source, key, { isr: true, ...(options.photons === false && { 'isr-photons': 'off' }) }),
);
defineMethod(runSettings, [PolarizedBeam, String], ({ source, polarization }, key) =>
  layered(source, key, { [ofBeam('polarization', key)]: polarization }),
);
defineMethod(runSettings, [EquivalentPhotons, String], ({ source, maxQ }, key) =>
  layered(source, key, {
    [ofBeam('photons', key)]: `${particleSymbol(speciesOf(source))}:${maxQ}me`,
  }),
);

/** The definition of a set, unless it has the members that its name has by default. */
function definitionOf(set: AbstractParticleType): string[] {
  if (!(set instanceof SpeciesSet)) return [];
  const usual = Object.values(SpeciesSet.standard).find(
    ({ name }) => name === set.name.replace(/^p~?$/, 'j'),
  );
  const words = set.members.map((member) =>
    typeof member === 'number' ? member : particleSymbol(member),
  );
  return String(words) === String(usual?.members) ? [] : [`${set.name}=${words}`];
}

defineMethod(runSettings, [FlavourSum, String], (sum, key) => {
  const define = [...new Set([...sum.incoming, ...namedAmong(sum.outgoing)].flatMap(definitionOf))];
  return sum.options.processes?.length
    ? {}
    : { [key]: String(sum), ...(define.length > 0 && { define }) };
});
// A card splits the helicities of its polarised beams itself.
defineMethod(runSettings, [HelicitySum, String], ({ process }, key) => runSettings(process, key));
