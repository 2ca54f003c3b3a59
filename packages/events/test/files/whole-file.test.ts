import {
  checkWritable,
  readText,
  writeTogether,
  writeWholeFile,
} from '@qedjs/events/node/internal';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { scratchFiles } from './sample-run.js';

const scratch = scratchFiles();

describe('writeWholeFile', () => {
  test('replaces a file only with force', async () => {
    const path = scratch('kept', 'old');
    await expect(writeWholeFile(path, 'new')).rejects.toThrow(/exists already.*--force/);
    expect(readFileSync(path, 'utf8')).toBe('old');
    await writeWholeFile(path, ['n', Buffer.from('ew')], { force: true });
    expect(readFileSync(path, 'utf8')).toBe('new');
  });

  test('shows nothing before the end, and keeps the old file after a failure', async () => {
    const path = scratch('failing/a');
    await writeWholeFile(path, 'old');
    function* failing() {
      yield 'new';
      expect(readFileSync(path, 'utf8')).toBe('old');
      throw new Error('stop');
    }
    await expect(writeWholeFile(path, failing(), { force: true })).rejects.toThrow('stop');
    expect([readdirSync(scratch('failing')), readFileSync(path, 'utf8')]).toEqual([['a'], 'old']);
  });

  test('does not replace a file that appears meanwhile', async () => {
    function* racing() {
      yield 'mine';
      scratch('race', 'theirs');
    }
    await expect(writeWholeFile(scratch('race'), racing())).rejects.toThrow(/exists already/);
    expect(readFileSync(scratch('race'), 'utf8')).toBe('theirs');
  });

  test.skipIf(!existsSync('/bin/sh'))('leaves nothing when the system refuses more bytes', () => {
    const script = `
      import { writeWholeFile } from '${new URL('../../dist/node/internal/index.js', import.meta.url)}';
      await writeWholeFile(process.argv[1], new Uint8Array(1e6));`;
    const shell = 'ulimit -f 16; exec "$0" --input-type=module -e "$1" "$2"';
    const child = spawnSync('/bin/sh', ['-c', shell, process.execPath, script, scratch('full/a')]);
    expect(`${child.stderr}`).toMatch(/Cannot write .*larger than the system allows/);
    expect(readdirSync(scratch('full'))).toEqual([]);
  });

  test('refuses a folder, and a path through a file', async () => {
    await expect(checkWritable(scratch(''), { force: true })).rejects.toThrow(/is a folder/);
    await expect(checkWritable(`${scratch('plain', '')}/a`)).rejects.toThrow(/not a folder/);
  });
});

describe('writeTogether', () => {
  test('shows no file until all are written', async () => {
    const [a, b] = [scratch('set/a'), scratch('set/b')];
    await writeTogether({}, async (options) => {
      await writeWholeFile(a, 'first', options);
      await writeWholeFile(b, 'second', { ...options });
      expect([existsSync(a), existsSync(b)]).toEqual([false, false]);
    });
    expect(readdirSync(scratch('set'))).toEqual(['a', 'b']);
  });

  test('leaves no first file if the second fails', async () => {
    const failing = writeTogether({}, async (options) => {
      await writeWholeFile(scratch('broken/a'), 'first', options);
      throw new Error('stop');
    });
    await expect(failing).rejects.toThrow('stop');
    expect(readdirSync(scratch('broken'))).toEqual([]);
  });

  test('takes back new and replaced files if the last name is taken meanwhile', async () => {
    await writeWholeFile(scratch('taken/a'), 'old');
    const racing = writeTogether({}, async (options) => {
      await writeWholeFile(scratch('taken/a'), 'new', { ...options, force: true });
      for (const name of ['b', 'c']) await writeWholeFile(scratch(`taken/${name}`), '', options);
      scratch('taken/c', 'theirs');
    });
    await expect(racing).rejects.toThrow(/c exists already/);
    expect(readdirSync(scratch('taken'))).toEqual(['a', 'c']);
    expect(readFileSync(scratch('taken/a'), 'utf8')).toBe('old');
  });

  test.each([
    ['while it writes', 'fs.promises.open = killedAtSecondCall(fs.promises.open)'],
    ['between two names', 'fs.linkSync = killedAtSecondCall(fs.linkSync)'],
  ])('the next run clears away what a process left that was killed %s', async (name, trap) => {
    const folder = scratch(name);
    const script = `
      import fs from 'node:fs';
      import { writeTogether, writeWholeFile } from '${new URL('../../dist/node/internal/index.js', import.meta.url)}';
      let calls = 0;
      const killedAtSecondCall = (f) => (...args) =>
        ++calls === 2 ? process.kill(process.pid, 'SIGKILL') : f(...args);
      ${trap};
      await writeTogether({}, async (options) => {
        for (const name of 'ab') await writeWholeFile(process.argv[1] + '/' + name, 'killed', options);
      });`;
    spawnSync(process.execPath, ['--input-type=module', '-e', script, folder]);
    expect(readdirSync(folder).join()).toMatch(/\.partial/);
    await writeTogether({}, async (options) => {
      for (const name of 'ab') await writeWholeFile(`${folder}/${name}`, 'again', options);
    });
    expect(readdirSync(folder)).toEqual(['a', 'b']);
    expect(readFileSync(`${folder}/a`, 'utf8')).toBe('again');
  });
});

describe('readText', () => {
  test('decodes characters and line ends that straddle its blocks', async () => {
    const text = 'μ→\r\n'.repeat(70_000);
    for (const bytes of [Buffer.from(text), gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le'))])
      expect((await readText(scratch('long', bytes))) === 'μ→\n'.repeat(70_000)).toBe(true);
  });

  test('falls back to Windows-1252', async () => {
    expect(await readText(scratch('ansi', Buffer.from('µ é\n', 'latin1')))).toBe('µ é\n');
    expect(await readText(scratch('ansi', Buffer.from('# café', 'latin1')))).toBe('# café');
  });

  test('limits the unpacked size', async () => {
    const path = scratch('packed', gzipSync('x'.repeat(1000)));
    expect(await readText(path, { maxBytes: 1000 })).toHaveLength(1000);
    await expect(readText(path, { maxBytes: 999 })).rejects.toThrow(/limit of 999 bytes/);
  });

  test('names what it cannot read', async () => {
    await expect(readText(scratch('absent'))).rejects.toThrow(/no such file/);
    await expect(readText(scratch(''))).rejects.toThrow(/is a folder/);
    await expect(readText(scratch('zip', 'PK\x03\x04...'))).rejects.toThrow(/zip archive/);
    await expect(readText(scratch('elf', '\x7fELF\0\0'))).rejects.toThrow(/binary file/);
  });
});
