import { UsageError } from '../usage-error.js';
import { git } from './git.js';
import type { Graph } from './graph.js';
import { MonorepoCopy } from './monorepo-copy.js';
import { variableFor } from './overrides.js';
import { execute } from './scratch.js';

/** A repository of its own, since the command may ask git for the files. */
async function commitAll(folder: string): Promise<void> {
  const settings = ['user.name=qedjs', 'user.email=qedjs@example.org', 'commit.gpgsign=false'];
  const commit = [...settings.flatMap((one) => ['-c', one]), 'commit', '-qnm', 'Apply overrides'];
  for (const args of [['init', '-q'], ['add', '-A'], commit]) {
    const { ok, output } = await git(folder, ...args);
    if (!ok) throw new Error(`Git cannot record the copy of the monorepo:\n${output}`);
  }
}

/** Runs a command in the monorepo or, if the graph swaps any of its packages, in such a copy. */
export async function executeWithOverrides(
  command: readonly string[],
  graph: Graph,
): Promise<boolean> {
  const { monorepo, single, workspace } = graph.project;
  if (single || !monorepo) throw new UsageError('exec is for the monorepo; use pipeline here.');
  const isInside = (name: string): boolean => workspace.some((own) => own.name === name);
  const swaps = [...graph.swaps];
  for (const [name, { text }] of swaps) console.error(`${name} is taken from ${text}.`);
  let { folder } = monorepo;
  if (swaps.some(([name]) => isInside(name))) {
    const copy = new MonorepoCopy(monorepo, graph);
    const { ok, output } = await copy.installed;
    if (!ok) console.error(output);
    if (!ok) return false;
    await commitAll((folder = copy.folder));
  }
  // The fixes of external users are handed on, for a pipeline that the command may run.
  const fixes = swaps
    .filter(([name]) => !isInside(name))
    .map(([name, { location, ref }]) => [
      variableFor('INTG', name),
      ref ? `${location}#${ref}` : location,
    ]);
  const { ok, output } = await execute(command, folder, {
    variables: Object.fromEntries(fixes),
    shown: true,
  });
  process.stderr.write(output);
  return ok;
}
