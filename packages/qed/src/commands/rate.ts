import { InvalidInputError } from '@qedjs/base';
import { Argument, type Command } from 'commander';
import { carryOut } from '../cli/carry-out.js';
import { addExamples } from '../cli/options.js';
import { addRunOptions, withSettings } from '../cli/run-options.js';

/** `qed rate` */
export function define(command: Command): void {
  command
    .description(
      'The probability that an electron emits a photon, or that a photon becomes a pair, in a laser: ' +
        'per radian of phase in an endless wave, and in all for a pulse.',
    )
    .addArgument(new Argument('<process>', 'e⁻ → e⁻γ or γ → e⁻e⁺').choices(['emission', 'pair']));
  addRunOptions(command, 'Laser', 'Method', 'Events', 'Files', 'Scale');
  addExamples(
    command,
    'qed rate emission --a0 1 --eta 0.1 --polarization circular --harmonics 4 --spectrum s.png',
    'qed rate pair --a0 1 --eta 1 --polarization linear --pulse cos2 --pulse-length 12',
    'qed rate emission --wavelength 800nm --intensity 2e18W/cm2 --polarization circular \\',
    '  --pulse gauss --duration 10fs --beam gaussian:16.5GeV,0.1GeV --out photons.lhe',
  );
  command.action((_process, options) =>
    withSettings(command, (settings) => {
      // Without it, the run would be taken for one in a vacuum.
      if (!settings.polarization)
        throw new InvalidInputError('Give --polarization circular or linear.');
      return carryOut({ ...(settings.out && { events: 10_000 }), ...settings }, options);
    }),
  );
}
