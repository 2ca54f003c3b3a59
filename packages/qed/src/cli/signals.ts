const exitCodes = { SIGINT: 130, SIGTERM: 143 } as const;

/** The reason for which a run stops at Ctrl-C or `kill`. */
export class Interruption extends Error {
  constructor(readonly exitCode: number) {
    super('The run was interrupted.');
  }
}

/**
 * Lends `work` a signal. Once `listen` is called, Ctrl-C and `kill` abort that signal, so that the
 * run can cancel its job and remove its drafts. Until then, and at the second, they end the process.
 */
export async function withInterruptions<T>(
  work: (signal: AbortSignal, listen: () => void) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const names = Object.keys(exitCodes);
  const abort = (name: keyof typeof exitCodes): void =>
    controller.abort(new Interruption(exitCodes[name]));
  let isListening = false;
  try {
    return await work(controller.signal, () => {
      if (!isListening) for (const name of names) process.once(name, abort);
      isListening = true;
    });
  } finally {
    for (const name of names) process.off(name, abort);
  }
}
