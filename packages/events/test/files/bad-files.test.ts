import { InvalidInputError } from '@qedjs/base';
import { TruncatedFileError } from '@qedjs/events';
import { openEvents, writeEvents } from '@qedjs/events/node';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { EventTextReader } from '../../dist/formats/event-text-reader.js';
import { fixture, readAll, run, sampleChunk, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();
const sample = (ending) => readFileSync(fixture(`version-1.${ending}`), 'utf8');
const count = (text, pattern) => text.match(pattern)?.length ?? 0;

function parse(text) {
  const reader = new EventTextReader('f');
  reader.push(text);
  reader.end();
  return reader.take();
}

function outcome(text) {
  try {
    return parse(text);
  } catch (error) {
    return error;
  }
}

describe.each([
  ['lhe', /<\/event>/g],
  ['hepmc', /^P 4 .*\n/gm],
  ['csv', /^\d+,[^,]*,-6,.*\n/gm],
])('%s', (ending, eventEnd) => {
  const text = sample(ending);

  test('cut at any byte is truncated, with the count of whole events', () => {
    for (let length = text.indexOf('\n') + 1; length < text.length - 1; length++) {
      const error = outcome(text.slice(0, length));
      expect(error, `${length}`).toBeInstanceOf(TruncatedFileError);
      expect(error.wholeEvents, `${length}`).toBe(count(text.slice(0, length), eventEnd));
    }
    expect(parse(text.trimEnd())).toHaveLength(3);
  });

  test('fuzzed gives finite events or a clear error', () => {
    const words = ['', '\n', ' ', '-', '1e9', '-1', '0', 'NaN', '<', '>', '<event>', '</event>'];
    const more = [
      '<!--',
      '<init>',
      '\nE 1 1 1\n',
      '\nV -1 0 [',
      '\nP ',
      ',',
      '"',
      '{',
      'null',
      '#',
    ];
    const insert = fc.oneof(fc.constantFrom(...words, ...more), fc.string({ unit: 'binary' }));
    const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 20, 200), insert);
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
        const apply = (old, [at, cut, added]) =>
          old.slice(0, at % old.length) + added + old.slice((at % old.length) + cut);
        const result = outcome(edits.reduce(apply, text));
        if (result instanceof Error) return result instanceof InvalidInputError;
        const numbers = (e) => [e.weight, ...e.particles.flatMap((p) => p.momentum.toArray())];
        return result.flatMap(numbers).every(Number.isFinite);
      }),
      { seed: 5, numRuns: 3000 },
    );
  });

  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['blank lines', `\n${text.replaceAll('\n', ' \n\n')}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['gzipped UTF-16 without a mark', gzipSync(utf16.subarray(2))],
    ['D exponents', text.replace(/(?<=\.\d{14})e/g, 'D')],
  ])('with %s reads the same', async (_, content) => {
    expect((await readAll(scratch('saved', content))).events).toEqual(parse(text));
  });
});

test('a cut gzip file hands over its whole events, and then says how many', async () => {
  await writeEvents(scratch('long.lhe.gz'), run, [sampleChunk(0, 600), sampleChunk(1, 600)]);
  const bytes = readFileSync(scratch('long.lhe.gz'));
  for (const cut of [bytes.subarray(0, 0.7 * bytes.length), bytes.subarray(0, -2)]) {
    const whole = count(
      `${gunzipSync(cut, { finishFlush: constants.Z_SYNC_FLUSH })}`,
      /<\/event>/g,
    );
    const seen = [];
    const loop = async () => {
      for await (const event of await openEvents(scratch('cut.gz', cut))) seen.push(event);
    };
    await expect(loop()).rejects.toThrow(`truncated after ${whole} whole events`);
    expect(seen).toHaveLength(whole);
  }
  bytes[bytes.length - 6] ^= 1;
  await expect(readAll(scratch('bad.gz', bytes))).rejects.toThrow(/damaged gzip/);
});

test('a cut or damaged Parquet file gives events or a clear error', async () => {
  const bytes = readFileSync(fixture('version-1.parquet'));
  await expect(readAll(scratch('p', bytes.subarray(0, -9)))).rejects.toThrow(/truncated/);
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, byte) => {
      const result = await readAll(scratch('p', Buffer.from(bytes).fill(byte, at, at + 1))).catch(
        (error) => error,
      );
      return !(result instanceof Error) || result instanceof InvalidInputError;
    }),
    { seed: 5, numRuns: 150 },
  );
});

const lhe = sample('lhe');
test.each([
  [lhe.replace(' 4 1 ', ' 5 1 '), /line 17: The <event> block lacks 1 of its lines/],
  [lhe.replace(' 4 1 ', ' 3 1 '), /line 16: The event has more than its 3 particles/],
  [lhe.replace('</event>', ''), /line 18: <event> is out of place/],
  [lhe.replace('1.10000000000000e+00', '1,1'), /the weight, but found "1,1". Whole .* it: 2/],
  [lhe + lhe, /two joined files/],
  [lhe.replace('"version":1', '"version":3'), /version 3 of "qedjs-run"/],
  [sample('hepmc').replace(/^P 4 .*\n/m, ''), /has 3 of its 4 particles/],
  ['HepMC::Version 2.06.09\nHepMC::IO_Ascii-START_EVENT_LISTING\n', /but not IO_Ascii/],
  ['hello\n', /not an event file/],
  ['', /it is empty/],
])('fault %# is named', (text, message) => expect(() => parse(text)).toThrow(message));

describe('limits, from both sides', () => {
  test('line length', () => {
    const withLine = (length) => lhe.replace('<header>\n', `<header>\n${'<'.repeat(length)}\n`);
    expect(parse(withLine(2 ** 20))).toHaveLength(3);
    expect(() => parse(withLine(2 ** 20 + 1))).toThrow(/at most 1048576 characters/);
    expect(() => new EventTextReader('f').push(' '.repeat(2 ** 20 + 1))).toThrow(/at most/);
  });

  test('lines before the opening tag', () => {
    expect(parse('<!-- -->\n'.repeat(999) + lhe)).toHaveLength(3);
    expect(() => parse('<!-- -->\n'.repeat(1000) + lhe)).toThrow(/first 1000 lines/);
  });

  test('particles', () => {
    const rows = (n) => `${n} 1 1 1 1 1\n${'22 1 0 0 0 0 0 0 1 1 0 0 9\n'.repeat(n)}`;
    const withEvent = (n) => lhe.replace('<event>', `<event>\n${rows(n)}</event>\n<event>`);
    expect(parse(withEvent(100_000))[0].particles).toHaveLength(100_000);
    expect(() => parse(withEvent(100_001))).toThrow(/0 to 100000 particles/);
  });

  test('run header', async () => {
    const write = (n) =>
      writeEvents(scratch(`${n}.hepmc`), { ...run, settings: 'x'.repeat(n) }, []);
    await write(99_000);
    expect((await readAll(scratch('99000.hepmc'))).header.settings).toHaveLength(99_000);
    await expect(write(100_000)).rejects.toThrow(/at most 100000 characters/);
  });
});

test('writeEvents names its arguments when the header or the events are missing', async () => {
  for (const rest of [[], [{ header: run, chunks: [] }], [[], run], [run], [run, { force: true }]])
    await expect(writeEvents(scratch('a.lhe'), ...rest)).rejects.toThrow(/run.header, run.chunks/);
});
