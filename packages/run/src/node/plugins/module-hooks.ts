// Node's module hooks for plugins. Before Node 26 they run in a thread of their own, where `next`
// returns a promise; from then on they are called synchronously. They work in both ways.
import type { InitializeHook, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { runningCopyOf } from './running-copy.js';
import { compile, isRelative, readSource, sourceFileFor } from './source-files.js';

/** The URLs of a module and of one that it imports. A plugin's importer is the request for it. */
export type Import = [importer: string, imported: string];

const REQUEST = 'qed-plugin:';

/** The specifier that asks for a plugin: `name`, as the module at the URL `from` would import it. */
export const requestFor = (name: string, from: string): string =>
  `${REQUEST}?${new URLSearchParams({ name, from })}`;

let port: Pick<MessagePort, 'postMessage'>;

/** Takes the port to which every `Import` is posted, other than those of qedjs itself. */
export const initialize: InitializeHook<typeof port> = (given) => void (port = given);

/** Synchronous hooks see `require` too, which hook-require.ts has already served. */
const isRequire = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  [...(conditions ?? [])].includes('require');

/** A relative import, changed to the file that TypeScript would take it for. */
function asTypeScriptReads(specifier: string, importer: string): string {
  if (!isRelative(specifier) || !importer.startsWith('file:')) return specifier;
  const written = fileURLToPath(new URL(specifier, importer));
  const meant = sourceFileFor(written) ?? written;
  return meant === written ? specifier : pathToFileURL(meant).href;
}

/** Gives plugins the running copy of qedjs, and finds files as TypeScript does. */
export const resolve: ResolveHook = (specifier, context, next) => {
  if (isRequire(context)) return next(specifier, context);
  const own = runningCopyOf(specifier);
  if (own) return { url: pathToFileURL(own).href, shortCircuit: true };
  const request = specifier.startsWith(REQUEST) ? new URL(specifier).searchParams : undefined;
  const importer = request ? specifier : (context.parentURL ?? '');
  const resolved = request
    ? next(`${request.get('name')}`, { ...context, parentURL: `${request.get('from')}` })
    : next(asTypeScriptReads(specifier, importer), context);
  const report = (result: ResolveFnOutput): ResolveFnOutput => {
    port.postMessage([importer, result.url] satisfies Import);
    return result;
  };
  return resolved instanceof Promise ? resolved.then(report) : report(resolved);
};

/** CommonJS that a hook supplies would get a `require` that cannot load ES modules. */
const FULL_REQUIRE = "require = require('node:module').createRequire(__filename);";

/**
 * Compiles TypeScript, reads JSON with or without an import attribute, and takes a file that
 * imports for an ES module whatever its package.json says.
 */
export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith('file:') || isRequire(context)) return next(url, context);
  port.postMessage([url, url] satisfies Import);
  const file = fileURLToPath(url);
  const shortCircuit = true;
  if (/\.cts$/i.test(file))
    return { format: 'commonjs', source: compile(file, 'cjs', FULL_REQUIRE), shortCircuit };
  if (/\.json$/i.test(file)) return { format: 'json', source: readSource(file), shortCircuit };
  const isLooseModule =
    /\.m?js$/i.test(file) &&
    context.format !== 'module' &&
    !url.includes('/node_modules/') &&
    /^\s*(import|export)\s*[\w{*'"]/m.test(readSource(file));
  if (!isLooseModule && !/\.m?ts$/i.test(file)) return next(url, context);
  return { format: 'module', source: compile(file, 'esm'), shortCircuit };
};
