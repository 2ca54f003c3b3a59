// The container of shards and checkpoints: a line that names format and version, then records.
// A record is [JSON length: u32][data length: u32][8 bytes of the SHA-256 of the rest][JSON][data].
import { InvalidInputError } from '@qedjs/base';
import { createHash } from 'node:crypto';
import fs from 'node:fs';

const VERSION = 2;
const FRAME_BYTES = 16;
const MAX_RECORD_BYTES = 2 ** 28;

/** The first bytes of a file of records. Those of version 1 are as long. */
export const SIGNATURE = new TextEncoder().encode(`qedjs-chunks ${VERSION}\n`);

/** Where a record's bytes lie. */
export interface RecordPlace {
  file: string;
  offset: number;
  length: number;
}

/** A file that ends early, or whose bytes are not those that were written. */
export class DamagedFileError extends InvalidInputError {
  constructor(file: string, offset: number) {
    super(`${file} is cut short or damaged at byte ${offset}. Copy it or compute it again.`);
  }
}

function checksum(...parts: Uint8Array[]): Buffer {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest().subarray(0, 8);
}

/** The bytes of one record, in pieces that share the memory of `data`. */
export function encodeRecord(json: unknown, ...data: ArrayBufferView[]): Uint8Array[] {
  const text = Buffer.from(JSON.stringify(json));
  const arrays = data.map((view) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  const frame = Buffer.alloc(FRAME_BYTES);
  frame.writeUInt32LE(text.length, 0);
  frame.writeUInt32LE(
    arrays.reduce((bytes, array) => bytes + array.length, 0),
    4,
  );
  frame.set(checksum(text, ...arrays), 8);
  return [Buffer.concat([frame, text]), ...arrays];
}

/** What {@link encodeRecord} was given. */
export function decodeRecord(record: Uint8Array): { json: unknown; data: Uint8Array } {
  const bytes = Buffer.from(record.buffer, record.byteOffset, record.length);
  const end = FRAME_BYTES + bytes.readUInt32LE(0);
  return { json: JSON.parse(bytes.toString('utf8', FRAME_BYTES, end)), data: record.subarray(end) };
}

function readAt(descriptor: number, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(length);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, offset));
}

function checkedRecord(descriptor: number, { file, offset, length }: RecordPlace): Buffer {
  const record = readAt(descriptor, offset, length);
  const [stated, content] = [record.subarray(8, FRAME_BYTES), record.subarray(FRAME_BYTES)];
  if (record.length === length && checksum(content).equals(stated)) return record;
  throw new DamagedFileError(file, offset);
}

/** The record at a place that {@link scanRecords} has found. */
export function readRecord(place: RecordPlace): Uint8Array {
  const descriptor = fs.openSync(place.file, 'r');
  try {
    return checkedRecord(descriptor, place);
  } finally {
    fs.closeSync(descriptor);
  }
}

function checkSignature(file: string, start: string): void {
  const version = /^qedjs-chunks (\d+)\n/.exec(start)?.[1];
  if (version === '1' || version === '2') return;
  if (version)
    throw new InvalidInputError(
      `${file} has format version ${version}; this qedjs reads versions up to ${VERSION}.`,
    );
  if ('qedjs-chunks '.startsWith(start.replace(/\d$/, '')))
    throw new DamagedFileError(file, start.length);
  if (start.startsWith('\x1f\x8b'))
    throw new InvalidInputError(`${file} is gzipped: unpack it first.`);
  throw new InvalidInputError(`${file} is not a shard of qedjs, which --shard writes.`);
}

/** The JSON and the place of each record. All that are whole come before the error of one that is not. */
export function* scanRecords(file: string): Generator<[json: unknown, place: RecordPlace]> {
  const descriptor = fs.openSync(file, 'r');
  try {
    const entry = fs.fstatSync(descriptor);
    if (!entry.isFile()) throw new InvalidInputError(`${file} is not a file.`);
    checkSignature(file, readAt(descriptor, 0, 32).toString('latin1'));
    for (let offset = SIGNATURE.length; offset < entry.size;) {
      const frame = readAt(descriptor, offset, FRAME_BYTES);
      const length =
        frame.length < FRAME_BYTES
          ? Infinity
          : FRAME_BYTES + frame.readUInt32LE(0) + frame.readUInt32LE(4);
      if (length > Math.min(MAX_RECORD_BYTES, entry.size - offset))
        throw new DamagedFileError(file, offset);
      const place = { file, offset, length };
      yield [decodeRecord(checkedRecord(descriptor, place)).json, place];
      offset += length;
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
