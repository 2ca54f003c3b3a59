// A particle's symbol, such as nu_mu~, Delta++ or K*0, as print shows it.
import { GREEK_LETTERS } from '@qedjs/base/internal';

const SYMBOL = /^(\p{L}+)(\d{2,}|[1-9])?(?:_([\p{L}\d]+?))?([*']*(?:0|\+\+?|--?)?)(~?)$/u;

interface Parts {
  readonly base: string;
  readonly lower?: string;
  readonly upper?: string;
  readonly hasBar?: boolean;
}

function partsOf(symbol: string): Parts {
  const found = symbol.length <= 40 ? SYMBOL.exec(symbol) : null;
  if (!found) return { base: symbol };
  const [, base, digits, index, upper, bar] = found;
  return { base, lower: [digits, index].filter(Boolean).join(','), upper, hasBar: bar !== '' };
}

/** For the plots' `text`: Unicode, with `_{…}` and `^{…}`. */
export function unicodeLabel(symbol: string): string {
  const { base, lower, upper = '', hasBar } = partsOf(symbol);
  const letter = (word: string): string =>
    word.replace(/\p{L}+/gu, (name) => GREEK_LETTERS.get(name) ?? name);
  return [
    hasBar ? letter(base).replace(/./gu, '$&\u0305') : letter(base),
    lower ? `_{${letter(lower)}}` : '',
    upper.replace(/[^']+/g, '^{$&}').replaceAll('-', '−').replaceAll("'", '′'),
  ].join('');
}

/** Text that stays text in LaTeX. What pdfLaTeX cannot print becomes a question mark. */
export function texText(text: string): string {
  return text.replace(/[^A-Za-z\d .,:;()+\-=/*'!?]/gu, (character) => {
    const name = [...GREEK_LETTERS].find(([, letter]) => letter === character)?.[0];
    if (name) return `\\(\\${name}\\)`;
    if (character === '→') return '\\(\\to\\)';
    return /[!-~]/.test(character) ? `{\\ttfamily\\char${character.charCodeAt(0)}}` : '?';
  });
}

/** For LaTeX's math mode. */
export function texLabel(symbol: string): string {
  const { base, lower, upper, hasBar } = partsOf(symbol);
  const math = (word: string): string => {
    if (GREEK_LETTERS.has(word)) return `\\${word}`;
    return /^([A-Za-z]|\d+)$/.test(word) ? word : `\\textrm{${texText(word)}}`;
  };
  return [
    hasBar ? `\\overline{${math(base)}}` : math(base),
    lower ? `_{${math(lower)}}` : '',
    upper ? `^{${upper.replaceAll("'", '\\prime ')}}` : '',
  ].join('');
}

/** A caption with `symbol` applied to the names of these particles, and `words` to the rest. */
export function typesetCaption(
  caption: string,
  labels: readonly string[],
  symbol: (text: string) => string,
  words: (text: string) => string = String,
): string {
  const bases = labels.map((label) => partsOf(label).base);
  const pieces = caption.split(/([\s(),]+)/);
  return pieces
    .map((piece) => (bases.includes(partsOf(piece).base) ? symbol : words)(piece))
    .join('');
}
