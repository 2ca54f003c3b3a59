import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Build } from '../../dist/api/build.js';
import { commandBreaks } from '../../dist/api/release/check-command.js';
import { typeBreaks } from '../../dist/api/release/check-types.js';
import { breaksByRelease, keepRelease } from '../../dist/api/release/releases.js';
import { readSurface } from '../../dist/api/release/surface.js';
import { reportsOf } from '../../dist/api/report.js';
import { playground } from '../repositories.js';

// Each case is a released declaration, one part of it, and what that part becomes. Every `$`
// becomes the number of the case, so that one build holds them all.
type Change = [released: string, part: string, changed: string];

const options = 'interface Options$ { a?: number; b?: 1 | 2 }\nfunction f$(o?: Options$): void;';
const result = 'interface Result$ { a: number; b?: string }\nfunction f$(): Result$;';
const hooks = `interface Hooks$ { a: (x: number) => number; b?: () => string }
  interface Types$ { readonly hooks: Hooks$ }\nconst key$: Types$;`;
const choice = "type Choice$ = 'a' | 'b';\nfunction f$(c: Choice$): Choice$;";
const plain = 'function f$(a: number | string, b?: number): number;';
const overloaded = 'function f$(a: number): number;\nfunction f$(a: string): string;';
const generic = 'function f$<T extends object>(a: T): T;';
const constant = 'const f$: (a: number, b?: { x?: number; y?: number }) => number;';
const callback = 'function f$(each: (x: number, i: number) => number | string): void;';
const klass = `class C$ extends Branded {
    constructor(a: number | string); static of(): C$; readonly r: number; w: number;
    get g(): number; m(a: Branded | number): this; protected p(): void; }`;
const abstract = 'abstract class C$ { abstract a(): number | string; b(): void; }';

const breaking: Record<string, Change> = {
  'a function is removed': [plain, 'f$', 'g$'],
  'a parameter is narrowed': [plain, 'number | string', 'number'],
  'a parameter is removed': [plain, ', b?: number', ''],
  'a parameter becomes required': [plain, 'b?', 'b'],
  'a required parameter is added': ['function f$(a: number): void;', ')', ', b: number)'],
  'a result is widened': [plain, '): number', '): number | undefined'],
  'an overload is removed': [overloaded, 'function f$(a: string): string;', ''],
  'a constraint is narrowed': [generic, 'object', 'Branded'],
  'a generic result is lost': [generic, '): T', '): object'],
  'a type guard becomes a test': [
    'function f$(a: unknown): a is string;',
    'a is string',
    'boolean',
  ],
  'a constant loses a parameter': ['const f$: (a: 1, b?: 2) => void;', ', b?: 2', ''],
  'an option written in place is removed': [constant, '; y?: number', ''],
  'a constant changes its kind': ['const c$ = 1;', '1', '"1"'],
  'a value becomes a type': ['class C$ {}', 'class', 'interface'],
  'a callback gets fewer arguments': [callback, ', i: number', ''],
  'a callback may return less': [callback, 'number | string', 'number'],
  'an option is removed': [options, 'a?: number;', ''],
  'an option is narrowed': [options, '1 | 2', '1'],
  'an option becomes required': [options, 'a?', 'a'],
  'a required option is added': [options, 'a?', 'c: 1; a?'],
  'other options take the place of the old': [options, 'o?: Options$', 'o?: { a?: number }'],
  'a member of a result is removed': [result, 'a: number;', ''],
  'an optional member of a result is removed': [result, 'b?: string', ''],
  'a member of a result becomes optional': [result, 'a:', 'a?:'],
  'a hook is removed': [hooks, 'b?: () => string', ''],
  'a hook becomes required': [hooks, 'b?', 'b'],
  'a choice is removed': [choice, "'a' | 'b'", "'a'"],
  'a class loses its parent': [klass, ' extends Branded', ''],
  'a class becomes abstract': [klass, 'class', 'abstract class'],
  'a constructor is narrowed': [klass, 'number | string', 'number'],
  'a constructor becomes private': [klass, 'constructor', 'private constructor'],
  'a constructor appears': ['class C$ extends Branded {}', '{}', '{ constructor(a: 1); }'],
  'a static method is removed': [klass, 'static of(): C$;', ''],
  'a property becomes read-only': [klass, 'w:', 'readonly w:'],
  'a getter is removed': [klass, 'get g(): number;', ''],
  'a method is narrowed': [klass, 'Branded | number', 'Branded'],
  'a method no longer returns this': [klass, '): this', '): Branded'],
  'a method becomes protected': [klass, 'm(', 'protected m('],
  'a protected method is removed': [klass, 'protected p(): void;', ''],
  'a method becomes abstract': [abstract, 'b()', 'abstract b()'],
  'an abstract method must return less': [abstract, 'number | string', 'number'],
};

