/** Node's flags for a thread. It inherits them, but would refuse the one for a program given as text. */
export const threadFlags = (): string[] | undefined =>
  process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined;
