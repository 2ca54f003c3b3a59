import { AbstractInvalidInputException } from '@qedjs/base';
import { whereThrown } from '@qedjs/run/internal';
import { Interruption } from './signals.js';

/** The system errors that a wrong path on the command line causes. */
const wrongPath: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of the path is not a folder',
  ENAMETOOLONG: 'the name is too long',
  EACCES: 'permission is denied',
  EROFS: 'the file system is read-only',
};

function describe(error: unknown): [message: string, exitCode: 1 | 2] {
  if (!(error instanceof Error)) return [String(error), 1];
  const { code = '', path } = error as NodeJS.ErrnoException;
  if (path !== undefined && Object.hasOwn(wrongPath, code))
    return [`Cannot use ${path}: ${wrongPath[code]}.`, 2];
  if (error instanceof AbstractInvalidInputException) return [error.message, 2];
  return [error.message + whereThrown(error), 1];
}

/**
 * Does `work`, and tells the user if it fails: the code is 2 for bad input and 1 for anything else.
 * QED_DEBUG=1 adds the stack trace.
 */
export async function exitCodeOf(work: () => Promise<void>): Promise<number> {
  try {
    await work();
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof Interruption) return error.exitCode;
    const [message, exitCode] = describe(error);
    console.error(`qed: ${message}`);
    if (process.env.QED_DEBUG) console.error(error);
    return exitCode;
  }
}
