import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  noEmit: true,
  types: [],
};

/** What an import path leads to. */
export interface Entry {
  readonly file: string;
  readonly exports: ReadonlyMap<string, ts.Symbol>;
  /** Whether a name can be used at run time, and not as a type alone. */
  hasValue(name: string): boolean;
}

/** The symbol that an import or a re-export stands for. */
export const originalOf = (symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const manifestOf = (folder: string): { name: string; exports: object; private?: boolean } =>
  JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** The import paths of a package that are public, such as `@qedjs/base/testing`. */
export function publicEntries(folder: string): string[] {
  const { name, exports } = manifestOf(folder);
  return Object.keys(exports)
    .filter((key) => !/\/internal$|\.json$/.test(key))
    .map((key) => path.posix.join(name, key));
}

// The compiler's own declarations are large, and the same for every program.
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

/** The built declarations of the repository at `root`, as the compiler sees them from outside. */
export class Build {
  /** The folders of the packages that are published. */
  readonly folders: readonly string[];
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  private readonly host = ts.createCompilerHost(OPTIONS, true);
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private readonly entries = new Map<string, Entry | undefined>();

  constructor(readonly root: string) {
    this.root = fs.realpathSync(root).replaceAll(path.sep, '/');
    this.folders = fs
      .readdirSync(path.join(root, 'packages'))
      .map((name) => path.join(this.root, 'packages', name))
      .filter((folder) => fs.existsSync(path.join(folder, 'package.json')))
      .filter((folder) => !manifestOf(folder).private);
    this.program = this.withFiles(new Map());
    this.checker = this.program.getTypeChecker();
  }

  /** `@qedjs/base/testing` is `qedjs/base/testing` too, and `@qedjs/qed` is also `qedjs`. */
  spellingsOf(entry: string): string[] {
    const { name } = manifestOf(this.root);
    const subpath = entry.slice(entry.indexOf('/') + 1);
    return [entry, `${name}/${subpath}`, ...(subpath === 'qed' ? [name] : [])];
  }

  /** What an import path leads to, if it can be imported. */
  entry(specifier: string): Entry | undefined {
    if (!this.entries.has(specifier)) {
      const file = this.program.getSourceFile(this.resolve(specifier) ?? '');
      const module = file && this.checker.getSymbolAtLocation(file);
      const symbols = module ? this.checker.getExportsOfModule(module) : [];
      const exports = new Map(symbols.map((symbol) => [symbol.name, symbol]));
      const hasValue = (name: string): boolean =>
        !!module && !!this.checker.getPropertyOfType(this.checker.getTypeOfSymbol(module), name);
      this.entries.set(specifier, file && { file: file.fileName, exports, hasValue });
    }
    return this.entries.get(specifier);
  }

  /** A program of all public entries and of these files, which need not exist. */
  withFiles(texts: ReadonlyMap<string, string>): ts.Program {
    const entries = this.folders.flatMap(publicEntries).flatMap((one) => this.spellingsOf(one));
    const files = entries.flatMap((specifier) => this.resolve(specifier) ?? []);
    const libraries = path.dirname(this.host.getDefaultLibFileName(OPTIONS));
    return ts.createProgram([...files, ...texts.keys()], OPTIONS, {
      ...this.host,
      getSourceFile: (file, version) => {
        const text = texts.get(file);
        if (text !== undefined) return ts.createSourceFile(file, text, version, true);
        const cache = path.dirname(file) === libraries ? libraryFiles : this.parsed;
        if (!cache.has(file)) cache.set(file, this.host.getSourceFile(file, version));
        return cache.get(file);
      },
    });
  }

  /** A package may import itself by name, so its manifest decides, as it does for a user. */
  private resolve(specifier: string): string | undefined {
    const owner = this.folders.find((one) =>
      `${specifier}/`.startsWith(`${manifestOf(one).name}/`),
    );
    const importer = path.join(owner ?? this.root, 'importer.ts');
    const mode = ts.ModuleKind.ESNext;
    return ts.resolveModuleName(specifier, importer, OPTIONS, this.host, undefined, undefined, mode)
      .resolvedModule?.resolvedFileName;
  }
}
