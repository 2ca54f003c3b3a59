import { InvalidInputError } from '@qedjs/base';
import { alignColumns, parseInteger, parseNumber } from '@qedjs/base/internal';
import { parseAngle } from '@qedjs/core/internal';
import { MAX_HARMONICS } from '@qedjs/plots/internal';
import { NonlinearBreitWheeler, NonlinearCompton } from '@qedjs/processes';
import { parseBeam } from '@qedjs/run/internal';
import { Argument, type Command, Option } from 'commander';
import { type OutputOptions, printResult } from '../cli/output.js';
import { formatEstimate } from '../cli/print-run.js';
import { addExamples, forceOption, parsedOption, repeatableOption } from '../cli/options.js';
import { type CollisionFlags, collisionOf } from '../laser/collision.js';
import { parseDuration, parseIntensity, parseWavelength } from '../laser/laboratory-text.js';
import { checkRequest, type RateFlags, rateOf } from '../laser/rate.js';

const short = (value: number): number => Number(value.toPrecision(5));

async function rate(
  name: string,
  flags: CollisionFlags & RateFlags & OutputOptions,
): Promise<void> {
  // Commander's own check would hide a misspelt flag, and does not list the choices.
  if (!flags.polarization) throw new InvalidInputError('Give --polarization circular or linear.');
  const process = name === 'pair' ? new NonlinearBreitWheeler() : new NonlinearCompton();
  const collision = await collisionOf(process, flags);
  await checkRequest(collision, flags);
  const result = await rateOf(process, collision, flags);
  const { a0, eta, chi, unit, method, harmonics = [], events, files } = result;
  const how = method === 'lma' ? ' (locally monochromatic approximation)' : '';
  const rows = [
    ['Process', String(process)],
    ['Laser', `${collision.model.field}, ${flags.polarization} polarisation`],
    ['Invariants', `a0 = ${short(a0)}, η = ${short(eta)}, χ = ${short(chi)}`],
    ['Probability', `${formatEstimate(result)} ${unit}${how}`],
    ...harmonics.map(({ n, rate }) => [`Harmonic ${n}`, rate.toExponential(5)]),
    ...(events === undefined ? [] : [['Events', String(events)]]),
    ...files.map((file) => ['Wrote', file]),
  ];
  printResult(flags, { process: name, ...result }, alignColumns(rows));
}

const groups = (): Record<string, Option[]> => ({
  Laser: [
    new Option('--polarization <KIND>', 'of the laser (required)').choices(['circular', 'linear']),
    parsedOption('--a0 <A>', 'the peak of eA/m', parseNumber).conflicts('intensity'),
    parsedOption('--intensity <I>', 'instead: the peak, as in 1e19W/cm2', parseIntensity),
    parsedOption('--wavelength <LENGTH>', 'as in 800nm', parseWavelength),
    new Option('--pulse <SHAPE>', "cos2, gauss or a plugin's pulse (default: an endless wave)"),
    parsedOption('--pulse-length <L>', 'in radians of phase', parseNumber).conflicts('duration'),
    parsedOption(
      '--duration <TIME>',
      'instead: the FWHM of the intensity, as in 30fs',
      parseDuration,
    ),
    repeatableOption('--plugin <MODULE>', 'your own pulses and distributions'),
  ],
  Beam: [
    parsedOption('--eta <H>', 'k·p/m² of the electron or photon', parseNumber).conflicts([
      'beam',
      'angle',
    ]),
    parsedOption(
      '--beam <BEAM>',
      "instead: an energy, gaussian:E,SPREAD[,ANGLE], or a plugin's distribution",
      parseBeam,
    ),
    parsedOption(
      '--angle <ANGLE>',
      'by which the collision misses head-on, as in 17deg',
      parseAngle,
    ),
  ],
  Method: [
    new Option(
      '--method <NAME>',
      'Volkov integrals, or locally monochromatic (default: exact where possible)',
    ).choices(['exact', 'lma']),
    parsedOption(
      '--precision <R>',
      'relative (default: 1e-7; 1e-4 in a pulse; 5e-3 for a distribution)',
      parseNumber,
    ),
    parsedOption('--seed <N>', 'fixes the events bit for bit (default: 1)', parseInteger),
  ],
  Output: [
    parsedOption('--harmonics <N>', 'list and draw the first N open harmonics', (text) =>
      parseInteger(text, 1, MAX_HARMONICS),
    ).conflicts('pulse'),
    new Option('--spectrum <FILE>', 'dP/ds as a picture (.svg, .png) or a table (.csv)'),
    new Option('--out <FILE>', 'events (.lhe, .hepmc or .csv, each also .gz; .parquet)'),
    parsedOption('--events <N>', 'how many (default: 10000)', (text) => parseInteger(text, 1)),
    forceOption(),
  ],
});

/** `qed rate` */
export function define(command: Command): void {
  command
    .description(
      'The probability that an electron emits a photon, or that a photon becomes a pair, in a laser: ' +
        'per radian of phase in an endless wave, and in all for a pulse.',
    )
    .addArgument(new Argument('<process>', 'e⁻ → e⁻γ or γ → e⁻e⁺').choices(['emission', 'pair']))
    .action(rate);
  for (const [heading, options] of Object.entries(groups()))
    for (const option of options) command.addOption(option.helpGroup(`${heading}:`));
  addExamples(
    command,
    'qed rate emission --a0 1 --eta 0.1 --polarization circular --harmonics 4 --spectrum s.png',
    'qed rate pair --a0 1 --eta 1 --polarization linear --pulse cos2 --pulse-length 12',
    'qed rate emission --wavelength 800nm --intensity 2e18W/cm2 --polarization circular \\',
    '  --pulse gauss --duration 10fs --beam gaussian:16.5GeV,0.1GeV --out photons.lhe',
  );
}
