/** The option that every subcommand has. */
export interface OutputOptions {
  json?: boolean;
}

/** Prints the result on standard output: `data` with --json, otherwise the lines of `text`. */
export function printResult(options: OutputOptions, data: object, text: string | string[]): void {
  console.log(options.json ? JSON.stringify(data) : [text].flat().join('\n'));
}

/** Tells the user of something that does not stop the command. */
export function warn(message: string): void {
  console.error(`qed: warning: ${message}`);
}

/** Lines of left-aligned columns. */
export function alignColumns(rows: string[][]): string[] {
  const width = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_, column) => width(column));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}
