import {
  CosSquarePulse,
  GeV,
  LaserEventGenerator,
  laserMomentum,
  laserProbability,
  MonochromaticWave,
  nanometre,
  NonlinearBreitWheeler,
  NonlinearCompton,
  type PlaneWaveOptions,
  PlaneWaveQED,
  SFourMomentum,
} from '@qedjs/qed';
import { printTable } from './table.js';
import { timeInterleaved, type Workload } from './timing.js';
import { yardstick } from './yardstick.js';

const k = laserMomentum(800 * nanometre);
const [wave, pulse] = [new MonochromaticWave(k), new CosSquarePulse(k, 12)];
const [emission, pair] = [new NonlinearCompton(), new NonlinearBreitWheeler()];
const quiet = { onWarning: () => {} };
const circular = (a0: number): PlaneWaveOptions => ({ a0, polarization: 'circular', ...quiet });
const linear = (a0: number): PlaneWaveOptions => ({ a0, polarization: 'linear', ...quiet });

const CASES = [
  ['Emission, circular, a0 = 1', emission, wave, circular(1), 0.1],
  ['Pairs, circular, a0 = 1', pair, wave, circular(1), 0.3],
  ['Emission, circular, a0 = 10', emission, wave, circular(10), 0.1],
  ['Emission, linear, a0 = 1', emission, wave, linear(1), 0.1],
  ['Emission, linear, a0 = 10', emission, wave, linear(10), 0.1],
  ['Emission, circular cos² pulse, a0 = 1, exact', emission, pulse, circular(1), 0.1],
  ['The same, locally monochromatic', emission, pulse, { ...circular(1), method: 'lma' }, 0.1],
] as const;

/** The time of one probability from a new model, and of one event. */
export function run(): void {
  const probabilities = CASES.map(([, process, field, options, eta]): Workload => (count) => {
    for (let n = 0; n < count; n++)
      laserProbability(process, new PlaneWaveQED(field, options), eta);
  });
  const rows = timeInterleaved(probabilities, 3, 0.02).map((ns, i) => [
    CASES[i][0],
    CASES[i][4],
    ns / 1e6,
    ns / yardstick(),
  ]);
  printTable('One probability', ['case', 'η', 'ms', 'yardsticks'], rows);

  const beam = SFourMomentum.onShell(1, 0, 0, 8 * GeV);
  const drawn = CASES.filter(([, process, , { a0 }]) => process === emission && a0 === 1);
  const events = drawn.map(([, process, field, options]): Workload => {
    const generator = new LaserEventGenerator(process, new PlaneWaveQED(field, options), beam);
    return (count) => [...generator.events(200 * count)];
  });
  printTable(
    'Events of an 8 GeV electron',
    ['case', 'events per second'],
    timeInterleaved(events, 3).map((ns, i) => [drawn[i][0], 200e9 / ns]),
  );
}
