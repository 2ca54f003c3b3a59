export { FlatTopPulse } from './flat-top-pulse.js';
export { WakefieldBeam } from './wakefield-beam.js';
