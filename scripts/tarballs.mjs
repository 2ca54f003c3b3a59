// `npm run tarballs -- FOLDER` packs the checkout as a release would be packed.
import path from 'node:path';
import './setup.mjs';

// It needs the dependencies, which the set-up has installed by now.
const { pack } = await import('./pack.mjs');
const folder = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'output/tarballs');
console.log(`Wrote ${pack(folder).length} tarballs to ${folder}.`);
