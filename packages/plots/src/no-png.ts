import { InvalidInputError } from '@qedjs/base';

/** Takes the place of node/png.ts outside Node. */
export function renderPng(): Promise<never> {
  return Promise.reject(
    new InvalidInputError('Only Node can make a PNG. In a browser, show figure.svg instead.'),
  );
}
