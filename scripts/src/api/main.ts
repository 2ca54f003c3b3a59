// Records each package's public surface in its api-report.txt or, with --check, compares the two.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { entryPoints, surfaceOf } from './report.js';

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const linesOnlyIn = (a: string, b: string, mark: string): string[] => {
  const others = new Set(b.split('\n'));
  return a.split('\n').flatMap((line) => (others.has(line) ? [] : [`${mark} ${line}`]));
};

const folders = fs
  .readdirSync('packages')
  .map((name) => fs.realpathSync(path.join('packages', name)));
const program = ts.createProgram(
  folders.flatMap((folder) => [...entryPoints(folder).values()]),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 },
);

for (const folder of folders) {
  const file = path.relative('.', path.join(folder, 'api-report.txt'));
  const { text, untyped } = surfaceOf(program, folder);
  for (const declaration of new Set(untyped))
    fail(`${file}: a public type holds \`any\`: ${declaration}`);
  const recorded = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  if (recorded === text) continue;
  if (process.argv.includes('--check')) {
    const changes = [...linesOnlyIn(recorded, text, '-'), ...linesOnlyIn(text, recorded, '+')];
    fail(
      `${file} is out of date. If the change is meant, run \`npm run api\` and commit it.\n${changes.join('\n')}`,
    );
  } else {
    fs.writeFileSync(file, text);
    console.log(`Updated ${file}`);
  }
}
