// For the sibling packages alone; none of this is public.
export { isChargedLepton } from '../beams/lepton-spectra.js';
export { BUILT_IN } from '../built-in/built-in-pdf.js';
export { Z_MASS } from '../coupling/strong-coupling.js';
