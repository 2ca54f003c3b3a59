import { InvalidInputError } from '@qedjs/base';
import { isAscii } from 'node:buffer';
import { readBytes } from './read-bytes.js';

/** Decodes the next block; an empty one marks the end. */
type Decode = (bytes: Buffer) => string;

const notText: [signature: string, what: string][] = [
  ['PK\x03\x04', 'a zip archive; unpack it first'],
  ['\xfd7zXZ', 'compressed with xz; unpack it, or use gzip or zstd'],
  ['\x28\xb5\x2f\xfd', 'compressed twice; unpack it once'],
  ['BZh91AY', 'compressed with bzip2; unpack it, or use gzip or zstd'],
  ['\x1f\x8b', 'compressed twice; unpack it once'],
  ['\xff\xfe\0\0', 'in UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32; save it as UTF-8'],
];

function streaming(encoding: string, fatal = false): Decode {
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
  return (bytes) => decoder.decode(bytes, { stream: bytes.length > 0 });
}

/** UTF-8, or from the first block that is not, the Western code page of Windows. */
function eightBit(): Decode {
  let decode = streaming('utf-8', true);
  /** What the decoder holds back as the start of a character. */
  let held: Buffer = Buffer.alloc(0);
  return (bytes) => {
    if (held.length === 0 && isAscii(bytes)) return bytes.toString('latin1');
    const all = Buffer.concat([held, bytes]);
    try {
      const text = decode(bytes);
      held = all.subarray(Buffer.byteLength(text));
      return text;
    } catch {
      [decode, held] = [streaming('windows-1252'), Buffer.alloc(0)];
      return decode(all);
    }
  };
}

function decoderFor(head: Buffer, path: string): Decode {
  const start = head.toString('latin1', 0, 8);
  const known = notText.find(([signature]) => start.startsWith(signature));
  if (known) throw new InvalidInputError(`${path} is ${known[1]}.`);
  // Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return streaming('utf-16le');
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(start)) return streaming('utf-16be');
  if (head.subarray(0, 512).includes(0))
    throw new InvalidInputError(`${path} is a binary file, not text.`);
  return eightBit();
}

/** The text of a file in pieces, without byte-order marks and with every line ending in `\n`. */
export async function* streamText(path: string): AsyncGenerator<string> {
  let decode: Decode | undefined;
  let afterReturn = false;
  for await (const bytes of readBytes(path)) {
    decode ??= decoderFor(bytes, path);
    let text = decode(bytes).replaceAll('\ufeff', '');
    if (text === '') continue;
    if (afterReturn && text.startsWith('\n')) text = text.slice(1);
    afterReturn = text.endsWith('\r');
    yield text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text;
  }
  if (decode) yield decode(Buffer.alloc(0));
}

/** How much {@link readText} accepts. */
export interface ReadTextOptions {
  /** The size of the unpacked text beyond which it is refused; by default 64 MiB. */
  readonly maxBytes?: number;
}

/**
 * The text of a file as people save it: UTF-8 or UTF-16 with or without a byte-order mark, or
 * Windows-1252; any line ending; plain, or compressed with gzip or zstd. Lines of the result end in `\n`.
 */
export async function readText(path: string, options: ReadTextOptions = {}): Promise<string> {
  const { maxBytes = 64 * 2 ** 20 } = options;
  let text = '';
  let size = 0;
  for await (const piece of streamText(path)) {
    size += Buffer.byteLength(piece);
    if (size > maxBytes)
      throw new InvalidInputError(`${path} is larger than the limit of ${maxBytes} bytes.`);
    text += piece;
  }
  if (text.endsWith('\x1a')) text = text.slice(0, -1); // The end-of-file mark of DOS.
  // Text that was copied from a page may stand in a Markdown fence. Its lines keep their numbers.
  const fence = /^\s*```\w*(?=\n)/;
  const isFenced = fence.test(text) && text.trimEnd().endsWith('\n```');
  return isFenced
    ? text
        .trimEnd()
        .slice(0, -3)
        .replace(/```\w*/, '')
    : text;
}
