import { AbstractInvalidInputException } from '@qedjs/base';

/** The system errors that a wrong path on the command line causes. */
const wrongPath: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of the path is not a folder',
  ENAMETOOLONG: 'the name is too long',
};

/** What to tell the user about a thrown value. QED_DEBUG=1 adds the stack trace. */
export function describeFailure(error: unknown): { message: string; exitCode: 1 | 2 } {
  if (!(error instanceof Error)) return { message: String(error), exitCode: 1 };
  const { code = '', path } = error as NodeJS.ErrnoException;
  if (path !== undefined && Object.hasOwn(wrongPath, code))
    return { message: `Cannot use ${path}: ${wrongPath[code]}.`, exitCode: 2 };
  return {
    message: (process.env.QED_DEBUG && error.stack) || error.message,
    exitCode: error instanceof AbstractInvalidInputException ? 2 : 1,
  };
}
