// Text and archives from bytes, with what browsers and Node both provide.
import { InvalidInputError } from '@qedjs/base';

/** The size of one unpacked file of a set. Real members have a few megabytes. */
export const MAX_FILE_BYTES = 2 ** 27;
/** The unpacked size of an archive, and of what is kept of it. */
const MAX_ARCHIVE_BYTES = 2 ** 32;
const BLOCK = 512;

/** Reads bytes in pieces of any length, unpacking them if they are gzipped. */
class ByteReader {
  private readonly reader?: ReadableStreamDefaultReader<Uint8Array>;
  private pending: Uint8Array;

  constructor(
    bytes: Uint8Array,
    private readonly name: string,
  ) {
    const isGzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    this.pending = isGzipped ? new Uint8Array(0) : bytes;
    if (isGzipped)
      this.reader = new Blob([bytes as Uint8Array<ArrayBuffer>])
        .stream()
        .pipeThrough<Uint8Array>(new DecompressionStream('gzip'))
        .getReader();
  }

  /** The next bytes; fewer than `length` only at the end. */
  async take(length: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    let size = 0;
    while (size < length && (this.pending.length > 0 || (await this.refill()))) {
      const piece = this.pending.subarray(0, length - size);
      this.pending = this.pending.subarray(piece.length);
      pieces.push(piece);
      size += piece.length;
    }
    const whole = new Uint8Array(size);
    pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
    return whole;
  }

  private async refill(): Promise<boolean> {
    const next = await this.reader?.read().catch(() => {
      throw new InvalidInputError(`${this.name} is a damaged or truncated gzip file.`);
    });
    this.pending = next?.value ?? this.pending;
    return next?.done === false;
  }
}

const tooLarge = (name: string, limit: number): InvalidInputError =>
  new InvalidInputError(`${name} is larger than the limit of ${limit / 2 ** 20} MiB.`);

/** The text of a file, which may be gzipped, in UTF-8 or UTF-16 and with any line ending. */
export async function textOf(content: Uint8Array | string, name: string): Promise<string> {
  let text = content;
  if (typeof text !== 'string') {
    const bytes = await new ByteReader(text, name).take(MAX_FILE_BYTES + 1);
    if (bytes.length > MAX_FILE_BYTES) throw tooLarge(name, MAX_FILE_BYTES);
    const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
    const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
    text = new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8').decode(
      bytes,
    );
  }
  // eslint-disable-next-line no-control-regex -- DOS ends a file with the character 26.
  return text.replace(/^\ufeff+|\x1a$/g, '').replace(/\r\r\n|\r\n?/g, '\n');
}

/** A field of a tar header, which ends at its first zero. */
const field = (header: Uint8Array, from: number, to: number): string =>
  new TextDecoder().decode(header.subarray(from, to)).split('\0')[0];

const isTarHeader = (header: Uint8Array): boolean => field(header, 257, 262) === 'ustar';

/** Whether some bytes are a tar archive, gzipped or not. */
export const isArchive = async (bytes: Uint8Array, name: string): Promise<boolean> =>
  isTarHeader(await new ByteReader(bytes, name).take(BLOCK));

/** The wanted files of a tar archive, by their names without folders. Nothing is written anywhere. */
export async function filesIn(
  archive: Uint8Array,
  name: string,
  isWanted: (file: string) => boolean,
): Promise<Map<string, Uint8Array>> {
  const reader = new ByteReader(archive, name);
  const files = new Map<string, Uint8Array>();
  const damaged = new InvalidInputError(`${name} is a damaged or truncated archive.`);
  let longName: string | undefined;
  for (let total = 0; total < MAX_ARCHIVE_BYTES;) {
    const header = await reader.take(BLOCK);
    if (header.length === BLOCK && header.every((byte) => byte === 0)) {
      await reader.take(MAX_FILE_BYTES); // The checksum of gzip stands at the very end.
      return files;
    }
    const size = parseInt(field(header, 124, 136), 8);
    if (!isTarHeader(header) || !(size >= 0)) throw damaged;
    if (size > MAX_FILE_BYTES) throw tooLarge(`A file in ${name}`, MAX_FILE_BYTES);
    const content = (await reader.take(BLOCK * Math.ceil(size / BLOCK))).subarray(0, size);
    if (content.length < size) throw damaged;
    total += BLOCK + size;
    const type = field(header, 156, 157);
    const file = (longName ?? field(header, 0, 100)).replace(/.*\//, '');
    // A name of over 100 characters stands in an entry of its own, in the style of GNU or of POSIX.
    if (type === 'L') longName = field(content, 0, size);
    else
      longName = type === 'x' ? /^\d+ path=(.*)$/m.exec(field(content, 0, size))?.[1] : undefined;
    if ((type !== '0' && type !== '') || !isWanted(file)) continue;
    if (files.has(file)) throw new InvalidInputError(`${name} holds ${file} twice.`);
    files.set(file, content);
  }
  throw tooLarge(name, MAX_ARCHIVE_BYTES);
}
