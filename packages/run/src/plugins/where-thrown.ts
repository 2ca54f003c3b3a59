const notTheUsers =
  /node:|\/node_modules\/|\/packages\/\w+\/dist\/|\/dist\/command\/|<anonymous>|wasm:/;

/** The innermost line of a user's code on an error's stack, to end a message with. */
export function whereThrown(error: Error): string {
  const frames = (error.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
  const placeOf = (line: string): string =>
    line.replace(/^\s+at [^(]*\(/, '').replaceAll('\\', '/');
  const frame = frames.find((line) => !notTheUsers.test(placeOf(line)));
  return frame === undefined ? '' : `\n  ${frame.trim()}`;
}
