import { InvalidInputError } from '@qedjs/base';
import { parseNumber, quoted } from '@qedjs/base/internal';
import { conversionFactor, parseUnit, type Unit, unitTimes } from '@qedjs/events/internal';
import { readText } from '@qedjs/events/node/internal';
import type { PlotSeries } from '@qedjs/plots';
import { basename } from 'node:path';
import { type DataColumn, type DataColumns, dataColumns } from './data-columns.js';
import { dataRows, numeric } from './data-rows.js';

const MAX_BYTES = 2 ** 20;

/** The spectrum over which data are drawn. */
export interface Spectrum {
  /** The unit of its axis. */
  readonly xUnit: string;
  /** The unit of what its bins hold. */
  readonly unit: string;
  /** Whether it is drawn per unit of x, rather than per bin. */
  readonly isDensity: boolean;
}

/** The factor from a column's unit to the first of `targets` that measures the same thing. */
function factorTo(
  column: DataColumn,
  text: string | undefined,
  targets: (Unit | undefined)[],
  wanted: string,
): number {
  if (text === undefined) return 1;
  const unit = parseUnit(text);
  for (const target of targets) {
    const factor = unit && target && conversionFactor(unit, target);
    if (factor) return Number(factor.toPrecision(14));
  }
  throw new InvalidInputError(
    `The column ${quoted(column.title)} is in ${quoted(text)}, which does not convert to the plot's ${wanted || 'pure numbers'}.`,
  );
}

/** Whether y is what a whole bin holds, as in a histogram of qedjs, rather than a density. */
function holdsBinContents({ edges, y }: DataColumns): boolean {
  if (!edges || /\/|-1|⁻¹/.test(y.title)) return false;
  const isNamedSo = /^(value|sigma|σ|content|counts?|entries|events|n)$/.test(y.name);
  return isNamedSo || (y.unit !== undefined && edges[0].unit !== undefined);
}

/** What makes x, y and the error of a row, in the units of the spectrum. */
function rowReader(
  columns: DataColumns,
  spectrum: Spectrum,
): (cells: readonly string[]) => number[] {
  const [xUnit, content] = [spectrum.xUnit, spectrum.unit].map(parseUnit);
  const density = content && xUnit && unitTimes(content, xUnit, -1);
  const reader = (column: DataColumn, factor: number) => (cells: readonly string[]) =>
    factor * parseNumber(cells[column.index] ?? '');
  const alongX = (column: DataColumn): ((cells: readonly string[]) => number) => {
    const unit = column.unit ?? (columns.x ?? columns.edges?.[0])?.unit;
    return reader(
      column,
      factorTo(column, unit === spectrum.xUnit ? undefined : unit, [xUnit], spectrum.xUnit),
    );
  };
  const alongY = (column: DataColumn): ((cells: readonly string[]) => number) => {
    // A spectrum without a unit has an arbitrary one, and so may the data.
    const unit = column.unit ?? columns.y.unit;
    const stated = spectrum.unit === '' || unit === spectrum.unit ? undefined : unit;
    const wanted = [spectrum.unit, spectrum.xUnit].filter(Boolean).join('/');
    return reader(column, factorTo(column, stated, [density, content], wanted));
  };
  const [x, edges] = [columns.x && alongX(columns.x), columns.edges?.map(alongX)];
  const [y, errors] = [alongY(columns.y), columns.errors.map((sides) => sides.map(alongY))];
  const perBin = spectrum.isDensity && holdsBinContents(columns);

  return (cells) => {
    const [low, high] = edges?.map((edge) => edge(cells)) ?? [];
    if (high <= low)
      throw new InvalidInputError("A bin's upper edge must lie above its lower edge.");
    const sizes = errors.map((sides) => {
      const values = sides.map((side) => side(cells));
      if (values.length === 1 && values[0] < 0)
        throw new InvalidInputError('An error cannot be negative.');
      return values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
    });
    const width = perBin ? high - low : 1;
    return [x ? x(cells) : (low + high) / 2, y(cells) / width, Math.hypot(...sizes) / width];
  };
}

/**
 * Reads data points in the units of a spectrum. The titles tell what the columns are, and in which
 * units; without titles they are x, y and perhaps the error of y.
 */
export async function readDataPoints(
  path: string,
  spectrum: Spectrum = { xUnit: 'GeV', unit: 'pb', isDensity: true },
  warn?: (message: string) => void,
): Promise<PlotSeries> {
  const { titles, rows } = dataRows(await readText(path, { maxBytes: MAX_BYTES }), path);
  function atLine<T>(line: number, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      const hint = !titles && line === rows[0].line ? ' If this is a title, begin it with #.' : '';
      throw new InvalidInputError(`${path}, line ${line}: ${error.message}${hint}`);
    }
  }
  const names = titles?.cells ?? ['x', 'y', 'error'].slice(0, Math.max(2, rows[0].cells.length));
  const hasNumbers = (index: number): boolean =>
    !titles || rows.some(({ cells }) => numeric.test(cells[index] ?? ''));
  const [columns, read] = atLine((titles ?? rows[0]).line, () => {
    const found = dataColumns(names, hasNumbers, (message) => warn?.(`${path}: ${message}`));
    return [found, rowReader(found, spectrum)] as const;
  });
  const points = rows.map(({ line, cells }) =>
    atLine(line, () => {
      if (cells.length <= names.length) return read(cells);
      throw new InvalidInputError(
        `The row has ${cells.length} cells, but the columns are ${names.map(quoted).join(', ')}.`,
      );
    }),
  );
  const [x, y, error] = [0, 1, 2].map((i) => points.map((point) => point[i]));
  const name = basename(path).replace(/\.\w+(\.gz|\.zst)?$/, '');
  return { name, x, y, error: columns.errors.length > 0 ? error : undefined, style: 'points' };
}
