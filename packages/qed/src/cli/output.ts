/** The option that every subcommand has. */
export interface OutputOptions {
  json?: boolean;
}

/** The true `console.log`, while that of plugins leads to standard error. */
let setAside: typeof console.log | undefined;

/** Does `work` with nothing but its result on standard output, whatever a plugin logs. */
export async function withResultAlone<T>(work: () => Promise<T>): Promise<T> {
  const { log, info, debug, error } = console;
  setAside = log;
  Object.assign(console, { log: error, info: error, debug: error });
  try {
    return await work();
  } finally {
    setAside = undefined;
    Object.assign(console, { log, info, debug });
  }
}

/** Prints the result on standard output: `data` with --json, otherwise the lines of `text`. */
export function printResult(options: OutputOptions, data: object, text: string | string[]): void {
  (setAside ?? console.log)(options.json ? JSON.stringify(data) : [text].flat().join('\n'));
}

/** Tells the user of something that does not stop the command. */
export function warn(message: string): void {
  console.error(`qed: warning: ${message}`);
}
