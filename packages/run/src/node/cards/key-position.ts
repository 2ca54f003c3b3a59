const marker = 'QED_KEY_MARKER';
const MAX_OCCURRENCES = 100;

function valueAt(tree: unknown, path: readonly string[]): unknown {
  return path.reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], tree);
}

function offsetOf(text: string, path: readonly string[], parse: (text: string) => unknown): number {
  const key = path[path.length - 1];
  let offset = key === '' ? -1 : text.indexOf(key);
  for (let tries = 0; offset >= 0 && tries < MAX_OCCURRENCES; tries++) {
    try {
      const renamed = parse(text.slice(0, offset) + marker + text.slice(offset + key.length));
      if (valueAt(renamed, [...path.slice(0, -1), marker]) !== undefined) return offset;
    } catch {
      // This occurrence is a part of something else.
    }
    offset = text.indexOf(key, offset + 1);
  }
  return -1;
}

/**
 * `:line:column` of the key at `path`, or of the nearest key around it. Parsers keep no positions,
 * so each occurrence of the key is renamed in turn until the parsed tree shows the new name there.
 */
export function keyPosition(
  text: string,
  path: readonly string[],
  parse: (text: string) => unknown,
): string {
  if (path.length === 0) return '';
  const offset = /^\d+$/.test(path[path.length - 1]) ? -1 : offsetOf(text, path, parse);
  if (offset < 0) return keyPosition(text, path.slice(0, -1), parse);
  const lines = text.slice(0, offset).split('\n');
  return `:${lines.length}:${lines[lines.length - 1].length + 1}`;
}
