import { InvalidInputError } from '@qedjs/base';
import { didYouMean } from '@qedjs/base/internal';
import type * as t from 'io-ts';
import { asText, parsed, table, text } from './codecs.js';
import { cutSettings } from './cut-settings.js';
import { histogramsCodec } from './histogram-settings.js';
import { laserCodecs } from './laser-settings.js';
import { scanCodec } from './scan-settings.js';
import { CARD_VERSION, executionCodecs, physicsCodecs } from './settings.js';

const version = parsed((input) => {
  if (asText(input) === String(CARD_VERSION)) return CARD_VERSION;
  throw new InvalidInputError(
    `This qedjs reads cards of version ${CARD_VERSION}, not ${asText(input)}.`,
  );
});

const codecs = {
  version,
  ...physicsCodecs,
  ...laserCodecs,
  spectrum: text((name) => {
    if (!/\.(svg|png|csv)$/i.test(name))
      throw new InvalidInputError(`It ends in .svg, .png or .csv, unlike ${name}.`);
  }),
  ...executionCodecs,
  histograms: histogramsCodec,
  scan: scanCodec,
};

function hint(key: string): string | undefined {
  const cuts: string[] = cutSettings.map(({ key }) => key);
  if (cuts.includes(key)) return ' here: cuts belong under [cuts].';
  const cut = didYouMean(key, cuts);
  return cut && !didYouMean(key, Object.keys(codecs))
    ? ` here: cuts belong under [cuts]${cut}.`
    : undefined;
}

/** Decodes a card, or the flags of a command, which say the same things by the same names. */
export const settingsCodec = table(codecs, { required: ['process'], hint });

/** All that a command is asked to do. */
export type Settings = t.TypeOf<typeof settingsCodec>;
