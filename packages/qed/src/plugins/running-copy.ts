const ownIndex = new URL('../index.js', import.meta.url).href;

// Within the root package the siblings are `qedjs/base`; as packages of their own, `@qedjs/base`.
const inRootPackage = import.meta.url.endsWith('/dist/qed/plugins/running-copy.js');
const scope = inRootPackage ? 'qedjs' : '@qedjs';

/**
 * If `specifier` names a part of qedjs, in either spelling: the specifier that reaches the running
 * copy of that part from this package.
 */
export function runningCopyOf(specifier: string): string | undefined {
  if (/^(qedjs|@?qedjs\/qed)$/.test(specifier)) return ownIndex;
  const part = /^@?qedjs\/(.+)$/.exec(specifier)?.[1];
  return part && `${scope}/${part}`;
}
