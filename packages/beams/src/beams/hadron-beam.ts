import {
  type AbstractParticleType,
  defineMethod,
  implement,
  InvalidInputError,
  pdgCode,
  SpeciesSet,
} from '@qedjs/base';
import { AbstractBeam, type BeamMap, type BeamSetting, naturalBeam } from '@qedjs/core/sampling';
import { builtInPdf } from '../built-in/built-in-pdf.js';
import { PartonDensities, PROTON } from '../densities/parton-densities.js';
import { type BeamSource, logarithmicMap, mapOf, speciesOf, withFraction } from './source.js';

/** Smaller fractions of the momentum are left out. At 100 TeV they have less than 10 keV. */
const MIN_FRACTION = 1e-10;

/** A hadron in a collision, as the set of the partons that are taken from it. It counts as massless. */
export class Hadron extends SpeciesSet {
  /** @param partons - Species or PDG codes; by default g, u, d, s, c and their antiquarks. */
  constructor(
    name: string,
    /** Its own PDG code. */
    readonly pdgCode: number,
    partons: readonly (AbstractParticleType | number)[] = [SpeciesSet.standard.j],
  ) {
    super(name, partons);
  }
}

/** The proton, `p`. */
export const proton = new Hadron('p', PROTON);
/** The antiproton, `p~`. */
export const antiproton = new Hadron('p~', -PROTON);

/** A beam of hadrons, of which one parton collides. α_s is that of its densities. */
export class HadronBeam extends AbstractBeam {
  /** The densities of the hadron, or of its antiparticle. */
  readonly densities: PartonDensities;

  /** @param densities - By default the built-in densities of the proton. */
  constructor(
    /** A `Hadron`, or a distribution of one. */
    readonly source: BeamSource,
    densities: PartonDensities = builtInPdf(),
  ) {
    super();
    if (!(densities instanceof PartonDensities))
      throw new InvalidInputError(
        `A hadron beam takes PartonDensities, as "await loadPdf(name)" gives them, not ${densities}.`,
      );
    if (Math.abs(pdgCode(speciesOf(source))) !== Math.abs(densities.hadron))
      throw new InvalidInputError(
        `${densities} describes the hadron with the code ${densities.hadron}, not ${speciesOf(source)}.`,
      );
    this.densities = densities;
  }

  /** Its hadron and its densities. */
  override toString(): string {
    return `${this.source} with the densities ${this.densities}`;
  }
}

/** The code under which the densities list a parton of the beam, and the reverse. */
function codeInDensities({ source, densities }: HadronBeam, code: number): number {
  const isConjugate = pdgCode(speciesOf(source)) !== densities.hadron;
  return isConjugate && ![21, 22, 23, 25].includes(code) ? -code : code;
}

function hadronMap(beam: HadronBeam, setting: BeamSetting): BeamMap {
  const { source, densities } = beam;
  const codes = setting.partons.map(({ species }) => codeInDensities(beam, pdgCode(species)));
  const partons = [{ species: speciesOf(source), spin: setting.partons[0].spin }];
  const inner = mapOf(source, { ...setting, partons, mass: 0 });
  if (setting.mass > 0)
    throw new InvalidInputError(
      `The partons of a hadron are massless, but the ${setting.partons[0].species} has a mass in ${setting.model}. Set that mass to 0.`,
    );
  const fractions = logarithmicMap(MIN_FRACTION, 1, () => 1);
  const map = withFraction(inner, fractions, 0);
  const evaluate = densities.batch(codes);
  let xs = new Float64Array(0);
  return {
    ...map,
    pdfId: densities.id,
    scaleRange: densities.scaleRange,
    alphaS: (scale) => densities.alphaS(scale),
    partonDensities(coordinates, scales, values, count) {
      if (xs.length < count) xs = new Float64Array(count);
      for (let i = 0; i < count; i++)
        xs[i] = fractions.fraction(coordinates[(i + 1) * map.dimension - 1]);
      evaluate(xs, scales, values, count);
      // Fitted densities may dip below 0 where they are tiny, which no probability can.
      for (let i = 0; i < count * codes.length; i++) if (values[i] < 0) values[i] = 0;
    },
  };
}

implement(AbstractBeam, HadronBeam, {
  beamSpecies: ({ source }) => speciesOf(source),
  beamPartons(beam) {
    const codes = beam.densities.flavours.map((code) => codeInDensities(beam, code));
    return [new SpeciesSet(`the partons with the codes ${codes.join(', ')}`, codes)];
  },
  beamMap: hadronMap,
});

defineMethod(pdgCode, [Hadron], (hadron) => hadron.pdgCode);
defineMethod(naturalBeam, [Hadron], (hadron) => new HadronBeam(hadron));
