// Node's module hooks for plugins. They run in a thread of their own and load nothing of qedjs.
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runningCopyOf } from './running-copy.js';

/** The files that a relative import may mean to TypeScript. */
function typeScriptReadings(specifier: string): string[] {
  if (/\.m?js$/.test(specifier)) return [specifier.replace(/js$/, 'ts')];
  return ['.ts', '.js', '/index.ts', '/index.js'].map((ending) => specifier + ending);
}

/** Gives plugins the running copy of qedjs, and finds files as TypeScript does. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  const attempts = [{ specifier, parentURL }];
  const own = runningCopyOf(specifier);
  if (own) attempts.unshift({ specifier: own, parentURL: import.meta.url });
  if (specifier.startsWith('.'))
    attempts.push(...typeScriptReadings(specifier).map((s) => ({ specifier: s, parentURL })));
  // The command asks for a plugin package as `qed-plugin:?name=…&from=FOLDER`.
  if (specifier.startsWith('qed-plugin:')) {
    const query = new URL(specifier).searchParams;
    return next(query.get('name') ?? '', { ...context, parentURL: query.get('from') ?? '' });
  }
  const failures: unknown[] = [];
  for (const attempt of attempts) {
    try {
      return await next(attempt.specifier, { ...context, parentURL: attempt.parentURL });
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
};

async function readSource(url: string): Promise<string> {
  const bytes = await readFile(new URL(url));
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

async function compile(url: string, loader: 'ts' | 'js'): Promise<string> {
  const { transform } = await import('esbuild');
  const options = { loader, target: 'node20', sourcefile: fileURLToPath(url) };
  try {
    return (await transform(await readSource(url), { ...options, sourcemap: 'inline' })).code;
  } catch (error) {
    const [first] = (error as import('esbuild').TransformFailure).errors ?? [];
    if (!first?.location) throw error;
    const { file, line, column } = first.location;
    throw new SyntaxError(`${file}:${line}:${column + 1}: ${first.text}`, { cause: error });
  }
}

/** Strips types, and takes a file that imports for a module whatever package.json says. */
export const load: LoadHook = async (url, context, next) => {
  const isTypeScript = /^file:.*\.[cm]?ts$/i.test(url);
  const isLooseModule =
    /^file:.*\.m?js$/i.test(url) &&
    context.format !== 'module' &&
    !url.includes('/node_modules/') &&
    /^\s*(import|export)\s*[\w{*'"]/m.test(await readSource(url));
  if (!isTypeScript && !isLooseModule) return next(url, context);
  const source = await compile(url, isTypeScript ? 'ts' : 'js');
  return { format: 'module', source, shortCircuit: true };
};
