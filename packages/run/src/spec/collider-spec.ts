import type { PartonDensities, PdfSet } from '@qedjs/beams';
import type { Scale } from '@qedjs/core/sampling';

/** The part of a spec that describes sets of particles, hadron and lepton beams, and scales. */
export interface ColliderSpec {
  /** Sets of particles, as in `q=u,d,s` or `{ q: ['u', 'd', 's'] }`. */
  readonly define?:
    string | readonly string[] | { readonly [name: string]: string | readonly string[] };
  /** The parton densities: the name or path of an LHAPDF set, a plugin's export, or the densities. */
  readonly pdf?: string | PartonDensities | PdfSet;
  /** The scale of the densities and of α_s: as in `173 GeV`, `ht/2`, `sqrt-s-hat`, a plugin's export, or a function. */
  readonly scale?: string | Exclude<Scale, number>;
  /** Whether lepton beams radiate. */
  readonly isr?: boolean;
  /** Whether events list the radiated photons, as by default, or leave them to a shower. */
  readonly 'isr-photons'?: 'on' | 'off';
  /** The longitudinal polarisation of the first beam, from −1 to 1. */
  readonly polarization1?: number | string;
  /** That of the second beam. */
  readonly polarization2?: number | string;
  /** Takes the first incoming photon from a lepton beam, up to a maximum Q, as in `e-:1GeV`. */
  readonly photons1?: string;
  /** The same for the second. */
  readonly photons2?: string;
  /** Whether events get six further weights, for halved and doubled scales. */
  readonly 'scale-variations'?: boolean;
  /** Whether events get a further weight for each member of the set of parton densities. */
  readonly 'pdf-variations'?: boolean;
}
