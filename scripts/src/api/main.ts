// Records each package's public surface in its api-report.txt, and guards the releases.
//   (no option)        rewrites the reports that are out of date
//   --check            fails if one is out of date, or if a release is broken
//   --check-releases   does only the latter
//   --release VERSION  also keeps the reports and the `--help` pages in scripts/releases/VERSION
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Build } from './build.js';
import { breaksByRelease, keepRelease } from './release/releases.js';
import { reportOf } from './report.js';

const { values: options } = parseArgs({
  options: {
    check: { type: 'boolean' },
    'check-releases': { type: 'boolean' },
    release: { type: 'string' },
  },
});

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const linesOnlyIn = (a: string, b: string, mark: string): string[] => {
  const others = new Set(b.split('\n'));
  return a.split('\n').flatMap((line) => (others.has(line) ? [] : [`${mark} ${line}`]));
};

/** Rewrites or checks the report of a package, and returns its text. */
function updateReport(build: Build, folder: string): string {
  const file = path.relative('.', path.join(folder, 'api-report.txt'));
  const { text, untyped } = reportOf(build, folder);
  for (const declaration of new Set(untyped))
    fail(`${file}: a public type holds \`any\`: ${declaration}`);
  const recorded = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  if (recorded === text) return text;
  if (options.check) {
    const changes = [...linesOnlyIn(recorded, text, '-'), ...linesOnlyIn(text, recorded, '+')];
    fail(
      `${file} is out of date. If the change is meant, run \`npm run api\` and commit it.\n${changes.join('\n')}`,
    );
  } else {
    fs.writeFileSync(file, text);
    console.log(`Updated ${file}`);
  }
  return text;
}

const build = new Build('.');

if (!options['check-releases']) {
  const reports = build.folders.map((one) => [path.basename(one), updateReport(build, one)]);
  if (options.release && !process.exitCode)
    console.log(`Wrote ${keepRelease(build.root, options.release, Object.fromEntries(reports))}`);
}

if (options.check || options['check-releases'] || options.release) {
  for (const [version, breaks] of breaksByRelease(build)) {
    if (breaks.length === 0) console.log(`Everything of release ${version} is still there.`);
    else fail(`Programs written for release ${version} would break:\n- ${breaks.join('\n- ')}`);
  }
}
