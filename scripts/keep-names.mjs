// qedjs reads the names of its classes: in messages, in dispatch's signatures, and as the default name
// of a species. A minifier renames classes, so each built module gets a line that puts the
// names back. Where nothing was renamed the line does nothing, and so costs no speed.
import fs from 'node:fs';
import path from 'node:path';
import { parts } from './packages.mjs';

const HEADING = '// Restores the names that a minifier took.';

function keepNamesIn(file) {
  const code = fs.readFileSync(file, 'utf8');
  const names = [...code.matchAll(/^(?:export )?class (\w+)/gm)].map(([, name]) => name);
  if (names.length === 0 || code.includes(HEADING)) return;
  const line =
    `for (const [value, type] of Object.entries({ ${names.join(', ')} })) ` +
    "if (type.name !== value) Object.defineProperty(type, 'name', { value });";
  fs.writeFileSync(file, [code.trimEnd(), HEADING, line, ''].join('\n'));
}

/** Adds the lines to the built modules that lack them. */
export function keepNames() {
  for (const { folder } of parts()) {
    const built = path.join(folder, 'dist');
    if (!fs.existsSync(built)) continue;
    for (const file of fs.readdirSync(built, { recursive: true }))
      if (file.endsWith('.js')) keepNamesIn(path.join(built, file));
  }
}
