/** Loads the functions that read and write files, on their first use. */
export const loadFileAccess = (): Promise<typeof import('./internal/index.js')> =>
  import('./internal/index.js');
