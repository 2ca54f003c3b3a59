import type { WriteOptions } from '@qedjs/events/node';
import { writeTogether, writeWholeFile } from '@qedjs/events/node/internal';
import type { ScanResult } from '../../driver/scan.js';
import type { ScanSettings } from '../../spec/scan-settings.js';

function asCsv({ over, overUnit, unit, points }: ScanResult): string[] {
  const first = `${over}_${overUnit}`.replace(/\W/g, '_').replace(/_$/, '');
  const rows = points.map(({ at, value, error }) => `${at},${value},${error}\n`);
  return [`${first},value_${unit},error_${unit}\n`, ...rows];
}

/** Writes the files of a scan, and returns it with their names. */
export function writeScan(
  result: ScanResult,
  scan: ScanSettings,
  options: WriteOptions,
): Promise<ScanResult> {
  const { out: files = [] } = scan;
  return writeTogether(options, async (together) => {
    for (const file of files) {
      if (/\.json$/i.test(file))
        await writeWholeFile(file, JSON.stringify({ ...result, files: undefined }), together);
      else if (/\.csv$/i.test(file)) await writeWholeFile(file, asCsv(result), together);
      else await (await import('./figures.js')).scanFigure(result, scan).save(file, together);
    }
    return { ...result, files };
  });
}
