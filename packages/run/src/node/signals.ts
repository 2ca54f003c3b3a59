/**
 * Turns Ctrl-C and `kill` into an ordinary exit, so that `exit` listeners tidy up. A signal then
 * waits for the chunk in hand, so this is called only where there is something to tidy.
 */
export function exitOnSignals(): void {
  if (process.listenerCount('SIGINT') > 0) return;
  process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
}
