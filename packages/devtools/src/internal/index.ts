// The commands for authors of packages: `qed new` writes one, and `qed ci` tests a change together
// with its users. This package imports no sibling, because it must run when they do not build.
// None of this is public.
export { defineCi } from '../ci/command-line.js';
export { createPackage } from '../new/create-package.js';
export { UsageError } from '../usage-error.js';
