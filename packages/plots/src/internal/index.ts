// For the sibling packages alone; none of this is public.
export { MAX_DRAWN_DIAGRAMS } from '../drawings/layout.js';
export { typesetCaption, unicodeLabel } from '../drawings/typeset.js';
export { firstHarmonics, MAX_HARMONICS, tabulateSpectrum } from '../figures/laser-spectrum.js';
export { processTitle } from '../figures/process-title.js';
export { isDensityByDefault } from '../figures/series.js';
