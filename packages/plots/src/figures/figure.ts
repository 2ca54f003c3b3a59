import { renderPng } from '#plots/png';
import { InvalidInputError, Printable } from '@qedjs/base';
import { loadFileAccess } from '@qedjs/events/internal';
import type { WriteOptions } from '@qedjs/events/node';
import { FONT } from './svg.js';

/** The format that a picture's name asks for. */
export function checkPlotPath(path: string): 'svg' | 'png' {
  const ending = /\.(svg|png)$/.exec(path.toLowerCase());
  if (ending) return ending[1] as 'svg' | 'png';
  throw new InvalidInputError(`The name of a picture ends in .svg or .png, unlike ${path}.`);
}

/** A finished picture. */
export class Figure extends Printable {
  constructor(
    /** The picture as an SVG document. */
    readonly svg: string,
  ) {
    super();
  }

  /** The picture as PNG, at twice its size. The font comes with qedjs, so all machines agree. */
  async png(): Promise<Uint8Array> {
    return renderPng(this.svg, FONT);
  }

  /** Writes the picture as SVG or PNG, as the name says. */
  async save(path: string, options?: WriteOptions): Promise<void> {
    const { writeWholeFile } = await loadFileAccess();
    await writeWholeFile(
      path,
      checkPlotPath(path) === 'svg' ? this.svg : await this.png(),
      options,
    );
  }
}
