import type { WriteOptions } from '@qedjs/events/node';
import { writeTogether, writeWholeFile } from '@qedjs/events/node/internal';
import { asGrid, type GridResult, type ScanResult } from '../../driver/scan.js';
import type { ScanSettings } from '../../spec/scan-settings.js';

function asCsv({ axes, unit, points }: GridResult): string[] {
  const names = axes.map((axis) =>
    `${axis.over}_${axis.unit}`.replace(/\W/g, '_').replace(/_$/, ''),
  );
  const rows = points.map(({ at, value, error }) => `${at},${value},${error}\n`);
  return [`${names},value_${unit},error_${unit}\n`, ...rows];
}

/** Writes the files of a scan, and returns it with their names. */
export function writeScan(
  result: ScanResult | GridResult,
  scan: ScanSettings,
  options: WriteOptions,
): Promise<ScanResult | GridResult> {
  const { out: files = [] } = scan;
  return writeTogether(options, async (together) => {
    for (const file of files) {
      if (/\.json$/i.test(file))
        await writeWholeFile(file, JSON.stringify({ ...result, files: undefined }), together);
      else if (/\.csv$/i.test(file)) await writeWholeFile(file, asCsv(asGrid(result)), together);
      else
        await (await import('./figures.js')).scanFigure(asGrid(result), scan).save(file, together);
    }
    return { ...result, files };
  });
}
