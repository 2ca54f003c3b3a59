import { execute, type ExecuteOptions } from './scratch.js';

/** One command of a job, and how it went. */
export interface Step {
  readonly title: string;
  readonly ok: boolean;
  readonly output: string;
}

/** Runs a command as a step, whose output starts with the command. */
export async function runStep(
  title: string,
  command: readonly string[],
  folder: string,
  options?: ExecuteOptions,
): Promise<Step> {
  const { ok, output } = await execute(command, folder, options);
  return { title, ok, output: `$ ${command.join(' ')}\n${output}` };
}
