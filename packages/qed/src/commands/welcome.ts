import { alignColumns } from '@qedjs/base/internal';
import { ALPHA, pb } from '@qedjs/core';
import { execute } from '@qedjs/run';
import { atTerminal } from '../cli/carry-out.js';
import { rowsOf } from '../cli/print-run.js';

/** The total cross section for a photon of energy ω on an electron at rest, with m = 1. */
function kleinNishina(omega: number): number {
  const x = 1 + 2 * omega;
  const bracket = ((1 + omega) / omega ** 2) * ((2 * (1 + omega)) / x - Math.log(x) / omega);
  return (
    2 * Math.PI * ALPHA ** 2 * (bracket + Math.log(x) / (2 * omega) - (1 + 3 * omega) / x ** 2)
  );
}

/** A first run: Compton scattering beside its closed form. */
export async function welcome(): Promise<void> {
  const sqrtS = 3;
  const spec = {
    process: 'e- gamma -> e- gamma',
    'sqrt-s': `${sqrtS}me`,
    events: 10_000,
    out: 'output/compton.lhe',
    force: true,
  };
  const result = await atTerminal((options) => execute(spec, options));
  const exact = kleinNishina((sqrtS ** 2 - 1) / 2) / pb;
  const pull = (Math.abs(result.value - exact) / result.error).toFixed(1);
  const rows = rowsOf(result, spec);
  rows.splice(2, 0, [
    'Klein–Nishina',
    ` ${exact.toExponential(5)} pb, ${pull} standard deviations away`,
  ]);
  const program = process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'qed';
  console.log([...alignColumns(rows), '', `For all commands: ${program} --help`].join('\n'));
}
