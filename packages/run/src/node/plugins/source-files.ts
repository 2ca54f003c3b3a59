// Finds, reads and compiles the source files of plugins, as TypeScript would.
import fs from 'node:fs';
import { createRequire } from 'node:module';

/** Whether there is a file at this path, and not a folder or a device. */
export const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

/** Whether a specifier starts from the folder of the module that holds it. */
export const isRelative = (specifier: string): boolean => /^\.\.?([/\\]|$)/.test(specifier);

/** The file that a relative import means: `x.js` may be `x.ts`, and the extension may be left out. */
export function sourceFileFor(file: string): string | undefined {
  const readings = /\.[cm]?js$/.test(file)
    ? [file.replace(/js$/, 'ts')]
    : ['.ts', '.js', '/index.ts', '/index.js'].map((ending) => file + ending);
  return [file, ...readings].find(isFile);
}

/** A file's text, which may be UTF-16 or start with a byte-order mark, as Windows saves it. */
export function readSource(file: string): string {
  const bytes = fs.readFileSync(file);
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** A TypeScript or JavaScript file as JavaScript for this Node. `banner` is put before it. */
export function compile(file: string, format: 'esm' | 'cjs', banner?: string): string {
  const esbuild: typeof import('esbuild') = createRequire(import.meta.url)('esbuild');
  try {
    return esbuild.transformSync(readSource(file), {
      loader: /ts$/i.test(file) ? 'ts' : 'js',
      // Without a format, esbuild leaves the module syntax as it is written.
      ...(format === 'cjs' && { format, platform: 'node' }),
      target: `node${process.versions.node}`,
      supported: { 'import-assertions': false }, // Node warns of them, and JSON loads without.
      sourcefile: file,
      sourcemap: 'inline',
      banner,
    }).code;
  } catch (error) {
    const [first] = (error as import('esbuild').TransformFailure).errors ?? [];
    if (!first?.location) throw error;
    const { line, column } = first.location;
    throw new SyntaxError(`${file}:${line}:${column + 1}: ${first.text}`, { cause: error });
  }
}
