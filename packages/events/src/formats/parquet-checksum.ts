// The Parquet library can loop for ever on a damaged page, so row groups are checked before it
// sees them.
import type { RowGroup } from 'hyparquet';

/** The metadata entry that describes the run, and the name of the program that wrote the file. */
export const RUN_KEY = 'qedjs';
/** The metadata entry that lists a checksum per row group. */
export const CHECKSUM_KEY = 'qedjs-checksums';

/** Where a row group's bytes start and end in the file. */
export function byteRange({ columns, total_compressed_size }: RowGroup): [number, number] {
  const first = columns[0].meta_data;
  const start = Number(first?.dictionary_page_offset ?? first?.data_page_offset);
  return [start, start + Number(total_compressed_size)];
}

async function digest(bytes: BufferSource): Promise<string> {
  return new DataView(await crypto.subtle.digest('SHA-256', bytes)).getUint32(0).toString(36);
}

/** Covers the bytes of a row group and what the footer says of them. */
export async function checksum(group: RowGroup, bytes: BufferSource): Promise<string> {
  const layout = group.columns.map(({ meta_data: column }) => [
    [column?.type, column?.codec, column?.num_values, column?.total_compressed_size],
    [column?.dictionary_page_offset, column?.data_page_offset],
  ]);
  const described = new TextEncoder().encode(`${group.num_rows} ${layout}`);
  return `${await digest(bytes)}.${await digest(described)}`;
}
