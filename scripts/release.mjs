// `npm run release -- VERSION [--registry URL]` sets the version, records the public surface, commits,
// tags and publishes. If publishing stops halfway, the same command publishes the rest.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { install } from './install.mjs';
import { manifestIn, parts } from './packages.mjs';
import { hasUnreleasedChanges, isLater, setVersion } from './versions.mjs';

install();
const { default: spawn } = await import('cross-spawn');
const { pack } = await import('./pack.mjs');

const USAGE = 'Usage: npm run release -- X.Y.Z [--registry URL]';

function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** What a command prints; undefined if it fails. */
function ask(program, ...args) {
  const { status, stdout } = spawn.sync(program, args, { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

function perform(program, ...args) {
  if (spawn.sync(program, args, { stdio: 'inherit' }).status !== 0)
    throw new Error(`The release stopped at: ${program} ${args.join(' ')}`);
}

function readArguments() {
  try {
    const options = { registry: { type: 'string' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (!/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/.test(positionals.join(' '))) refuse(USAGE);
    if (values.registry === '') refuse(USAGE);
    // A registry that npm's settings give the scope would win over --registry alone.
    const flags = ['--registry', '--@qedjs:registry'].map((flag) => `${flag}=${values.registry}`);
    return { version: positionals[0], flags: values.registry ? flags : [] };
  } catch (error) {
    refuse(`${error.message}\n${USAGE}`);
  }
}

/** Builds from nothing, since the compiler leaves the output of a deleted source file behind. */
function rebuild() {
  for (const folder of ['.', ...parts().map((part) => part.folder)])
    fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  perform(process.execPath, 'scripts/setup.mjs');
}

function commitRelease(version) {
  const current = manifestIn('.').version;
  if (!isLater(version, current)) refuse(`The new version must come after ${current}.`);
  if (!hasUnreleasedChanges()) refuse('CHANGELOG.md has no entry under "## Unreleased".');
  try {
    setVersion(version);
    rebuild();
    perform(process.execPath, 'scripts/dist/api/main.js', '--release', version);
    perform('git', 'add', '-A');
    perform('git', 'commit', '-q', '-m', `Release ${version}`);
  } catch (error) {
    // The checkout was clean, so this undoes only what the release did.
    perform('git', 'add', '-A');
    perform('git', 'reset', '-q', '--hard');
    throw error;
  }
  perform('git', 'tag', '-a', '-m', `qedjs ${version}`, `v${version}`);
}

const { version, flags } = readArguments();
if (ask('git', 'status', '--porcelain') !== '') refuse('Commit your changes before a release.');
const tagged = ask('git', 'rev-parse', '-q', '--verify', `refs/tags/v${version}^{commit}`);
if (tagged && tagged !== ask('git', 'rev-parse', 'HEAD'))
  refuse(`The tag v${version} is on another commit. Check that out to publish it.`);

try {
  if (tagged) rebuild();
  else commitRelease(version);
  for (const { name, file } of pack(path.resolve('output', `release-${version}`))) {
    if (tagged && ask('npm', 'view', `${name}@${version}`, 'version', ...flags) === version)
      continue;
    perform('npm', 'publish', file, '--access=public', '--loglevel=warn', ...flags);
  }
  console.log(`Published ${version}. Send its commit and tag with: git push --follow-tags`);
} catch (error) {
  console.error(`${error.message}\nMend the cause, and give the same command again.`);
  process.exitCode = 1;
}
