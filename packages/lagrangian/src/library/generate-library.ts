import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import type { Formula, SymbolValues } from '../algebra/formula.js';
import type { SquaredAmplitude } from '../amplitude/squared-amplitude.js';
import { cLibrary } from './c.js';
import { planLibrary } from './plan.js';
import { typescriptLibrary } from './typescript.js';

/** What a generated library holds. */
export interface LibraryOptions {
  /** The name of the package, or the prefix of all global names in C. */
  readonly name: string;
  /** Its functions, by name. Each takes the one parameter record and returns a complex number. */
  readonly functions: Readonly<Record<string, SquaredAmplitude | Formula>>;
  /** A typed package, which is the default, or C source. */
  readonly language?: 'typescript' | 'c';
  /** Defaults of parameters, beyond or instead of those of the squared amplitudes' models. */
  readonly defaults?: SymbolValues;
}

/** The files of a library that depends on nothing, with an example program: their text by their name. */
export function generateLibrary(options: LibraryOptions): Readonly<Record<string, string>> {
  refuseUnknownKeys(options, ['name', 'functions', 'language', 'defaults'], 'A library');
  const { name, functions = {}, language = 'typescript', defaults = {} } = options;
  if (language !== 'typescript' && language !== 'c')
    throw new InvalidInputError(
      `The language of a library is 'typescript' or 'c', not ${language}.`,
    );
  return (language === 'c' ? cLibrary : typescriptLibrary)(planLibrary(name, functions, defaults));
}
