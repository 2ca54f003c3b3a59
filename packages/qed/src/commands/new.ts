import { InvalidInputError } from '@qedjs/base';
import { createPackage, UsageError } from '@qedjs/devtools/internal';
import type { Command } from 'commander';
import { addExamples } from '../cli/options.js';
import { type OutputOptions, printResult } from '../cli/output.js';

interface NewOptions extends OutputOptions {
  from?: string;
  name?: string;
}

function create(folder: string, options: NewOptions): void {
  try {
    const { notes, ...made } = createPackage(folder, options);
    printResult(options, made, [
      `Wrote the package ${made.name}, which installs qedjs from ${made.from}.`,
      ...notes,
      '',
      'Next:',
      `  cd ${/^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`}`,
      '  npm install',
      '  npm test',
    ]);
  } catch (error) {
    throw error instanceof UsageError ? new InvalidInputError(error.message) : error;
  }
}

/** `qed new` */
export function define(command: Command): void {
  command
    .description(
      'Writes a package that builds on qedjs, with a process, its tests, a build and CI files.',
    )
    .argument('<folder>', 'a folder that is empty or does not exist yet')
    .option(
      '--from <SPEC>',
      'where it installs qedjs from: a git URL, a tarball, a folder of tarballs or a version ' +
        '(default: where this qed came from)',
    )
    .option('--name <NAME>', "the package's name (default: the folder's)")
    .action(create);
  addExamples(
    command,
    'qed new my-process',
    'qed new my-process --from git+https://example.org/qedjs.git',
  );
}
