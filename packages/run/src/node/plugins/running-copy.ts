const folder = new URL('.', import.meta.url).href;

/**
 * If `specifier` names a part of qedjs, in either spelling: the specifier that reaches the running
 * copy of that part from this module.
 */
export function runningCopyOf(specifier: string): string | undefined {
  const part = specifier === 'qedjs' ? 'qed' : /^@?qedjs\/(.+)$/.exec(specifier)?.[1];
  if (part === undefined) return undefined;
  // The command of the package `qedjs` is a bundle, with a file for each part.
  if (folder.endsWith('/dist/command/')) return `${folder}qedjs.${part.replaceAll('/', '.')}.js`;
  if (folder.endsWith('/dist/run/node/plugins/')) return `qedjs/${part}`;
  // This package does not depend on every part, but the parts lie side by side.
  const [name, ...entry] = part.split('/');
  return new URL(['../../../..', name, 'dist', ...entry, 'index.js'].join('/'), folder).href;
}
