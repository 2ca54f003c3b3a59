import { defineCi } from '@qedjs/devtools/internal';
import type { Command } from 'commander';
import { addExamples } from '../cli/options.js';

/** `qed ci` */
export function define(command: Command): void {
  defineCi(command);
  addExamples(command, 'qed ci pipeline', 'qed ci integration --only my-detector --logs logs');
}