const harmless: Record<string, Change> = {
  'a function is added': [plain, 'function', 'const g$: 1;\nfunction'],
  'a parameter is widened': [plain, 'number | string', 'unknown'],
  'a parameter is renamed': [plain, 'a:', 'first:'],
  'an optional parameter is added': [plain, ')', ', c?: string)'],
  'a class widens to a shape': ['function f$(a: Branded): void;', 'Branded', '{ id: number }'],
  'a list widens to an iterable': ['function f$(a: 1[]): void;', '1[]', 'Iterable<number>'],
  'a result is narrowed': [plain, '): number', '): 1'],
  'an overload is added': [overloaded, 'function', 'function f$(a: 1[]): 1;\nfunction'],
  'a type parameter with a default is added': [generic, '>', ', U = T>'],
  'a function becomes a constant': [
    'function f$(a: 1): 1;',
    'function f$(a: 1):',
    'const f$: (a: 1) =>',
  ],
  'a constant gets another value': ['const c$ = 1;', '1', '2'],
  'a callback gets more arguments': [callback, 'i: number', 'i: number, all: number[]'],
  'an option is added': [options, 'a?', 'c?: 1; a?'],
  'an option is widened': [options, '1 | 2', 'number'],
  'an option written in place is added': [constant, 'x?', 'z?: 1; x?'],
  'a result gains a member': [result, 'a:', 'c: 1; a:'],
  'a hook is added': [hooks, 'b?', 'c?: () => 1; b?'],
  'a hook becomes optional': [hooks, 'a:', 'a?:'],
  'a choice is added': [choice, "'b'", "'b' | 'c'"],
  'a class gains members': [klass, 'w:', 'private secret; more(): void; w:'],
  'a method is widened': [klass, 'Branded | number', 'unknown'],
  'an abstract method gets a default': [abstract, 'abstract a', 'a'],
};

const cases = [...Object.entries(breaking), ...Object.entries(harmless)];
const moduleText = (edit: (change: Change) => string): string =>
  ['class Branded { private brand; id: number }', ...cases.map(([, change]) => edit(change))]
    .map((text, i) => text.replaceAll('$', `_${i}_`))
    .join('\n')
    .replace(/^ *(?=abstract class|class|const|function|interface|type)/gm, 'export declare ');

const page = `Usage: qed xsec [options] <process> [card]

Options:
  -s, --seed <N>        fixes the result
  --set <NAME=VALUE>    a parameter, which may be given several times
                        (repeatable)
  --frame <cm|lab>      of the cuts
  --kind <KIND>         of the laser (choices: "circular",
                        "linear")
  --json                prints one object
`;

const scratch = playground();

