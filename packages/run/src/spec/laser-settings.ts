// The settings of a run in a laser, whose process is `emission` or `pair`.
import { parseInteger, parseNumber } from '@qedjs/base/internal';
import { parseAngle } from '@qedjs/core/internal';
import { parseBeam, parseMomentum } from './beam-text.js';
import { fromText, oneOf, text } from './codecs.js';
import { parseDuration, parseIntensity, parseWavelength } from './laboratory-text.js';
import type { LaserSpec } from './laser-spec.js';

/** The most harmonics that a run lists. */
const MAX_HARMONICS = 100;

const number = fromText(parseNumber);

/** What fixes the result of a laser run, beside the precision, the seed and the number of events. */
export const laserCodecs = {
  polarization: oneOf('circular', 'linear'),
  a0: number,
  intensity: text(parseIntensity),
  wavelength: text(parseWavelength),
  angle: text(parseAngle),
  'wave-vector': text(parseMomentum),
  pulse: text(),
  'pulse-length': number,
  duration: text(parseDuration),
  eta: number,
  chi: number,
  beam: text(parseBeam),
  method: oneOf('exact', 'lma'),
  tolerance: number,
  harmonics: fromText((value) => parseInteger(value, 1, MAX_HARMONICS)),
} satisfies Record<Exclude<keyof LaserSpec, 'spectrum'>, unknown>;

/** Whether settings are those of a run in a laser. */
export const isLaserRun = (settings: object): boolean =>
  [...Object.keys(laserCodecs), 'spectrum'].some((key) => Reflect.get(settings, key) !== undefined);
