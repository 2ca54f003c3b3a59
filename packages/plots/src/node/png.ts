import { createRequire } from 'node:module';

/** Draws an SVG document at twice its size. The font comes with qedjs, so all machines agree. */
export async function renderPng(svg: string, fontFamily: string): Promise<Uint8Array> {
  const { Resvg } = await import('@resvg/resvg-js');
  const fontFile = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  const font = { loadSystemFonts: false, fontFiles: [fontFile], defaultFontFamily: fontFamily };
  return new Resvg(svg, { font, fitTo: { mode: 'zoom', value: 2 } }).render().asPng();
}
