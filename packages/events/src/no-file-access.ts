import { InvalidInputError } from '@qedjs/base';

/** Takes the place of node/file-access.ts where there is no file system. */
export function loadFileAccess(): Promise<never> {
  return Promise.reject(
    new InvalidInputError(
      'Only Node can read and write files. In a browser, take the text instead, such as figure.svg or JSON.stringify(table).',
    ),
  );
}
