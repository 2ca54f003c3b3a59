/** Receives the parts of a Les Houches file. */
export interface MarkupListener {
  /** The tags that have a meaning at this point, closing ones with their slash. */
  expects(name: string): boolean;
  /** A tag, with what follows its name on the line. */
  tag(name: string, rest: string): void;
  /** Text between tags. */
  text(text: string): void;
}

const markup = /<(?:!--|!\[CDATA\[|\/\w+(?=\s*>)|\w+(?![^\s>]))/g;
const closers: Record<string, string> = { '<!--': '-->', '<![CDATA[': ']]>' };

/**
 * Splits lines into tags and text, and drops comments. An XML parser would not do: generators
 * paste raw cards into the header and write after the closing tag.
 */
export class LheMarkup {
  /** The end of the tag or comment that is open. */
  private closer = '';

  constructor(private readonly listener: MarkupListener) {}

  line(line: string): void {
    const { listener } = this;
    if (this.closer === '') {
      if (!line.includes('<')) return listener.text(line);
      if (line.startsWith('#') && !line.includes('</')) return;
    }
    let at = 0;
    while (at < line.length) {
      if (this.closer !== '') {
        const end = line.indexOf(this.closer, at);
        if (end < 0) return;
        at = end + this.closer.length;
        this.closer = '';
        continue;
      }
      const found = this.nextMarkup(line, at);
      const text = line.slice(at, found?.index).trim();
      if (text !== '') listener.text(text);
      if (!found) return;
      at = found.index + found[0].length;
      this.closer = closers[found[0]] ?? '>';
      if (this.closer === '>') listener.tag(found[0].slice(1), line.slice(at));
    }
  }

  private nextMarkup(line: string, from: number): RegExpExecArray | null {
    markup.lastIndex = from;
    let found = markup.exec(line);
    while (found && !(found[0] in closers) && !this.listener.expects(found[0].slice(1)))
      found = markup.exec(line);
    return found;
  }
}

const attribute = /([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))|[\w:-]+|>/g;
const entities: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The value of an attribute, given what follows the name of its tag. */
export function attributeOf(rest: string, key: string): string | undefined {
  for (const [found, name, ...values] of rest.matchAll(attribute)) {
    if (found === '>') break;
    if (name !== key) continue;
    return values
      .join('')
      .replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}));/g, (_, word?: string, code?: string) =>
        word ? entities[word] : String.fromCodePoint(Number(code)),
      );
  }
  return undefined;
}
