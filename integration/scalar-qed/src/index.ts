export { ScalarCompton } from './compton.js';
export { piMinus, PiMinus, piPlus, PiPlus } from './pions.js';
