import type { GraphLine } from '@qedjs/amplitudes';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import type { DrawingOptions } from './draw-diagrams.js';
import type { Point } from './geometry.js';
import { isOnRight, labelPlaces } from './labels.js';
import { type Drawable, type Layout, layOutAll } from './layout.js';
import { texLabel, texText, typesetCaption } from './typeset.js';

const PIXELS_PER_CENTIMETRE = 60;

function styleOf({ spin, coloured, arrow }: GraphLine): string {
  const isBoson = Number.isInteger(spin);
  const [plain, directed] =
    spin === 0
      ? ['scalar', 'charged scalar']
      : isBoson
        ? [coloured ? 'gluon' : 'boson', 'charged boson']
        : ['plain', 'fermion'];
  const style = arrow ? (arrow === 'backward' ? 'anti ' : '') + directed : plain;
  return spin > 1 ? `${style}, double` : style;
}

function pictureOf(layout: Layout): string {
  const at = ([x, y]: Point): string =>
    `(${[x, layout.height - y].map((length) => (length / PIXELS_PER_CENTIMETRE).toFixed(2)).join(', ')})`;
  const endLabels = [...layout.ends].map(([node, { line, number }]) => {
    const side = isOnRight(layout.places.get(node) as Point, layout) ? 'right' : 'left';
    return `  \\node[${side}] at (${node}) {\\(${texLabel(line.label)}${number ? `\\,(${number})` : ''}\\)};`;
  });
  const width = (layout.width / PIXELS_PER_CENTIMETRE + 1).toFixed(1);
  const labels = layout.lines.map(({ label }) => label);
  const words = typesetCaption(
    layout.title ?? '',
    labels,
    (name) => `\\(${texLabel(name)}\\)`,
    texText,
  );
  const caption = `  \\node[below, font=\\footnotesize, align=center, text width=${width}cm] at ${at([layout.width / 2, layout.height + 20])} {${words}};`;
  return [
    '\\begin{tikzpicture}',
    '  \\begin{feynman}',
    ...[...layout.places].map(([node, place]) => `    \\vertex (${node}) at ${at(place)};`),
    '    \\diagram* {',
    ...layout.lines.map((line) => `      (${line.from}) -- [${styleOf(line)}] (${line.to}),`),
    '    };',
    '  \\end{feynman}',
    ...endLabels,
    ...[...labelPlaces(layout)].map(
      ([{ label }, place]) => `  \\node at ${at(place)} {\\(${texLabel(label)}\\)};`,
    ),
    ...(layout.title ? [caption] : []),
    '\\end{tikzpicture}',
  ].join('\n');
}

/**
 * A LaTeX document with one TikZ-Feynman picture per diagram, laid out as by `drawDiagrams`. The
 * vertices have coordinates, so pdfLaTeX is enough.
 */
export function tikzDiagrams(
  diagrams: Drawable | readonly Drawable[],
  { title }: Pick<DrawingOptions, 'title'> = {},
): string {
  refuseUnknownKeys(arguments[1], ['title'], 'A TikZ drawing', [
    'columns',
    'force',
    'draftFolder',
    'onWarning',
  ]);
  return [
    '\\documentclass{article}',
    '\\usepackage[margin=15mm]{geometry}',
    '\\usepackage[compat=1.1.0]{tikz-feynman}',
    '\\tikzfeynmanset{warn luatex=false}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\centering\\lineskip=5mm',
    ...(title ? [`{\\large ${texText(title)}\\par}`] : []),
    layOutAll(diagrams).map(pictureOf).join('\n\\quad\n'),
    '\\end{document}',
    '',
  ].join('\n');
}
