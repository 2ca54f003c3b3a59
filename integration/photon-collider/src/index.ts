import { BackscatteredBeam } from './backscattered-beam.js';
import { RapidityMap } from './rapidity-map.js';

export { BackscatteredBeam, RapidityMap };

/** For the command and for cards: `--beam1 backscattered:250GeV`. */
export const backscattered = new BackscatteredBeam();

/** For the command and for cards: `--map rapidity`. */
export const rapidity = new RapidityMap();
