// Runs the cross-package scheme from its source: it must start when the checkout does not build.
import { install } from './install.mjs';

install();
process.env.TSX_DISABLE_CACHE = '1';
const { register } = await import('tsx/esm/api');
register();
await import('./src/ci/main.ts');