/** A built repository of the packages `one` and `qed`; `files` replace its own. */
function repository(files: Record<string, string> = {}): string {
  const root = fs.mkdtempSync(path.join(scratch, 'repository-'));
  const manifest = (name: string, exports: object, more = {}): string =>
    JSON.stringify({ name, type: 'module', exports, ...more });
  const all = {
    'package.json': manifest(
      'qedjs',
      { '.': './dist/qed/index.js', './*': './dist/*/index.js' },
      { bin: { qed: 'cli.js' } },
    ),
    'cli.js': `console.log(process.argv[2] === 'xsec' ? ${JSON.stringify(page)} : 'Commands:\\n  xsec  a total');`,
    'packages/one/package.json': manifest('@qedjs/one', {
      '.': './dist/index.js',
      './more': './dist/more.js',
    }),
    'packages/one/dist/index.d.ts': 'export declare const a: 1, b: 2;',
    'packages/one/dist/more.d.ts': "export { a as alias } from './index.js';",
    'packages/qed/package.json': manifest('@qedjs/qed', { '.': './dist/index.js' }),
    'packages/qed/dist/index.d.ts': "export * from '../../one/dist/index.js';",
    'dist/one/index.d.ts': "export * from '../../packages/one/dist/index.js';",
    'dist/one/more/index.d.ts': "export * from '../../../packages/one/dist/more.js';",
    'dist/qed/index.d.ts': "export * from '../../packages/qed/dist/index.js';",
    ...files,
  };
  for (const [file, text] of Object.entries(all)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return root;
}

const buildOf = (index: string): Build =>
  new Build(repository({ 'packages/one/dist/index.d.ts': `export declare const a: 1;\n${index}` }));

describe('declarations', () => {
  let breaks: string[];
  beforeAll(() => {
    const release = buildOf(moduleText(([released]) => released));
    const surface = readSurface(reportsOf(release));
    const changed = moduleText(([released, part, by]) => released.replace(part, () => by));
    breaks = typeBreaks(surface, buildOf(changed));
  });
  const breaksOf = (name: string): string[] => {
    const i = cases.findIndex(([other]) => other === name);
    expect(cases[i][1][0]).toContain(cases[i][1][1]);
    return breaks.filter((one) => one.split(':')[0].includes(`_${i + 1}_`));
  };

  test('it blames nothing else', () =>
    expect(breaks.filter((one) => !/^[^:]*_\d+_/.test(one))).toEqual([]));
  test.each(Object.keys(breaking))('it fails if %s', (name) =>
    expect(breaksOf(name)).not.toEqual([]),
  );
  test.each(Object.keys(harmless))('it passes if %s', (name) => expect(breaksOf(name)).toEqual([]));
});

describe('entries', () => {
  test('a name or a path that is gone is found under every spelling', () => {
    const surface = readSurface(reportsOf(new Build(repository())));
    const changed = repository({
      'packages/qed/dist/index.d.ts': "export { a } from '../../one/dist/index.js';",
      'packages/one/package.json':
        '{ "name": "@qedjs/one", "exports": { ".": "./dist/index.js" } }',
      'dist/qed/index.d.ts': 'export declare const a: 3;',
      'dist/one/index.d.ts': "export type * from '../../packages/one/dist/index.js';",
    });
    expect(typeBreaks(surface, new Build(changed))).toEqual(
      expect.arrayContaining([
        '@qedjs/one/more: it can no longer be imported.',
        'b: it is no longer exported by @qedjs/qed, qedjs/qed, qedjs.',
        expect.stringMatching(/^a: Argument of type '3'/),
        'b: it is no longer exported by qedjs/one.',
      ]),
    );
  });

  test('a report declares the names that imports rename or qualify', () => {
    const index = `import * as one from '../../one/dist/index.js';
      import type { Hidden as Renamed } from '../../one/dist/hidden.js';
      export declare const c: one.Shape, d: Renamed;`;
    const build = new Build(
      repository({
        'packages/one/dist/index.d.ts': 'export declare const a: 1; export interface Shape {}',
        'packages/one/dist/hidden.d.ts': 'export type Hidden = 5;',
        'packages/qed/dist/index.d.ts': index,
      }),
    );
    expect(reportsOf(build).qed).toMatch(/const c: Shape;\nconst d: Hidden;[^]*type Hidden = 5;/);
  });

  test('a kept release is checked, is never rewritten, and can be amended', () => {
    const root = repository();
    const reports = reportsOf(new Build(root));
    const folder = keepRelease(root, '1.0.0', reports);
    expect(() => keepRelease(root, '1.0.0', reports)).toThrow('never rewritten');
    fs.writeFileSync(`${root}/packages/one/dist/index.d.ts`, 'export declare const a: 1, b: 3;');
    fs.writeFileSync(`${root}/cli.js`, "console.log('Commands:\\n  width  a width');");
    const build = new Build(root);
    const commandIsGone = 'xsec: the command is gone.';
    expect(breaksByRelease(build).get('1.0.0')).toEqual([
      expect.stringMatching(/^b: /),
      commandIsGone,
    ]);
    fs.writeFileSync(`${folder}/amendments.txt`, '// It was wrong.\nconst b: 3;');
    expect(breaksByRelease(build).get('1.0.0')).toEqual([commandIsGone]);
  });
});

describe('flags', () => {
  const breaksIf = (part: string, by: string): string[] =>
    commandBreaks({ xsec: page }, { xsec: page.replace(part, by) });

  test.each([
    ['--json ', '--yaml ', 'xsec --json: it is gone.'],
    ['-s, --seed', '--seed', 'xsec -s: it is gone.'],
    ['--json ', '--json <FILE> ', 'xsec --json: it now needs a value.'],
    ['--frame <cm|lab>', '--frame', 'xsec --frame: it no longer takes a value.'],
    ['(repeatable)', '', 'xsec --set: it is no longer repeatable.'],
    ['cm|lab', 'cm|rest', 'xsec --frame: it no longer takes "lab".'],
    ['"linear"', '"elliptic"', 'xsec --kind: it no longer takes "linear".'],
    ['of the cuts', 'of the cuts (required)', 'xsec --frame: it is now required.'],
    ['Options:', 'Options:\n  --unit <U>  (required)', 'xsec --unit: it is now required.'],
    ['[card]', '<card>', 'xsec: it needs more arguments.'],
    [' [card]', '', 'xsec: it takes fewer arguments.'],
  ])('it fails if %j becomes %j', (part, by, message) =>
    expect(breaksIf(part, by)).toEqual([message]),
  );

  test.each([
    ['Options:', 'Options:\n  --unit <U>  of energy'],
    ['--json ', '--json [FILE] '],
    ['cm|lab', 'cm|lab|rest'],
    ['<cm|lab>', '<FRAME>'],
    ['fixes the result', 'is the seed (repeatable)'],
    ['<process> [card]', '[words...]'],
  ])('it passes if %j becomes %j', (part, by) => expect(breaksIf(part, by)).toEqual([]));
});
