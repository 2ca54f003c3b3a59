const notTheUsers =
  /node:|\/node_modules\/|\/packages\/\w+\/dist\/|\/dist\/command\/|<anonymous>|wasm:/;

/** The innermost line of a user's code on an error's stack, to end a message with. */
export function whereThrown(error: Error): string {
  const frames = (error.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
  const frame = frames.find((line) => !notTheUsers.test(line.replace(/^\s+at [^(]*\(/, '')));
  return frame === undefined ? '' : `\n  ${frame.trim()}`;
}
