// Rows of text as pandas, spreadsheets and people write them: cells between commas, semicolons, tabs,
// bars or spaces, with or without quotes, and perhaps with decimal commas.

/** Commas within quotes or brackets, as in the title mass(3,4), separate nothing. */
const enclosed = /"[^"]*"|\([^()]*\)|\[[^[\]]*\]/g;

/** What separates the cells of a line; a space stands for any run of spaces. */
export function separatorOf(line: string): string {
  const bare = line.replace(enclosed, '');
  return [';', '\t', ',', '|'].find((separator) => bare.includes(separator)) ?? ' ';
}

const patterns = new Map<string, RegExp>();

/** The cells of a line, without their quotes and the spaces around them. */
export function cellsOf(line: string, separator = separatorOf(line)): string[] {
  if (separator === ' ') {
    // A unit in brackets belongs to the title before it.
    const words = line.match(/"[^"]*"|\S+(?:\s+[[(][^[\]()]*[\])](?!\S))?/g) ?? [];
    return words.map((word) => word.replace(/^"(.*)"$/, '$1'));
  }
  const cell =
    patterns.get(separator) ??
    new RegExp(
      `(?:^|[${separator}])(?: *"((?:[^"]|"")*)" *(?![^${separator}])|((?:\\([^()]{0,80}\\)|[^${separator}])*))`,
      'g',
    );
  patterns.set(separator, cell);
  // The space gives an empty first cell a match of its own.
  return Array.from(` ${line}`.matchAll(cell), ([, inQuotes, bare]) =>
    (inQuotes?.replaceAll('""', '"') ?? bare).trim(),
  );
}

/** A cell for a file with commas. */
export const csvCell = (text: string): string =>
  /^[\w.=+-]*$/.test(text) ? text : `"${text.replace(/\p{Cc}/gu, ' ').replaceAll('"', '""')}"`;

/** A number with a decimal comma, as it is written with a point. */
export const withDecimalPoint = (cell: string): string =>
  cell.replace(/^([^.,]*),(?=[^.,]*$)/, '$1.');

/** What follows # in a spreadsheet's error, such as #N/A or #DIV/0!, which must not pass for a comment. */
export const spreadsheetError = /N\/A\b|[A-Z/0]+[!?]/;
