// Fills dist/, which the root package `qedjs` exports, from the built workspace packages.
import fs from 'node:fs';
import path from 'node:path';

const packageNames = () =>
  fs.readdirSync('packages').filter((name) => fs.existsSync(`packages/${name}/package.json`));

const marker = 'dist/.standalone';

/** For an installation elsewhere: real copies, which import each other as `qedjs/<name>`. */
export function copyPackages() {
  fs.rmSync('dist', { recursive: true, force: true });
  for (const name of packageNames()) {
    fs.cpSync(`packages/${name}/dist`, `dist/${name}`, {
      recursive: true,
      filter: (file) => !file.endsWith('.tsbuildinfo'),
    });
  }
  const specifier = /\b(from |import |import\(|resolve\(|declare module )(['"])@qedjs\//g;
  for (const file of fs.readdirSync('dist', { recursive: true })) {
    if (!/\.(js|ts)$/.test(file)) continue;
    const text = fs.readFileSync(`dist/${file}`, 'utf8');
    fs.writeFileSync(`dist/${file}`, text.replace(specifier, '$1$2qedjs/'));
  }
  fs.writeFileSync(marker, '');
}

/** For the checkout: re-exports, so that `qedjs/base` and `@qedjs/base` are one copy. */
export function linkPackages() {
  if (fs.existsSync(marker)) fs.rmSync('dist', { recursive: true });
  for (const name of packageNames()) {
    const manifest = JSON.parse(fs.readFileSync(`packages/${name}/package.json`, 'utf8'));
    for (const entry of [
      ...Object.values(manifest.exports),
      ...Object.values(manifest.bin ?? {}),
    ]) {
      const link = path.posix.join('dist', name, path.posix.relative('dist', entry));
      const folder = path.posix.dirname(link);
      const target = path.posix.relative(folder, path.posix.join('packages', name, entry));
      fs.mkdirSync(folder, { recursive: true });
      for (const file of [link, link.replace(/\.js$/, '.d.ts')]) {
        const text = `export * from '${target}';\n`;
        if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text)
          fs.writeFileSync(file, text);
      }
    }
  }
}
