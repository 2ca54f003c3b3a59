import { InvalidInputError } from '@qedjs/base';

/** Failures that the user mends by naming another path. */
const badPath: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links form a loop',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
};

const noRoom: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
};

/** The operating system's code of a failure, such as `ENOENT`. */
export const errorCode = (error: unknown): string =>
  (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** The failure of a file operation, in words that name the file. */
export function explanation(action: 'read' | 'write', path: string, cause: unknown): unknown {
  const code = errorCode(cause);
  const message = (reason: string): string => `Cannot ${action} ${path}: ${reason}.`;
  if (code in badPath) return new InvalidInputError(message(badPath[code]), { cause });
  if (code in noRoom) return Object.assign(new Error(message(noRoom[code]), { cause }), { code });
  return cause;
}

/** Runs a file operation, and throws the explanation of its failure. */
export async function explained<T>(
  action: 'read' | 'write',
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (cause) {
    throw explanation(action, path, cause);
  }
}
