// An ESLint rule that makes imports point down inside a package. It needs no table of layers: folders
// can be put in an order in which every import points down exactly when they form no cycle.
import { sep } from 'node:path';
import { betweenSiblings, importsOf, importsUnder, wayBack } from './import-graph.mjs';

/** An editor keeps the linter running, so a package is read again after this many milliseconds. */
const lifetime = 30_000;
const packages = new Map();

function importsOnDisk(root) {
  if (!(packages.get(root)?.expires > Date.now())) {
    packages.set(root, { imports: importsUnder(root), expires: Date.now() + lifetime });
  }
  return packages.get(root).imports;
}

const listed = (edges) => edges.map(({ from, to }) => `${from} imports ${to}`).join(', and ');

export const noImportCycles = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      folders: '{{from}} and {{to}} depend on each other, since {{back}}. Imports must point down.',
      files: 'This import closes a cycle at run time, since {{back}}.',
    },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const root = filename.slice(0, filename.lastIndexOf(`${sep}src${sep}`)) + `${sep}src`;
      const file = filename.slice(root.length + 1).replaceAll(sep, '/');
      const own = importsOf(file, sourceCode.text);
      const others = importsOnDisk(root).filter(({ from }) => from !== file);
      const siblings = others.map(betweenSiblings);
      const loaded = others.filter((edge) => edge.loaded);

      for (const edge of own) {
        const loc = sourceCode.getLocFromIndex(edge.start);
        const { from, to } = betweenSiblings(edge);
        // Two files of one folder may use each other's types.
        const amongFolders = [from, to].some((end) => end.endsWith('/'))
          ? wayBack({ from, to }, [...siblings, ...own.map(betweenSiblings)])
          : undefined;
        const amongFiles = edge.loaded ? wayBack(edge, loaded) : undefined;
        if (amongFolders) {
          const back = listed(amongFolders.map(({ origin }) => origin));
          context.report({ loc, messageId: 'folders', data: { from, to, back } });
        } else if (amongFiles) {
          context.report({ loc, messageId: 'files', data: { back: listed(amongFiles) } });
        }
      }
    },
  }),
};
