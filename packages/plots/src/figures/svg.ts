type Attributes = Record<string, string | number | undefined>;

export const FONT = 'DejaVu Sans';
export const FONT_SIZE = 18;
export const INK = '#1a1a1a';

/** A coordinate, to a hundredth of a pixel. */
export const pixel = (x: number): number => Math.round(100 * x) / 100;

/** Text that stays text: markup is escaped, and what XML forbids becomes a space. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&"]/g, (c) => `&#${c.charCodeAt(0)};`);
}

export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const list = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? pixel(value) : escaped(value)}"`;
  });
  return `<${name}${list.join('')}${children.length > 0 ? `>${children.join('')}</${name}>` : '/>'}`;
}

/** `_{…}` and `^{…}`, or `_T` and `^2` for a single character that ends a word. */
const script = /([_^])(?:\{([^{}]*)\}|([\p{L}\p{N}+\-−*])(?![\p{L}\p{N}]))/gu;

function spans(label: string, size: number): string {
  let [markup, at, shift] = ['', 0, 0];
  const add = (text: string, to: number): void => {
    if (text === '') return;
    const attributes = { dy: to - shift || undefined, 'font-size': to ? 0.7 * size : undefined };
    markup += to || shift ? element('tspan', attributes, escaped(text)) : escaped(text);
    shift = to;
  };
  for (const found of label.matchAll(script)) {
    add(label.slice(at, found.index), 0);
    add(found[2] ?? found[3], size * (found[1] === '_' ? 0.22 : -0.4));
    at = found.index + found[0].length;
  }
  add(label.slice(at), 0);
  return markup;
}

export interface TextStyle {
  anchor?: 'start' | 'middle' | 'end';
  size?: number;
  /** Reads from bottom to top. */
  upright?: boolean;
}

/** A label on the baseline y, with its sub- and superscripts. */
export function text(x: number, y: number, label: string, style: TextStyle = {}): string {
  if (label === '') return '';
  const { anchor = 'middle', size = FONT_SIZE, upright } = style;
  const transform = upright ? `rotate(-90 ${pixel(x)} ${pixel(y)})` : undefined;
  const attributes = { x, y, 'font-size': size, 'text-anchor': anchor, transform };
  return element('text', attributes, spans(label, size));
}

/** About how wide a label is. */
export function textWidth(label: string, size = FONT_SIZE): number {
  const narrow = label.match(/[ .,()[\]/|il]/g)?.length ?? 0;
  return size * (0.63 * [...label.replace(script, '$2$3')].length - 0.3 * narrow);
}

export function svgDocument(width: number, height: number, parts: string[]): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': `${FONT}, Verdana, sans-serif`,
    fill: INK,
  };
  const body = [element('rect', { width, height, fill: 'white' }), ...parts].filter(Boolean);
  return `${element('svg', attributes, `\n${body.join('\n')}\n`)}\n`;
}
