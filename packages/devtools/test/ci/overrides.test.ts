import fc from 'fast-check';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAX_LINE_LENGTH, readOverrides } from '../../dist/ci/overrides.js';
import { UsageError } from '../../dist/usage-error.js';

const known = ['@qedjs/base', '@qedjs/fields', '@qedjs/toy-model', '@qedjs/qed'];
const URL = 'https://example.org/fork.git';

function read(message, env = {}, variable = 'CI_COMMIT_MESSAGE') {
  const { UNIT, INTG } = readOverrides(
    { CI_COMMIT_MESSAGE: message, INIT_CWD: '/start', ...env },
    variable,
    known,
  );
  const list = (sources) => [...sources].map(([name, { location, ref }]) => [name, location, ref]);
  return { unit: list(UNIT), integration: list(INTG) };
}

test('lines are found among prose, CRLF, indentation and other trailers', () => {
  const message = [
    'Mention CI_UNIT_PKG_URL_ in the manual',
    '',
    `\t CI_UNIT_PKG_URL_QEDbase:  ${URL}#45a753b `,
    'Signed-off-by: qedjs',
    'CI_INTG_PKG_URL_fields: ../fork',
  ].join('\r\n');
  expect(read(message)).toEqual({
    unit: [['@qedjs/base', URL, '45a753b']],
    integration: [['@qedjs/fields', path.resolve('/fork'), undefined]],
  });
});

test.each([
  ['BASE', '@qedjs/base'],
  ['qedBase', '@qedjs/base'],
  ['QEDbase.jl', '@qedjs/base'],
  ['TOY_MODEL', '@qedjs/toy-model'],
  ['qed', '@qedjs/qed'],
  ['QEDqed', '@qedjs/qed'],
])('%s names %s', (written, name) => {
  expect(read(`CI_UNIT_PKG_URL_${written}: ${URL}`).unit[0][0]).toBe(name);
});

test.each([
  ['git@example.org:me/fork.git#feature/x', 'git@example.org:me/fork.git', 'feature/x'],
  ['git+ssh://git@example.org:me/fork.git#x', 'git@example.org:me/fork.git', 'x'],
  ['git+file:///srv/fork#v1.0', 'file:///srv/fork', 'v1.0'],
  ['www.example.org/me/fork#0e1593b', 'https://www.example.org/me/fork', '0e1593b'],
])('%s is a source', (text, location, ref) => {
  expect(read('', { CI_UNIT_PKG_URL_base: text }).unit).toEqual([['@qedjs/base', location, ref]]);
});

test('the environment wins, whichever name it uses', () => {
  expect(
    read(`CI_UNIT_PKG_URL_base: ${URL}#a`, { CI_UNIT_PKG_URL_QEDbase: `${URL}#b` }).unit,
  ).toEqual([['@qedjs/base', URL, 'b']]);
});

test('the message is ignored on main and dev, and where another variable is named', () => {
  const line = `CI_UNIT_PKG_URL_base: ${URL}`;
  expect(read(line, { CI_COMMIT_BRANCH: 'main' }).unit).toEqual([]);
  expect(read(line, { GITHUB_REF_NAME: 'dev' }).unit).toEqual([]);
  expect(read(line, {}, 'UNSET').unit).toEqual([]);
  expect(read('', { OTHER: line }, 'OTHER').unit).toHaveLength(1);
  expect(read(line, { CI_COMMIT_REF_NAME: 'main', CI_MERGE_REQUEST_IID: '7' }).unit).toHaveLength(
    1,
  );
});

describe('bad lines are quoted', () => {
  test.each([
    [`CI_UNIT_PKG_URL_base ${URL}`, 'Cannot read'],
    ['CI_UNIT_PKG_URL_base:', 'Cannot read'],
    [`CI_INTG_PKG_URL_bass: ${URL}`, 'no package "bass"'],
    [`CI_UNIT_PKG_URL_base: ${URL}#`, 'a branch, a tag or a hash'],
    [`CI_UNIT_PKG_URL_base: ${URL}#--force`, 'a branch, a tag or a hash'],
    ['CI_UNIT_PKG_URL_base: --upload-pack=true', 'No git URL'],
    ['CI_UNIT_PKG_URL_base: ext::true', 'No git URL'],
    ['CI_UNIT_PKG_URL_base: ssh://-oOption/x', 'No git URL'],
    ['CI_UNIT_PKG_URL_base: see the fork', 'No git URL'],
  ])('%s', (line, cause) => {
    expect(() => read(line)).toThrow(cause);
    expect(() => read(line)).toThrow(`"${line}"`);
  });

  test('two different URLs for one package, though not the same one twice', () => {
    const lines = (ref) => `CI_UNIT_PKG_URL_base: ${URL}#a\nCI_UNIT_PKG_URL_QEDbase: ${URL}#${ref}`;
    expect(() => read(lines('b'))).toThrow(/two different URLs.*#a.*#b/);
    expect(read(lines('a')).unit).toHaveLength(1);
  });

  test('a line past the limit', () => {
    const line = (length) => `CI_UNIT_PKG_URL_base: ${URL}`.padEnd(length, 'x');
    expect(read(line(MAX_LINE_LENGTH)).unit).toHaveLength(1);
    expect(() => read(line(MAX_LINE_LENGTH + 1))).toThrow('may have 2000 characters');
  });
});

test('any line gives a source that git cannot take for an option, or a clear error', () => {
  const piece = fc.oneof(
    fc.constantFrom(URL, '#', '-', ':', '::', '/', ' ', '\0', '$(x)', '@', '..'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    try {
      for (const [, location, ref] of read(`CI_UNIT_PKG_URL_base: ${pieces.join('')}`).unit) {
        expect(`${location}\n${ref}`).not.toMatch(/^-|^\w+::/m);
      }
    } catch (error) {
      expect(error).toBeInstanceOf(UsageError);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});
