import { bestSeconds, compton, qed } from './command.js';
import { printTable } from './table.js';

const commands: Record<string, string[]> = {
  'node -e 0': ['-e', '0'],
  'qed --help': [qed, '--help'],
  'qed xsec, Compton at 1e-3 (target: 10)': [qed, 'xsec', ...compton, '--precision=1e-3'],
  'qed xsec, e+ e- -> mu+ mu- in sm': [
    qed,
    'xsec',
    'e+ e- -> mu+ mu-',
    '--model=sm',
    '--sqrt-s=91GeV',
  ],
};

export function run(): void {
  const seconds = bestSeconds(Object.values(commands), 10);
  printTable(
    'Whole commands',
    ['Command', 'ms', '× node -e 0'],
    Object.keys(commands).map((name, i) => [name, 1e3 * seconds[i], seconds[i] / seconds[0]]),
  );
}
